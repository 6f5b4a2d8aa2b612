package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.abs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dovela.analysis.Stations;
import org.dovela.design.Forces;
import org.dovela.design.record.Outcome;
import org.dovela.model.units.Measure;

/** A short part of a beam, with the worst of each force in it under any combination. */
public final class Stretch {
    /** A force in the sense that harms. */
    enum Effect {
        SAG,
        HOG,
        SHEAR,
        SIDE_SHEAR,
        TORQUE,
        SIDE_MOMENT,
        TENSION,
        COMPRESSION
    }

    private static final int PARTS = 12;
    private static final int EFFECTS = Effect.values().length;

    public final double from;
    public final double to;
    private final double[] values = new double[EFFECTS];
    private final double[] stations = new double[EFFECTS];
    private final String[] combinations = new String[EFFECTS];

    private Stretch(double from, double to) {
        this.from = from;
        this.to = to;
        Arrays.fill(stations, from);
        Arrays.fill(combinations, "");
    }

    /** A clear span in twelfths, cut also where the hoops of its ends stop. */
    public static List<Stretch> between(double from, double to, double depth) {
        double[] cuts = new Stations(from, to)
                .evenly(PARTS)
                .add(from + 2 * depth)
                .add(to - 2 * depth)
                .toArray();
        return IntStream.range(1, cuts.length)
                .filter(k -> cuts[k] - cuts[k - 1] > 1e-9)
                .mapToObj(k -> new Stretch(cuts[k - 1], cuts[k]))
                .toList();
    }

    public void take(Forces forces, double station) {
        take(0, forces.m3(), station, forces);
        take(1, -forces.m3(), station, forces);
        take(2, abs(forces.v2()), station, forces);
        take(3, abs(forces.v3()), station, forces);
        take(4, abs(forces.t()), station, forces);
        take(5, abs(forces.m2()), station, forces);
        take(6, -forces.n(), station, forces);
        take(7, forces.n(), station, forces);
    }

    /** What is below a thousandth of a newton is rounding. */
    private void take(int effect, double value, double station, Forces forces) {
        if (value > values[effect] * (1 + 1e-10) + 1e-3 || Double.isNaN(value)) {
            values[effect] = value;
            stations[effect] = station;
            combinations[effect] = forces.combination();
        }
    }

    /** A magnitude, or 0. */
    double of(Effect effect) {
        return values[effect.ordinal()];
    }

    String combination(Effect effect) {
        return combinations[effect.ordinal()];
    }

    /** One of its forces, or what follows from it, against a capacity. */
    Outcome.Rated rate(Effect effect, String clause, double demand, double capacity, Measure measure) {
        return Outcome.Rated.of(clause, combination(effect), demand, capacity, measure)
                .at(stations[effect.ordinal()]);
    }
}
