package org.dovela.code.aisc360.connections;

import static java.lang.Math.sqrt;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import org.dovela.code.aisc360.settings.Connection;
import org.dovela.design.record.Limits;
import org.dovela.design.record.Working;

/** A fillet weld with equal legs, by section J2. */
record Fillet(double leg, double electrode) {
    static Fillet of(Connection item) {
        return new Fillet(item.getWeld(), item.getFexx());
    }

    /** Its design strength in each unit of length, along its axis. */
    double along(Working w) {
        w.know("w", leg, SECTION_LENGTH);
        w.know("FEXX", electrode, STRESS);
        return w.step("φrw", "0.75*0.6*FEXX*w/sqrt(2)", 0.45 * electrode * leg / sqrt(2), FORCE_PER_LENGTH, "J2-4");
    }

    /** The same across its axis, after the one along it. */
    double across(Working w) {
        return w.step("φrwt", "1.5*φrw", 1.5 * along(w), FORCE_PER_LENGTH, "J2-5");
    }

    /** Table J2.4. */
    void limit(double thinner, Limits limits, Working w) {
        w.given("t", thinner, SECTION_LENGTH);
        double least = thinner <= 0.00635 ? 0.003 : thinner <= 0.013 ? 0.00476 : thinner <= 0.0191 ? 0.006 : 0.0079;
        limits.atLeast(w.given("w", leg, SECTION_LENGTH), "wmin", "", least, SECTION_LENGTH, "J2.2b");
    }
}
