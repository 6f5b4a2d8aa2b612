package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import org.dovela.design.record.Working;
import org.dovela.model.sections.SectionProperties;

/** Chapter E: flexural (E3) and torsional (E4) buckling, with slender elements (E7). */
final class Compression {
    private static final double PI2 = Math.PI * Math.PI;

    private Compression() {}

    static Strength strength(SteelSection s, Bracing bracing, Working w) {
        w.heading(text("heading.compression"));
        double flexural = flexuralBuckling(s, bracing, w);
        double torsional = switch (s.profile()) {
            case Profile.Flanged shape when shape.channel() -> flexuralTorsionalBuckling(s, shape, bracing, w);
            case Profile.Flanged _ -> torsionalBuckling(s, bracing.twist(), w);
            case Profile.Tube _, Profile.Pipe _ -> Double.POSITIVE_INFINITY;
        };
        double fe = Math.min(flexural, torsional);
        if (Double.isFinite(fe)) {
            w.step("Fe", torsional < flexural ? "Fez" : "Fef", fe, STRESS, "");
        }
        double q = SlenderElements.reduction(s, () -> criticalStress("f", s, 1, fe, w), w);
        double fcr = criticalStress("Fcr", s, q, fe, w);
        String clause = q < 1 ? "E7" : torsional < flexural ? "E4" : "E3";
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

    /** A channel twists as it bends about its axis of symmetry, which is x. */
    private static double flexuralTorsionalBuckling(SteelSection s, Profile.Flanged shape, Bracing bracing, Working w) {
        if (bracing.twist().length() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        SectionProperties p = s.properties();
        double kl = w.know("Kz", bracing.twist().k(), NUMBER)
                * w.know("Lz", bracing.twist().length(), LENGTH);
        double xo = w.know("xo", shape.shearCentre(), SECTION_LENGTH);
        double ro = w.step(
                "ro",
                "sqrt(xo^2 + (Ix + Iy)/Ag)",
                Math.sqrt(xo * xo + (p.i33() + p.i22()) / p.area()),
                SECTION_LENGTH,
                "E4-11");
        double twisting = (PI2 * s.e() * p.cw() / (kl * kl) + s.g() * p.j()) / (p.area() * ro * ro);
        w.step("Fet", "(π^2*E*Cw/(Kz*Lz)^2 + G*J)/(Ag*ro^2)", twisting, STRESS, "E4-9");
        double slenderness = slenderness("x", bracing.major(), p.r33(), Working.NONE);
        if (slenderness == 0) {
            return w.step("Fez", "Fet", twisting, STRESS, "");
        }
        double bending = w.step("Fex", "π^2*E/λx^2", PI2 * s.e() / (slenderness * slenderness), STRESS, "E4-7");
        double h = w.step("H", "1 - xo^2/ro^2", 1 - xo * xo / (ro * ro), NUMBER, "E4-10");
        double sum = bending + twisting;
        double fe = sum / (2 * h) * (1 - Math.sqrt(1 - 4 * bending * twisting * h / (sum * sum)));
        return w.step("Fez", "(Fex + Fet)/(2*H)*(1 - sqrt(1 - 4*Fex*Fet*H/(Fex + Fet)^2))", fe, STRESS, "E4-5");
    }

    private static double criticalStress(String symbol, SteelSection s, double q, double fe, Working w) {
        if (Double.isInfinite(fe)) {
            return w.step(symbol, q < 1 ? "Q*Fy" : "Fy", q * s.fy(), STRESS, "");
        }
        if (q * s.fy() / fe > 2.25) {
            return w.step(symbol, "0.877*Fe", 0.877 * fe, STRESS, q < 1 ? "E7-3" : "E3-3");
        }
        double fcr = q * Math.pow(0.658, q * s.fy() / fe) * s.fy();
        return q < 1
                ? w.step(symbol, "Q*0.658^(Q*Fy/Fe)*Fy", fcr, STRESS, "E7-2")
                : w.step(symbol, "0.658^(Fy/Fe)*Fy", fcr, STRESS, "E3-2");
    }
}
