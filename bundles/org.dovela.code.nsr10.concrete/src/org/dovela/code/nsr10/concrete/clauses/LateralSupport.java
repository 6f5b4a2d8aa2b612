package org.dovela.code.nsr10.concrete.clauses;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import org.dovela.design.record.Limits;
import org.dovela.design.record.Working;

/**
 * A row of bars along a face, and the legs of the ties that hold them (C.7.10.5.3).
 *
 * @param pitch between the centres of the bars
 */
public record LateralSupport(int bars, double pitch, double diameter) {
    /** The legs that hold the corners and every other bar; or every bar, where they are far apart. */
    public int legsNeeded(boolean confined) {
        return pitch - diameter > 0.15 + 1e-9 || confined && 2 * pitch > 0.35 ? bars : bars / 2 + 1;
    }

    /** hx: the greatest distance between legs. */
    public double between(int legs) {
        return pitch * Math.ceilDiv(bars - 1, max(1, min(legs, bars) - 1));
    }

    public void limit(int legs, boolean confined, Limits limits, Working w) {
        limits.atLeast(w.given("nlegs", legs, NUMBER), "nmin", "", legsNeeded(confined), NUMBER, "C.7.10.5.3");
        if (confined) {
            limits.atMost(
                    w.given("hx", between(legs), SECTION_LENGTH), "hxmax", "", 0.35, SECTION_LENGTH, "C.21.6.4.2");
        }
    }
}
