package org.dovela.code.nsr10.concrete.clauses;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.code.nsr10.concrete.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.INERTIA;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.Optional;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;

/**
 * How a column or a wall bends about one axis, by C.10.10.
 *
 * @param length unsupported
 * @param braced k where the storey does not sway
 * @param sway k and δs where it does
 */
public record Slenderness(
        Grade grade, double length, double depth, double radius, double inertia, double braced, Optional<Sway> sway) {
    /** C.10.10.2.1. */
    public static final double MOST = 1.4;

    /** The length factor and the magnifier δs of C.10.10.7. */
    public record Sway(double k, double magnifier) {}

    /**
     * The moments at the ends.
     *
     * @param ratio M1/M2, positive in single curvature; 1 where loads act between the ends
     */
    public record Ends(double greater, double ratio) {
        public static Ends of(double one, double other) {
            double greater = max(abs(one), abs(other));
            return new Ends(greater, greater < 1e-3 ? 1 : one * other / (greater * greater));
        }
    }

    private boolean matters(Ends ends, Working w) {
        double k = sway.isPresent() ? sway.get().k : braced;
        double slenderness = w.step(
                "λ",
                "k*lu/r",
                w.know("k", k, NUMBER) * w.know("lu", length, LENGTH) / w.know("r", radius, SECTION_LENGTH),
                NUMBER,
                "C.10.10.1");
        w.know("ρM", ends.ratio, NUMBER);
        return slenderness
                > (sway.isPresent()
                        ? w.step("λmax", "", 22, NUMBER, "C.10-6")
                        : w.step("λmax", "min(34 - 12*ρM, 40)", min(34 - 12 * ends.ratio, 40), NUMBER, "C.10-7"));
    }

    private double swayMagnifier(Working w) {
        double magnifier = sway.isPresent() ? sway.get().magnifier : 1;
        if (!(magnifier >= 1 && magnifier <= MOST)) {
            throw new OutOfScopeException(text("column.sways"));
        }
        return w.step("δs", "", magnifier, NUMBER, "C.10.10.7");
    }

    /** δ. Near buckling it is held to a large number, which fails. */
    private double magnifier(double axial, double sustained, Ends ends, Working w) {
        grade.know(w);
        w.know("Ig", inertia, INERTIA);
        w.know("Pu", axial, FORCE);
        w.know("k", braced, NUMBER);
        double creep = w.know("βdns", clamp(sustained / axial, 0, 1), NUMBER);
        double critical = w.step(
                "Pc",
                "π^2*0.4*Ec*Ig/((1 + βdns)*(k*lu)^2)",
                PI * PI * 0.4 * grade.modulus() * inertia / ((1 + creep) * pow(braced * length, 2)),
                FORCE,
                "C.10-13");
        double shape = ends.greater < axial * (0.015 + 0.03 * depth)
                ? w.step("Cm", "", 1, NUMBER, "C.10.10.6.5")
                : w.step("Cm", "max(0.4, 0.6 + 0.4*ρM)", max(0.4, 0.6 + 0.4 * ends.ratio), NUMBER, "C.10-16");
        return w.step(
                "δ",
                "max(1, Cm/max(0.01, 1 - Pu/(0.75*Pc)))",
                max(1, shape / max(0.01, 1 - axial / (0.75 * critical))),
                NUMBER,
                "C.10-12");
    }

    /** The total moment over the first-order one; 1 where slenderness may be neglected. */
    public double growth(double axial, double sustained, Ends ends, Working w) {
        return axial > 0 && matters(ends, w)
                ? w.step("δt", "δs*δ", swayMagnifier(w) * magnifier(axial, sustained, ends, w), NUMBER, "C.10.10.2.1")
                : 1;
    }

    /** The moment to design for, with the sign of the one at the section. */
    public double moment(double own, double axial, double sustained, Ends ends, Working w) {
        if (axial <= 0 || !matters(ends, w)) {
            return own;
        }
        double growth = swayMagnifier(w) * magnifier(axial, sustained, ends, w);
        w.know("M2", max(ends.greater, abs(own)), MOMENT);
        w.know("h", depth, SECTION_LENGTH);
        return Math.copySign(
                w.step(
                        "Mc",
                        "δs*δ*max(M2, Pu*(15 mm + 0.03*h))",
                        growth * max(max(ends.greater, abs(own)), axial * (0.015 + 0.03 * depth)),
                        MOMENT,
                        "C.10-11"),
                own);
    }
}
