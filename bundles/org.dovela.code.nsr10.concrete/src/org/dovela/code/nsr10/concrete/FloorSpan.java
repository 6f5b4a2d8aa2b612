package org.dovela.code.nsr10.concrete;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.PRESSURE;
import static org.dovela.model.units.Measure.UNIT_WEIGHT;

import org.dovela.code.nsr10.concrete.clauses.Deflection;
import org.dovela.code.nsr10.concrete.items.Cast;
import org.dovela.code.nsr10.concrete.items.Continuity;
import org.dovela.code.nsr10.concrete.items.OneWay;
import org.dovela.code.nsr10.loads.FloorLoads;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;

/**
 * One span under uniform loads. Where it is continuous, its forces are those of C.8.3.3 for its worst place.
 *
 * @param dead per length, as is the live load
 */
record FloorSpan(double span, Continuity ends, double dead, double live) {
    /** Records the loads of a floor on a slab of some weight, over a width. */
    static FloorSpan of(OneWay item, Continuity ends, double weight, double width, Working w) {
        double dead = w.step("qD", "qown + qs", weight + FloorLoads.carried(item.getLoads(), w), PRESSURE, "B.3");
        double live = FloorLoads.live(item.getLoads(), w);
        w.step("qu", "max(1.4*qD, 1.2*qD + 1.6*qL)", max(1.4 * dead, 1.2 * dead + 1.6 * live), PRESSURE, "B.2.4.2");
        w.know("bt", width, LENGTH);
        if (live > 3 * dead && (ends == Continuity.ONE_END || ends == Continuity.BOTH_ENDS)) {
            throw new OutOfScopeException(text("floor.heavyLive"));
        }
        var loaded = new FloorSpan(
                w.know("l", item.getSpan(), LENGTH),
                ends,
                w.step("wD", "qD*bt", dead * width, FORCE_PER_LENGTH, ""),
                w.step("wL", "qL*bt", live * width, FORCE_PER_LENGTH, ""));
        w.step("wu", "qu*bt", loaded.factored(), FORCE_PER_LENGTH, "");
        return loaded;
    }

    /** An item has no weight to take from a material that was given none for the analysis. */
    static double unitWeight(Cast item, Working w) {
        return w.know(
                "γc",
                item.getMaterial().getUnitWeight() > 5e3 ? item.getMaterial().getUnitWeight() : 24e3,
                UNIT_WEIGHT);
    }

    double factored() {
        return max(1.4 * dead, 1.2 * dead + 1.6 * live);
    }

    String combination() {
        return 1.4 * dead >= 1.2 * dead + 1.6 * live ? "B.2.4-1" : "B.2.4-2";
    }

    private double moment(int divisor, Working w) {
        return divisor == 0
                ? 0
                : w.step(
                        "Mu",
                        "wu*l^2/" + divisor,
                        factored() * span * span / divisor,
                        MOMENT,
                        divisor == 8 || divisor == 2 ? "" : "C.8.3.3");
    }

    double sagging(Working w) {
        return moment(new int[] {8, 11, 16, 0}[ends.getValue()], w);
    }

    double hogging(Working w) {
        return moment(new int[] {0, 9, 10, 2}[ends.getValue()], w);
    }

    double shear(Working w) {
        double share = new double[] {0.5, 0.625, 0.575, 1}[ends.getValue()];
        return w.step("Vu", share + "*wu*l", share * factored() * span, FORCE, "");
    }

    /** The greatest hogging at a distance from end I: that of the supports, with only the dead load in the span. */
    double hoggingAt(double at) {
        double support = hogging(Working.NONE);
        return switch (ends) {
            case CANTILEVER -> factored() * pow(span - at, 2) / 2;
            case ONE_END -> support * (1 - at / span) - 1.2 * dead * at * (span - at) / 2;
            default -> support - 1.2 * dead * at * (span - at) / 2;
        };
    }

    Deflection.Service service(double rigidity) {
        return Deflection.Service.uniform(dead, live, span, ends, rigidity);
    }
}
