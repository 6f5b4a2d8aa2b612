package org.dovela.code.ccp14;

import static java.lang.Math.clamp;
import static java.lang.Math.min;
import static org.dovela.code.ccp14.Texts.text;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.TIME;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.dovela.code.ccp14.bridge.BridgeSettings;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Working;

/** The earthquake of a site, by 3.10.3 to 3.10.7. Accelerations are parts of g. */
record Hazard(BridgeSettings site) {
    private static final double[][] SHORT_PERIODS = {
        {0.8, 0.8, 0.8, 0.8, 0.8},
        {1, 1, 1, 1, 1},
        {1.2, 1.2, 1.1, 1, 1},
        {1.6, 1.4, 1.2, 1.1, 1},
        {2.5, 1.7, 1.2, 0.9, 0.9}
    };
    private static final double[][] LONG_PERIODS = {
        {0.8, 0.8, 0.8, 0.8, 0.8},
        {1, 1, 1, 1, 1},
        {1.7, 1.6, 1.5, 1.4, 1.3},
        {2.4, 2, 1.8, 1.6, 1.5},
        {3.5, 3.2, 2.8, 2.4, 2.4}
    };

    /** By substructure, and then by importance. */
    private static final double[][] REDUCTIONS = {{1.5, 1.5, 2}, {1.5, 2, 3}, {1.5, 3.5, 5}, {1.5, 2, 3}, {1.5, 1.5, 2}
    };

    static Optional<Hazard> of(BridgeSettings site) {
        return site.isSetPGA() && site.isSetSs() && site.isSetS1() && site.isSetSoil()
                ? Optional.of(new Hazard(site))
                : Optional.empty();
    }

    /** @param column from 1, with a fraction between two */
    private double factor(String symbol, double[][] table, double column, Working w) {
        double[] row = table[site.getSoil().getValue()];
        double at = clamp(column - 1, 0, 4);
        int before = min((int) at, 3);
        return w.step(symbol, "", row[before] + (at - before) * (row[before + 1] - row[before]), NUMBER, "3.10.3.2");
    }

    double ground(Working w) {
        return w.step(
                "As",
                "Fpga*PGA",
                factor("Fpga", SHORT_PERIODS, w.given("PGA", site.getPGA(), NUMBER) / 0.1, w) * site.getPGA(),
                NUMBER,
                "3.10.4.2");
    }

    double plateau(Working w) {
        return w.step(
                "SDS",
                "Fa*Ss",
                factor("Fa", SHORT_PERIODS, w.given("Ss", site.getSs(), NUMBER) / 0.25, w) * site.getSs(),
                NUMBER,
                "3.10.4.2");
    }

    double atOneSecond(Working w) {
        return w.step(
                "SD1",
                "Fv*S1",
                factor("Fv", LONG_PERIODS, w.given("S1", site.getS1(), NUMBER) / 0.1, w) * site.getS1(),
                NUMBER,
                "3.10.4.2");
    }

    int zone() {
        double sd1 = atOneSecond(Working.NONE) - 1e-12;
        return sd1 <= 0.15 ? 1 : sd1 <= 0.3 ? 2 : sd1 <= 0.5 ? 3 : 4;
    }

    /** Whether the ends of piers are confined (5.10.11.2 to 5.10.11.4). */
    boolean confines() {
        return atOneSecond(Working.NONE) >= 0.1;
    }

    /** R along X (0) or Y (1). */
    double reduction(int axis) {
        return REDUCTIONS[(axis == 0 ? site.getSubstructureX() : site.getSubstructureY()).getValue()][
                site.getImportance().getValue()];
    }

    /** Periods and accelerations, in turn. T0 is 0.2 Ts, as in figure 3.10.4.1-1. */
    double[] curve() {
        double sds = plateau(Working.NONE);
        double ts = atOneSecond(Working.NONE) / sds;
        return DoubleStream.concat(
                        DoubleStream.of(0, ground(Working.NONE), 0.2 * ts, sds),
                        DoubleStream.iterate(ts, period -> period < 10, period -> 1.03 * period)
                                .flatMap(period -> DoubleStream.of(period, sds * ts / period)))
                .toArray();
    }

    void record(Working w) {
        ground(w);
        double sds = plateau(w);
        w.step("Ts", "", atOneSecond(w) / sds, TIME, "3.10.4.2");
        w.note(text("quake.zone", zone()));
        w.step("Rx", "", reduction(0), NUMBER, "3.10.7.1");
        w.step("Ry", "", reduction(1), NUMBER, "3.10.7.1");
        w.figure(() -> Figure.plot(text("figure.spectrum"), "T", TIME, "Csm", NUMBER)
                .add(new Figure.Curve(
                        Figure.points(curve()).stream()
                                .filter(point -> point.x() < 4)
                                .toList(),
                        Figure.Ink.CAPACITY)));
    }
}
