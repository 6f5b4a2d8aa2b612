package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.sections.Shape;

/** Chapter G, for webs with no stiffeners. */
final class Shear {
    private Shear() {}

    /**
     * Along axis 2 (major) or axis 3.
     *
     * @param span which stands, on the safe side, for the distance Lv of a round tube
     */
    static Strength strength(SteelSection s, boolean major, double span, Working w) {
        w.heading(text(major ? "heading.shearMajor" : "heading.shearMinor"));
        return switch (s.profile()) {
            case Profile.Flanged shape -> major ? web(s, shape, w) : flanges(s, shape, w);
            case Profile.Unequal shape -> major ? web(s, shape.weaker(), w) : unequalFlanges(s, shape, w);
            case Profile.Tee shape ->
                major
                        ? outstands(s, shape.isPair() ? 2 : 1, shape.d(), shape.tw(), "G2", w)
                        : outstands(s, 2, shape.bf() / 2, shape.tf(), "G7", w);
            case Profile.Angle(Shape.Angle shape, SectionProperties _) ->
                outstands(s, 1, major ? shape.depth() : shape.width(), shape.thickness(), "G4", w);
            // The stress at the middle of a solid section is at most 1.5 times the mean.
            case Profile.Solid _ ->
                new Strength(
                        w.step(
                                "φVn",
                                "0.9*0.6*Fy*Ag/1.5",
                                0.9 * 0.6 * s.fy() * s.properties().area() / 1.5,
                                FORCE,
                                "H3-8"),
                        "H3.3");
            case Profile.Tube shape -> tube(s, shape, major, w);
            case Profile.Pipe shape -> pipe(s, shape, span, w);
        };
    }

    private static Strength web(SteelSection s, Profile.Flanged shape, Working w) {
        double area = w.step("Aw", "d*tw", shape.d() * shape.tw(), AREA, "G2.1");
        double ratio = Slenderness.webRatio(shape, w);
        if (shape.rolled() && !shape.channel() && ratio <= Slenderness.limit("λv", 2.24, s, "G2.1", w)) {
            w.note(text("note.stockyWeb"));
            return new Strength(w.step("φVn", "1.0*0.6*Fy*Aw", 0.6 * s.fy() * area, FORCE, "G2-1"), "G2");
        }
        return plate(s, area, ratio, 5, "G2", w);
    }

    private static Strength flanges(SteelSection s, Profile.Flanged shape, Working w) {
        double area = w.step("Aw", "2*bf*tf", 2 * shape.bf() * shape.tf(), AREA, "G7");
        return plate(
                s,
                area,
                w.step("λw", shape.channel() ? "bf/tf" : "bf/(2*tf)", shape.outstand() / shape.tf(), NUMBER, "G7"),
                1.2,
                "G7",
                w);
    }

    /** The stiffer flange takes nearly all of the shear. */
    private static Strength unequalFlanges(SteelSection s, Profile.Unequal shape, Working w) {
        Shape.Flange flange = Collections.max(
                List.of(shape.shape().top(), shape.shape().bottom()),
                Comparator.comparingDouble(Profile.Unequal::inertia));
        return outstands(s, 2, flange.width() / 2, flange.thickness(), "G7", w);
    }

    /** Plates with one free edge. */
    private static Strength outstands(SteelSection s, int count, double width, double t, String clause, Working w) {
        double area = w.step(
                "Aw",
                count > 1 ? count + "*bv*tv" : "bv*tv",
                count * w.know("bv", width, SECTION_LENGTH) * w.know("tv", t, SECTION_LENGTH),
                AREA,
                clause);
        return plate(s, area, w.step("λw", "bv/tv", width / t, NUMBER, clause), 1.2, clause, w);
    }

    private static Strength tube(SteelSection s, Profile.Tube shape, boolean major, Working w) {
        double height = major ? shape.h() : shape.b();
        double area = w.step("Aw", major ? "2*h*t" : "2*b*t", 2 * height * shape.t(), AREA, "G5");
        return plate(s, area, w.step("λw", major ? "h/t" : "b/t", height / shape.t(), NUMBER, "G5"), 5, "G5", w);
    }

    /** G2.1(b). */
    private static Strength plate(SteelSection s, double area, double ratio, double kv, String clause, Working w) {
        if (ratio >= 260) {
            throw new OutOfScopeException(text("scope.webProportions"));
        }
        double root = Math.sqrt(w.know("kv", kv, NUMBER)) * s.root();
        double cv;
        if (ratio <= w.step("λv", "1.1*sqrt(kv*E/Fy)", 1.10 * root, NUMBER, "G2.1")) {
            cv = w.step("Cv", "", 1, NUMBER, "G2-3");
        } else if (ratio <= 1.37 * root) {
            cv = w.step("Cv", "λv/λw", 1.10 * root / ratio, NUMBER, "G2-4");
        } else {
            cv = w.step("Cv", "1.51*kv*E/(λw^2*Fy)", 1.51 * kv * s.e() / (ratio * ratio * s.fy()), NUMBER, "G2-5");
        }
        return new Strength(w.step("φVn", "0.9*0.6*Fy*Aw*Cv", 0.9 * 0.6 * s.fy() * area * cv, FORCE, "G2-1"), clause);
    }

    private static Strength pipe(SteelSection s, Profile.Pipe shape, double span, Working w) {
        double fcr = roundBuckling(s, shape, span, 1.60, 0.78, "G6-2", w);
        return new Strength(
                w.step("φVn", "0.9*Fcr*Ag/2", 0.9 * fcr * s.properties().area() / 2, FORCE, "G6-1"), "G6");
    }

    /** The critical shear stress of a round tube, whose two coefficients differ between shear and torsion. */
    static double roundBuckling(
            SteelSection s, Profile.Pipe shape, double span, double shorter, double longer, String clause, Working w) {
        double ratio = Slenderness.wallRatio(shape, w);
        w.know("L", span, LENGTH);
        double first = shorter * s.e() / (Math.sqrt(span / shape.diameter()) * Math.pow(ratio, 1.25));
        double second = longer * s.e() / Math.pow(ratio, 1.5);
        w.step("Fa", shorter + "*E/(sqrt(L/D)*λ^1.25)", first, STRESS, clause + "a");
        w.step("Fb", longer + "*E/λ^1.5", second, STRESS, clause + "b");
        return w.step("Fcr", "min(max(Fa, Fb), 0.6*Fy)", Math.min(Math.max(first, second), 0.6 * s.fy()), STRESS, "");
    }
}
