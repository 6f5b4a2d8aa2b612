package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Slenderness.FLEXURE;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.INERTIA;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;

import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.sections.SectionProperties;

/** The nominal moment of rectangular (F7) and round (F8) tubes. */
final class TubeFlexure {
    private TubeFlexure() {}

    static Strength rectangular(SteelSection s, Profile.Tube shape, boolean major, Working w) {
        SectionProperties p = s.properties();
        String axis = major ? "x" : "y";
        double mp = w.step("Mp", "Fy*Z" + axis, s.fy() * (major ? p.z33() : p.z22()), MOMENT, "F7-1");
        double my = w.step("My", "Fy*S" + axis, s.fy() * (major ? p.s33() : p.s22()), MOMENT, "");
        var flange = new Slenderness(
                        w.step(
                                "λf",
                                major ? "b/t" : "h/t",
                                (major ? shape.b() : shape.h()) / shape.t(),
                                NUMBER,
                                "B4.1"),
                        Slenderness.limit("λpf", 1.12, s, FLEXURE, w),
                        Slenderness.limit("λrf", 1.40, s, FLEXURE, w))
                .noted(text("element.flange"), w);
        double byFlange = switch (flange.kind()) {
            case COMPACT -> mp;
            case NONCOMPACT ->
                w.step(
                        "Mflb",
                        "Mp - (Mp - My)*(3.57*λf*sqrt(Fy/E) - 4)",
                        mp - (mp - my) * (3.57 * flange.ratio() / s.root() - 4),
                        MOMENT,
                        "F7-2");
            case SLENDER -> slenderFlange(s, shape, major, w);
        };
        var web = new Slenderness(
                        w.step(
                                "λw",
                                major ? "h/t" : "b/t",
                                (major ? shape.h() : shape.b()) / shape.t(),
                                NUMBER,
                                "B4.1"),
                        Slenderness.limit("λpw", 2.42, s, FLEXURE, w),
                        Slenderness.limit("λrw", 5.70, s, FLEXURE, w))
                .noted(text("element.web"), w);
        double byWeb = switch (web.kind()) {
            case COMPACT -> mp;
            case NONCOMPACT ->
                w.step(
                        "Mwlb",
                        "Mp - (Mp - My)*(0.305*λw*sqrt(Fy/E) - 0.738)",
                        mp - (mp - my) * (0.305 * web.ratio() / s.root() - 0.738),
                        MOMENT,
                        "F7-5");
            case SLENDER -> throw new OutOfScopeException(text("scope.slenderTubeWeb"));
        };
        return new Strength(Math.min(mp, Math.min(byFlange, byWeb)), "F7");
    }

    /** The ineffective width is taken from both flanges, which keeps the neutral axis in place and is on the safe side. */
    private static double slenderFlange(SteelSection s, Profile.Tube shape, boolean major, Working w) {
        double width = major ? shape.b() : shape.h();
        double depth = major ? shape.depth() : shape.width();
        double t = shape.t();
        double lost = width - SlenderElements.effectiveWidth(s, major ? "b" : "h", width, t, "F7-4", w);
        double inertia = (major ? s.properties().i33() : s.properties().i22())
                - lost * t * ((depth - t) * (depth - t) / 2 + t * t / 6);
        w.step(
                "Ie",
                major ? "Ix - (b - be)*t*((H - t)^2/2 + t^2/6)" : "Iy - (h - he)*t*((B - t)^2/2 + t^2/6)",
                inertia,
                INERTIA,
                "");
        return w.step("Mflb", major ? "Fy*Ie/(H/2)" : "Fy*Ie/(B/2)", s.fy() * inertia / (depth / 2), MOMENT, "F7-3");
    }

    static Strength round(SteelSection s, Profile.Pipe shape, Working w) {
        var wall = new Slenderness(
                        Slenderness.wallRatio(shape, w),
                        w.step("λp", "0.07*E/Fy", 0.07 * s.e() / s.fy(), NUMBER, FLEXURE),
                        w.step("λr", "0.31*E/Fy", 0.31 * s.e() / s.fy(), NUMBER, FLEXURE))
                .noted(text("element.wall"), w);
        Slenderness.requireCovered(shape, s);
        double modulus = s.properties().s33();
        double mp = w.step("Mp", "Fy*Zx", s.fy() * s.properties().z33(), MOMENT, "F8-1");
        double local = switch (wall.kind()) {
            case COMPACT -> mp;
            case NONCOMPACT ->
                w.step("Mlb", "(0.021*E/λ + Fy)*Sx", (0.021 * s.e() / wall.ratio() + s.fy()) * modulus, MOMENT, "F8-2");
            case SLENDER -> w.step("Mlb", "0.33*E/λ*Sx", 0.33 * s.e() / wall.ratio() * modulus, MOMENT, "F8-3");
        };
        return new Strength(Math.min(mp, local), "F8");
    }
}
