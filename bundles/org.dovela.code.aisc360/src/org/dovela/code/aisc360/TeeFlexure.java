package org.dovela.code.aisc360;

import static java.lang.Math.PI;
import static java.lang.Math.hypot;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_MODULUS;

import org.dovela.design.record.Working;
import org.dovela.model.sections.SectionProperties;

/** The nominal moment of tees and double angles (F9). */
final class TeeFlexure {
    private TeeFlexure() {}

    /** @param tipCompressed whether the tip of the stem is compressed anywhere along the segment */
    static Strength major(
            SteelSection s, Profile.Tee shape, Bracing.Segment segment, boolean tipCompressed, Working w) {
        SectionProperties p = s.properties();
        boolean sagging = segment.sign() > 0;
        w.note(text(sagging ? "note.stemPulled" : "note.stemPushed"));
        double my = w.step("My", "Fy*Sx", s.fy() * p.s33(), MOMENT, "");
        double mp = sagging
                ? w.step("Mp", "min(Fy*Zx, 1.6*My)", min(s.fy() * p.z33(), 1.6 * my), MOMENT, "F9-2")
                : w.step("Mp", "My", my, MOMENT, "F9-3");
        double local = sagging
                ? flange(s, shape, mp, w)
                : shape.isPair() ? Angles.leg(s, shape.d() / shape.tw(), "d/tw", my, w) : stem(s, shape, my, w);
        double lb = w.given("Lb", segment.lb(), LENGTH);
        double lateral = mp;
        if (lb > 0) {
            double b = w.step(
                    "B",
                    (tipCompressed ? "-" : "") + "2.3*d/Lb*sqrt(Iy/J)",
                    (tipCompressed ? -2.3 : 2.3) * shape.d() / lb * sqrt(p.i22() / p.j()),
                    NUMBER,
                    "F9-5");
            lateral = w.step(
                    "Mltb",
                    "π*sqrt(E*Iy*G*J)/Lb*(B + sqrt(1 + B^2))",
                    PI * sqrt(s.e() * p.i22() * s.g() * p.j()) / lb * (b + hypot(1, b)),
                    MOMENT,
                    "F9-4");
        }
        return new Strength(min(mp, min(local, lateral)), "F9");
    }

    private static double flange(SteelSection s, Profile.Tee shape, double mp, Working w) {
        double modulus = w.step("Sxc", "Ix/yc", s.properties().i33() / shape.centroid(), SECTION_MODULUS, "");
        double ratio = shape.bf() / (2 * shape.tf());
        if (shape.isPair()) {
            return Angles.leg(s, ratio, "bf/(2*tf)", w.step("My", "Fy*Sxc", s.fy() * modulus, MOMENT, ""), w);
        }
        var flange = new Slenderness(
                        w.step("λf", "bf/(2*tf)", ratio, NUMBER, "B4.1"),
                        Slenderness.limit("λpf", 0.38, s, Slenderness.FLEXURE, w),
                        Slenderness.limit("λrf", 1.0, s, Slenderness.FLEXURE, w))
                .noted(text("element.flange"), w);
        return switch (flange.kind()) {
            case COMPACT -> mp;
            case NONCOMPACT ->
                w.step(
                        "Mflb",
                        "Mp - (Mp - 0.7*Fy*Sxc)*(λf - λpf)/(λrf - λpf)",
                        mp - (mp - 0.7 * s.fy() * modulus) * flange.fraction(),
                        MOMENT,
                        "F9-6");
            case SLENDER -> w.step("Mflb", "0.7*E*Sxc/λf^2", 0.7 * s.e() * modulus / (ratio * ratio), MOMENT, "F9-7");
        };
    }

    private static double stem(SteelSection s, Profile.Tee shape, double my, Working w) {
        double ratio = w.step("λw", "d/tw", shape.d() / shape.tw(), NUMBER, "B4.1");
        if (ratio <= Slenderness.limit("λpw", 0.84, s, Slenderness.FLEXURE, w)) {
            return my;
        }
        return ratio <= 1.03 * s.root()
                ? w.step(
                        "Mwlb",
                        "(2.55 - 1.84*λw*sqrt(Fy/E))*My",
                        (2.55 - 1.84 * ratio / s.root()) * my,
                        MOMENT,
                        "F9-10")
                : w.step("Mwlb", "0.69*E/(Fy*λw^2)*My", 0.69 * pow(s.root() / ratio, 2) * my, MOMENT, "F9-11");
    }

    /** F9 is silent on this axis. The flange of a tee bends as one of F6, and a leg as in F10.3. */
    static Strength minor(SteelSection s, Profile.Tee shape, Working w) {
        if (!shape.isPair()) {
            return new FlangedFlexure(
                            s,
                            new Profile.Flanged(shape.d(), shape.bf(), shape.tf(), shape.tw(), shape.d(), true, false),
                            w)
                    .minor();
        }
        double my = w.step("My", "Fy*Sy", s.fy() * s.properties().s22(), MOMENT, "F12-2");
        return new Strength(min(my, Angles.leg(s, shape.bf() / (2 * shape.tf()), "bf/(2*tf)", my, w)), "F12");
    }
}
