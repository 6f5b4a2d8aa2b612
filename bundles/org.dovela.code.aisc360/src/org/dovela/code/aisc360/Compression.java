package org.dovela.code.aisc360;

import static java.lang.Math.hypot;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.MemberDesign;
import org.dovela.model.sections.SectionProperties;

/** Chapter E: flexural (E3) and torsional (E4) buckling, angles (E5, E6) and slender elements (E7). */
final class Compression {
    private static final double PI2 = Math.PI * Math.PI;

    private Compression() {}

    static Strength strength(SteelSection s, Bracing bracing, MemberDesign design, Working w) {
        bracing.derivation().accept(w);
        w.heading(text("heading.compression"));
        double flexural = s.profile() instanceof Profile.Angle shape && Angles.isHeldByOneLeg(design)
                ? w.step(
                        "Fef",
                        "π^2*E/λe^2",
                        PI2 * s.e() / pow(Angles.strutSlenderness(s, shape, bracing, design, w), 2),
                        STRESS,
                        "E3-4")
                : flexuralBuckling(s, bracing, w);
        double torsional = switch (s.profile()) {
            case Profile.Flanged shape
            when shape.channel() ->
                flexuralTorsionalBuckling(
                        s,
                        shape.shearCentre(),
                        slenderness("x", bracing.major(), s.properties().r33(), w),
                        "λx",
                        bracing.twist(),
                        w);
            case Profile.Flanged _ -> torsionalBuckling(s, bracing.twist(), w);
            case Profile.Unequal shape ->
                flexuralTorsionalBuckling(
                        s,
                        shape.shearCentre(),
                        slenderness("y", bracing.minor(), s.properties().r22(), w),
                        "λy",
                        bracing.twist(),
                        w);
            case Profile.Tee shape ->
                flexuralTorsionalBuckling(
                        s,
                        shape.centroid() - shape.tf() / 2,
                        stitched(s, shape, bracing, design, w),
                        "λm",
                        bracing.twist(),
                        w);
            case Profile.Angle shape
            when shape.longLeg() > 20 * shape.shape().thickness() ->
                throw new OutOfScopeException(text("scope.thinAngle"));
            case Profile.Tube _, Profile.Pipe _, Profile.Angle _, Profile.Solid _ -> Double.POSITIVE_INFINITY;
        };
        double fe = Math.min(flexural, torsional);
        if (Double.isFinite(fe)) {
            w.step("Fe", torsional < flexural ? "Fez" : "Fef", fe, STRESS, "");
        }
        double q = SlenderElements.reduction(s, () -> criticalStress("f", s, 1, "Fe", fe, w), w);
        double fcr;
        String clause = q < 1 ? "E7" : torsional < flexural ? "E4" : "E3";
        if (q == 1 && s.profile() instanceof Profile.Tee shape) {
            double coupled = stockyTee(s, shape, stitched(s, shape, bracing, design, Working.NONE), w);
            double bending = criticalStress("Fcrf", s, 1, "Fef", flexural, w);
            fcr = w.step("Fcr", "min(Fcrf, Fcrt)", min(bending, coupled), STRESS, "");
            clause = coupled < bending ? "E4" : "E3";
        } else {
            fcr = criticalStress("Fcr", s, q, "Fe", fe, w);
        }
        return new Strength(
                w.step("φPn", "0.9*Fcr*Ag", 0.9 * fcr * s.properties().area(), FORCE, clause + "-1"), clause);
    }

    /** The greater of the two ratios KL / r. */
    static double slenderness(SteelSection s, Bracing bracing, Working w) {
        double x = slenderness("x", bracing.major(), s.properties().r33(), w);
        double y = slenderness("y", bracing.minor(), s.properties().r22(), w);
        return Math.max(x, y);
    }

    private static double slenderness(String axis, Bracing.Column column, double radius, Working w) {
        w.know("K" + axis, column.k(), NUMBER);
        w.know("L" + axis, column.length(), LENGTH);
        return w.step("λ" + axis, "K#*L#/r#".replace("#", axis), column.k() * column.length() / radius, NUMBER, "E2");
    }

    private static double flexuralBuckling(SteelSection s, Bracing bracing, Working w) {
        double slenderness = slenderness(s, bracing, w);
        if (slenderness == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return w.step("Fef", "π^2*E/max(λx, λy)^2", PI2 * s.e() / (slenderness * slenderness), STRESS, "E3-4");
    }

    private static double torsionalBuckling(SteelSection s, Bracing.Column twist, Working w) {
        if (twist.length() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        SectionProperties p = s.properties();
        double kl = w.know("Kz", twist.k(), NUMBER) * w.know("Lz", twist.length(), LENGTH);
        double fe = (PI2 * s.e() * p.cw() / (kl * kl) + s.g() * p.j()) / (p.i33() + p.i22());
        return w.step("Fez", "(π^2*E*Cw/(Kz*Lz)^2 + G*J)/(Ix + Iy)", fe, STRESS, "E4-4");
    }

    /** A shape with one axis of symmetry twists as it bends about that axis, whose slenderness is given. */
    private static double flexuralTorsionalBuckling(
            SteelSection s, double shearCentre, double slenderness, String symbol, Bracing.Column twist, Working w) {
        SectionProperties p = s.properties();
        double xo = w.know("xo", shearCentre, SECTION_LENGTH);
        double ro = w.step(
                "ro",
                "sqrt(xo^2 + (Ix + Iy)/Ag)",
                sqrt(xo * xo + (p.i33() + p.i22()) / p.area()),
                SECTION_LENGTH,
                "E4-11");
        double h = w.step("H", "1 - xo^2/ro^2", 1 - xo * xo / (ro * ro), NUMBER, "E4-10");
        double bending = slenderness == 0
                ? Double.POSITIVE_INFINITY
                : w.step("Fes", "π^2*E/" + symbol + "^2", PI2 * s.e() / (slenderness * slenderness), STRESS, "E4-7");
        if (twist.length() == 0) {
            return slenderness == 0 ? bending : w.step("Fez", "Fes", bending, STRESS, "");
        }
        double kl = w.know("Kz", twist.k(), NUMBER) * w.know("Lz", twist.length(), LENGTH);
        double twisting = w.step(
                "Fet",
                "(π^2*E*Cw/(Kz*Lz)^2 + G*J)/(Ag*ro^2)",
                (PI2 * s.e() * p.cw() / (kl * kl) + s.g() * p.j()) / (p.area() * ro * ro),
                STRESS,
                "E4-9");
        return slenderness == 0
                ? w.step("Fez", "Fet", twisting, STRESS, "")
                : w.step(
                        "Fez",
                        "(Fes + Fet)/(2*H)*(1 - sqrt(1 - 4*Fes*Fet*H/(Fes + Fet)^2))",
                        coupled(bending, twisting, h),
                        STRESS,
                        "E4-5");
    }

    private static double coupled(double bending, double twisting, double h) {
        double sum = bending + twisting;
        return sum / (2 * h) * (1 - sqrt(1 - 4 * bending * twisting * h / (sum * sum)));
    }

    /** E4(a), for a tee or a pair of angles with no slender element. Its ro and H must have been recorded. */
    private static double stockyTee(SteelSection s, Profile.Tee shape, double slenderness, Working w) {
        SectionProperties p = s.properties();
        double yo = shape.centroid() - shape.tf() / 2;
        double polar = yo * yo + (p.i33() + p.i22()) / p.area();
        double bending = criticalStress("Fcry", s, 1, "Fes", PI2 * s.e() / (slenderness * slenderness), w);
        double twisting = w.step("Fcrz", "G*J/(Ag*ro^2)", s.g() * p.j() / (p.area() * polar), STRESS, "E4-3");
        return w.step(
                "Fcrt",
                "(Fcry + Fcrz)/(2*H)*(1 - sqrt(1 - 4*Fcry*Fcrz*H/(Fcry + Fcrz)^2))",
                coupled(bending, twisting, 1 - yo * yo / polar),
                STRESS,
                "E4-2");
    }

    /** The slenderness about y, which the slip of the connectors raises in a pair of angles (E6). */
    private static double stitched(SteelSection s, Profile.Tee shape, Bracing bracing, MemberDesign design, Working w) {
        double whole = slenderness("y", bracing.minor(), s.properties().r22(), Working.NONE);
        if (!shape.isPair()) {
            return w.step("λm", "λy", whole, NUMBER, "");
        }
        double most = 0.75 * slenderness(s, bracing, Working.NONE) * w.know("ri", shape.ri(), SECTION_LENGTH);
        w.note(text("note.stitches"));
        double spacing = design.isSetStitches()
                ? w.given("a", design.getStitches(), LENGTH)
                : w.step("a", "0.75*max(λx, λy)*ri", most, LENGTH, "E6.2");
        if (spacing > most) {
            throw new OutOfScopeException(text("scope.stitches", most));
        }
        return spacing <= 40 * shape.ri()
                ? w.step("λm", "λy", whole, NUMBER, "E6-2a")
                : w.step("λm", "sqrt(λy^2 + (0.5*a/ri)^2)", hypot(whole, 0.5 * spacing / shape.ri()), NUMBER, "E6-2b");
    }

    /** @param elastic the symbol of the elastic buckling stress */
    private static double criticalStress(
            String symbol, SteelSection s, double q, String elastic, double fe, Working w) {
        if (Double.isInfinite(fe)) {
            return w.step(symbol, q < 1 ? "Q*Fy" : "Fy", q * s.fy(), STRESS, "");
        }
        if (q * s.fy() / fe > 2.25) {
            return w.step(symbol, "0.877*" + elastic, 0.877 * fe, STRESS, q < 1 ? "E7-3" : "E3-3");
        }
        double fcr = q * Math.pow(0.658, q * s.fy() / fe) * s.fy();
        return q < 1
                ? w.step(symbol, "Q*0.658^(Q*Fy/" + elastic + ")*Fy", fcr, STRESS, "E7-2")
                : w.step(symbol, "0.658^(Fy/" + elastic + ")*Fy", fcr, STRESS, "E3-2");
    }
}
