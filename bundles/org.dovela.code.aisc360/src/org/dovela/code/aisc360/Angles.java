package org.dovela.code.aisc360;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.Connected;
import org.dovela.model.MemberDesign;
import org.dovela.model.derived.Insertions;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.sections.Shape;

/** Single angles: their principal axes, their slenderness as struts (E5) and their flexure (F10). */
final class Angles {
    private Angles() {}

    /** The properties about the principal axes, the major one as axis 3. A modulus is the least of those of the corners. */
    static SectionProperties principal(Profile.Angle angle) {
        SectionProperties p = angle.geometric();
        double mean = (p.i33() + p.i22()) / 2;
        double radius = hypot((p.i33() - p.i22()) / 2, p.i23());
        Shape.Angle s = angle.shape();
        double t = s.thickness();
        List<Vector3> corners = List.of(
                place(angle, 0, 0),
                place(angle, s.depth(), 0),
                place(angle, s.depth(), t),
                place(angle, 0, s.width()),
                place(angle, t, s.width()));
        double major = (mean + radius)
                / corners.stream().mapToDouble(c -> abs(c.y())).max().orElseThrow();
        double minor = (mean - radius)
                / corners.stream().mapToDouble(c -> abs(c.z())).max().orElseThrow();
        return new SectionProperties(
                p.area(),
                p.shearArea2(),
                p.shearArea3(),
                p.j(),
                mean - radius,
                mean + radius,
                0,
                minor,
                major,
                1.5 * minor,
                1.5 * major,
                p.cw());
    }

    /** The principal coordinates of a point at some distances from the heel, along the two legs. */
    private static Vector3 place(Profile.Angle angle, double alongDepth, double alongWidth) {
        Vector3 centroid = Insertions.centroid(angle.shape());
        return new LocalAxes(Vector3.X, Vector3.Y, Vector3.Z)
                .turned(angle.turn())
                .toLocal(new Vector3(0, alongDepth - centroid.y(), centroid.z() - alongWidth));
    }

    static boolean isHeldByOneLeg(MemberDesign design) {
        return design.getConnected() == Connected.WEB || design.getConnected() == Connected.FLANGES;
    }

    /** E5(a), which allows for the eccentricity of the ends in a plane truss. */
    static double strutSlenderness(
            SteelSection s, Profile.Angle angle, Bracing bracing, MemberDesign design, Working w) {
        boolean deep = design.getConnected() == Connected.WEB;
        double held = w.know("bs", deep ? angle.shape().depth() : angle.shape().width(), SECTION_LENGTH);
        if (angle.longLeg() >= 1.7 * held) {
            throw new OutOfScopeException(text("scope.shortLeg"));
        }
        w.note(text("note.strut"));
        double length =
                w.know("L", max(1, bracing.major().k()) * bracing.major().length(), LENGTH);
        double ratio = length
                / w.know(
                        "ra", deep ? angle.geometric().r22() : angle.geometric().r33(), SECTION_LENGTH);
        double effective = ratio <= 80
                ? w.step("λe", "72 + 0.75*L/ra", 72 + 0.75 * ratio, NUMBER, "E5-1")
                : w.step("λe", "32 + 1.25*L/ra", 32 + 1.25 * ratio, NUMBER, "E5-2");
        return held == angle.longLeg()
                ? effective
                : w.step(
                        "λe",
                        "max(λe + 4*((b/bs)^2 - 1), 0.95*L/ry)",
                        max(
                                effective + 4 * (pow(angle.longLeg() / held, 2) - 1),
                                0.95 * length / s.properties().r22()),
                        NUMBER,
                        "E5");
    }

    /** With Cb = 1, and with βw negative, as where the long leg is compressed anywhere. */
    static Strength major(SteelSection s, Profile.Angle angle, Bracing.Segment segment, Working w) {
        double my = w.step("My", "Fy*Sx", s.fy() * s.properties().s33(), MOMENT, "");
        double local = leg(s, angle.longLeg() / angle.shape().thickness(), "b/t", my, w);
        double lb = w.given("Lb", segment.lb(), LENGTH);
        if (lb == 0) {
            return new Strength(local, "F10");
        }
        double t = angle.shape().thickness();
        double beta = w.know("βw", -abs(monosymmetry(s, angle)), SECTION_LENGTH);
        double elastic = angle.shape().depth() == angle.shape().width()
                ? w.step("Me", "0.46*E*b^2*t^2/Lb", 0.46 * s.e() * pow(angle.longLeg() * t, 2) / lb, MOMENT, "F10-4")
                : w.step(
                        "Me",
                        "4.9*E*Iy/Lb^2*(sqrt(βw^2 + 0.052*(Lb*t/ry)^2) + βw)",
                        4.9
                                * s.e()
                                * s.properties().i22()
                                / (lb * lb)
                                * (sqrt(beta * beta
                                                + 0.052
                                                        * pow(
                                                                lb
                                                                        * t
                                                                        / s.properties()
                                                                                .r22(),
                                                                2))
                                        + beta),
                        MOMENT,
                        "F10-5");
        double lateral = elastic <= my
                ? w.step("Mltb", "(0.92 - 0.17*Me/My)*Me", (0.92 - 0.17 * elastic / my) * elastic, MOMENT, "F10-2")
                : w.step(
                        "Mltb",
                        "min(1.92 - 1.17*sqrt(My/Me), 1.5)*My",
                        min(1.92 - 1.17 * sqrt(my / elastic), 1.5) * my,
                        MOMENT,
                        "F10-3");
        return new Strength(min(local, lateral), "F10");
    }

    /** βw = ∫ z (w² + z²) dA / Iw − 2 zo, along the centre lines of the legs. Simpson's rule is exact for it. */
    private static double monosymmetry(SteelSection s, Profile.Angle angle) {
        double half = angle.shape().thickness() / 2;
        Vector3 heel = place(angle, half, half);
        ToDoubleFunction<Vector3> cubic = point -> point.y() * point.dot(point);
        double integral = 0;
        for (Vector3 toe : List.of(
                place(angle, angle.shape().depth(), half),
                place(angle, half, angle.shape().width()))) {
            integral += 2
                    * half
                    * toe.minus(heel).length()
                    / 6
                    * (cubic.applyAsDouble(heel)
                            + 4 * cubic.applyAsDouble(heel.plus(toe).times(0.5))
                            + cubic.applyAsDouble(toe));
        }
        return integral / s.properties().i33() - 2 * heel.y();
    }

    /** With the toes taken as compressed. */
    static Strength minor(SteelSection s, Profile.Angle angle, Working w) {
        double my = w.step("My", "Fy*Sy", s.fy() * s.properties().s22(), MOMENT, "");
        return new Strength(leg(s, angle.longLeg() / angle.shape().thickness(), "b/t", my, w), "F10");
    }

    /** Yielding, and the local buckling of a leg whose toe yields at the recorded My. */
    static double leg(SteelSection s, double ratio, String formula, double my, Working w) {
        var leg = new Slenderness(
                        w.step("λb", formula, ratio, NUMBER, "B4.1"),
                        Slenderness.limit("λp", 0.54, s, Slenderness.FLEXURE, w),
                        Slenderness.limit("λr", 0.91, s, Slenderness.FLEXURE, w))
                .noted(text("element.leg"), w);
        return switch (leg.kind()) {
            case COMPACT -> w.step("Mlb", "1.5*My", 1.5 * my, MOMENT, "F10-1");
            case NONCOMPACT ->
                w.step(
                        "Mlb",
                        "min(2.43 - 1.72*λb*sqrt(Fy/E), 1.5)*My",
                        min(2.43 - 1.72 * ratio / s.root(), 1.5) * my,
                        MOMENT,
                        "F10-7");
            case SLENDER -> w.step("Mlb", "0.71*E/(Fy*λb^2)*My", 0.71 * pow(s.root() / ratio, 2) * my, MOMENT, "F10-8");
        };
    }
}
