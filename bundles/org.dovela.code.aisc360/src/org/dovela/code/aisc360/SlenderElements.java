package org.dovela.code.aisc360;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.code.aisc360.Slenderness.COMPRESSION;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.dovela.design.record.Working;

/** Classifies a section in compression (Table B4.1a), and finds the factor Q for its slender elements (E7). */
final class SlenderElements {
    private SlenderElements() {}

    /** @param unreduced gives, and records as f, the critical stress with Q = 1 */
    static double reduction(SteelSection s, DoubleSupplier unreduced, Working w) {
        double q = switch (s.profile()) {
            case Profile.Flanged shape -> wideFlange(s, shape, unreduced, w);
            case Profile.Tube shape -> tube(s, shape, w);
            case Profile.Pipe shape -> pipe(s, shape, w);
            case Profile.Unequal shape -> wideFlange(s, shape.weaker(), unreduced, w);
            case Profile.Tee shape -> tee(s, shape, w);
            case Profile.Angle shape ->
                leg(s, w.step("λb", "b/t", shape.longLeg() / shape.shape().thickness(), NUMBER, "B4.1"), w);
            case Profile.Solid _ -> 1;
        };
        w.note(text(q < 1 ? "class.slenderSection" : "class.nonslenderSection"));
        return q;
    }

    private static double wideFlange(SteelSection s, Profile.Flanged shape, DoubleSupplier unreduced, Working w) {
        double web = Slenderness.webRatio(shape, w);
        boolean slenderWeb = web > Slenderness.limit("λrw", 1.49, s, COMPRESSION, w);
        double qs = shape.rolled() ? rolledFlange(s, shape, w) : weldedFlange(s, shape, w);
        double qa = w.know("Qa", 1, NUMBER);
        double root = slenderWeb ? Math.sqrt(s.e() / unreduced.getAsDouble()) : 0;
        if (slenderWeb && web >= 1.49 * root) {
            double he = Math.min(shape.h(), 1.92 * shape.tw() * root * (1 - 0.34 / web * root));
            w.step("he", "min(1.92*tw*sqrt(E/f)*(1 - 0.34/λw*sqrt(E/f)), h)", he, SECTION_LENGTH, "E7-17");
            qa = w.step(
                    "Qa",
                    "1 - (h - he)*tw/Ag",
                    1 - (shape.h() - he) * shape.tw() / s.properties().area(),
                    NUMBER,
                    "E7-16");
        }
        return qs * qa < 1 ? w.step("Q", "Qs*Qa", qs * qa, NUMBER, "E7") : 1;
    }

    private static double tee(SteelSection s, Profile.Tee shape, Working w) {
        if (shape.isPair()) {
            return leg(
                    s, w.step("λb", "max(d, bf/2)/tw", max(shape.d(), shape.bf() / 2) / shape.tw(), NUMBER, "B4.1"), w);
        }
        double flange = rolledFlange(
                s, new Profile.Flanged(shape.d(), shape.bf(), shape.tf(), shape.tw(), shape.d(), true, false), w);
        double ratio = w.step("λw", "d/tw", shape.d() / shape.tw(), NUMBER, "B4.1");
        double stem = ratio <= Slenderness.limit("λrw", 0.75, s, COMPRESSION, w)
                ? w.know("Qw", 1, NUMBER)
                : ratio <= 1.03 * s.root()
                        ? w.step("Qw", "1.908 - 1.22*λw*sqrt(Fy/E)", 1.908 - 1.22 * ratio / s.root(), NUMBER, "E7-14")
                        : w.step("Qw", "0.69*E/(Fy*λw^2)", 0.69 * pow(s.root() / ratio, 2), NUMBER, "E7-15");
        return w.step("Q", "min(Qs, Qw)", min(flange, stem), NUMBER, "E7.1");
    }

    private static double leg(SteelSection s, double ratio, Working w) {
        if (ratio <= Slenderness.limit("λr", 0.45, s, COMPRESSION, w)) {
            return 1;
        }
        return ratio <= 0.91 * s.root()
                ? w.step("Q", "1.34 - 0.76*λb*sqrt(Fy/E)", 1.34 - 0.76 * ratio / s.root(), NUMBER, "E7-11")
                : w.step("Q", "0.53*E/(Fy*λb^2)", 0.53 * pow(s.root() / ratio, 2), NUMBER, "E7-12");
    }

    private static double rolledFlange(SteelSection s, Profile.Flanged shape, Working w) {
        double ratio = Slenderness.flangeRatio(shape, w);
        if (ratio <= Slenderness.limit("λrf", 0.56, s, COMPRESSION, w)) {
            return w.know("Qs", 1, NUMBER);
        }
        return ratio < 1.03 * s.root()
                ? w.step(
                        "Qs",
                        "min(1.415 - 0.74*λf*sqrt(Fy/E), 1)",
                        Math.min(1, 1.415 - 0.74 * ratio / s.root()),
                        NUMBER,
                        "E7-5")
                : w.step("Qs", "0.69*E/(Fy*λf^2)", 0.69 * s.e() / (s.fy() * ratio * ratio), NUMBER, "E7-6");
    }

    private static double weldedFlange(SteelSection s, Profile.Flanged shape, Working w) {
        double ratio = Slenderness.flangeRatio(shape, w);
        double kc = Slenderness.kc(shape, w);
        double root = Math.sqrt(kc) * s.root();
        if (ratio <= w.step("λrf", "0.64*sqrt(kc*E/Fy)", 0.64 * root, NUMBER, COMPRESSION)) {
            return w.know("Qs", 1, NUMBER);
        }
        return ratio <= 1.17 * root
                ? w.step("Qs", "1.415 - 0.65*λf*sqrt(Fy/(E*kc))", 1.415 - 0.65 * ratio / root, NUMBER, "E7-8")
                : w.step("Qs", "0.9*E*kc/(Fy*λf^2)", 0.9 * s.e() * kc / (s.fy() * ratio * ratio), NUMBER, "E7-9");
    }

    /** Takes f = Fy, which E7.2(b) allows in place of iterating. */
    private static double tube(SteelSection s, Profile.Tube shape, Working w) {
        double limit = Slenderness.limit("λr", 1.40, s, COMPRESSION, w);
        double lost = 0;
        for (String wall : List.of("b", "h")) {
            double width = wall.equals("b") ? shape.b() : shape.h();
            boolean slender = w.step("λ" + wall, wall + "/t", width / shape.t(), NUMBER, "B4.1") > limit;
            lost += width
                    - (slender
                            ? effectiveWidth(s, wall, width, shape.t(), "E7-18", w)
                            : w.know(wall + "e", width, SECTION_LENGTH));
        }
        return lost > 0
                ? w.step(
                        "Q",
                        "1 - 2*(b - be + h - he)*t/Ag",
                        1 - 2 * lost * shape.t() / s.properties().area(),
                        NUMBER,
                        "E7-16")
                : 1;
    }

    /** The effective width of a tube's wall at Fy, whose symbol is b or h. */
    static double effectiveWidth(SteelSection s, String wall, double width, double t, String clause, Working w) {
        double effective = Math.min(width, 1.92 * t * s.root() * (1 - 0.38 / (width / t) * s.root()));
        String formula = "min(1.92*t*sqrt(E/Fy)*(1 - 0.38/(#/t)*sqrt(E/Fy)), #)".replace("#", wall);
        return w.step(wall + "e", formula, effective, SECTION_LENGTH, clause);
    }

    private static double pipe(SteelSection s, Profile.Pipe shape, Working w) {
        double ratio = Slenderness.wallRatio(shape, w);
        Slenderness.requireCovered(shape, s);
        if (ratio <= w.step("λr", "0.11*E/Fy", 0.11 * s.e() / s.fy(), NUMBER, COMPRESSION)) {
            return 1;
        }
        return w.step(
                "Q",
                "min(0.038*E/(Fy*λ) + 2/3, 1)",
                Math.min(1, 0.038 * s.e() / (s.fy() * ratio) + 2.0 / 3),
                NUMBER,
                "E7-19");
    }
}
