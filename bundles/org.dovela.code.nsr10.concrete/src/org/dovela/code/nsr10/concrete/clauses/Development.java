package org.dovela.code.nsr10.concrete.clauses;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import org.dovela.design.record.Working;

/** The lengths of chapter C.12, for uncoated bars. */
public record Development(Grade grade, double diameter) {
    private void know(Working w) {
        grade.know(w);
        w.know("db", diameter, SECTION_LENGTH);
    }

    /**
     * ℓd, with no help from stirrups.
     *
     * @param confinement the lesser of the cover to the bar's centre and half the spacing
     * @param top whether more than 300 mm of concrete is cast under the bar
     */
    double straight(double confinement, boolean top, Working w) {
        know(w);
        w.know("cb", confinement, SECTION_LENGTH);
        double position = w.know("ψt", top ? 1.3 : 1, NUMBER);
        double size = w.know("ψs", diameter <= 0.02 ? 0.8 : 1, NUMBER);
        return w.step(
                "ld",
                "max(fy*ψt*ψs*db/(1.1*√f'c*min(cb/db, 2.5)), 300 mm)",
                max(
                        grade.fy()
                                * position
                                * size
                                * diameter
                                / (1.1 * grade.root() * min(confinement / diameter, 2.5)),
                        0.3),
                SECTION_LENGTH,
                "C.12.2.3");
    }

    /** ℓd, and after it the length of a class B lap. */
    public double withLap(double confinement, boolean top, Working w) {
        double length = straight(confinement, top, w);
        w.step("lst", "1.3*ld", 1.3 * length, SECTION_LENGTH, "C.12.15.1");
        return length;
    }

    /** @param covered whether the hook has the cover of C.12.5.3(a) */
    public double hooked(boolean covered, Working w) {
        know(w);
        double factor = w.know("ψc", covered ? 0.7 : 1, NUMBER);
        return w.step(
                "ldh",
                "max(0.24*ψc*fy*db/√f'c, 8*db, 150 mm)",
                max(0.24 * factor * grade.fy() * diameter / grade.root(), max(8 * diameter, 0.15)),
                SECTION_LENGTH,
                "C.12.5.2");
    }

    /** In the core of a special frame's joint. */
    public double hookedInJoint(Working w) {
        know(w);
        return w.step(
                "ldh",
                "max(fy*db/(5.4*√f'c), 8*db, 150 mm)",
                max(grade.fy() * diameter / (5.4 * grade.root()), max(8 * diameter, 0.15)),
                SECTION_LENGTH,
                "C.21.7.5.1");
    }
}
