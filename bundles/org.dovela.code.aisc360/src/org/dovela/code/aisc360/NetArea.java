package org.dovela.code.aisc360;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.Connected;
import org.dovela.model.MemberDesign;
import org.dovela.model.derived.Insertions;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.sections.Shape;

/** The effective net area of a member in tension: its holes (B4.3) and its shear lag (D3). */
final class NetArea {
    /**
     * What a connection holds.
     *
     * @param eccentricity from the plane of the connection to the centroid of what it pulls; NaN where it is not known
     */
    private record Held(double area, double thickness, double eccentricity) {}

    private NetArea() {}

    /** Whether the model says anything of how a member is connected. */
    static boolean isStated(MemberDesign design) {
        return design.isSetNetArea() || design.isSetConnected() || design.isSetHoles();
    }

    static double effective(SteelSection s, MemberDesign design, Working w) {
        double ag = s.properties().area();
        if (design.isSetNetArea() || !isStated(design)) {
            if (!design.isSetNetArea()) {
                w.note(text("note.wholeArea"));
            }
            return w.step(
                    "Ae",
                    "Un*Ag",
                    w.know("Un", design.isSetNetArea() ? design.getNetArea() : 1, NUMBER) * ag,
                    AREA,
                    "D3");
        }
        if (design.getHoles() > 0 && !design.isSetHole()) {
            throw new OutOfScopeException(text("scope.noHole"));
        }
        Held held = held(s, design.getConnected());
        boolean slot = design.getConnected() == Connected.SLOT;
        double lost = w.know("nh", design.getHoles(), NUMBER)
                * (w.know("dh", design.getHole(), SECTION_LENGTH) + (slot ? 0 : 0.002))
                * w.know("th", held.thickness, SECTION_LENGTH);
        double net = w.step("An", slot ? "Ag - nh*dh*th" : "Ag - nh*(dh + 2 mm)*th", ag - lost, AREA, "B4.3");
        return w.step("Ae", "U*An", net * lag(s, design, held, w), AREA, "D3-1");
    }

    private static double lag(SteelSection s, MemberDesign design, Held held, Working w) {
        if (design.getConnected() == Connected.ALL) {
            return w.step("U", "", 1, NUMBER, "D3.1");
        }
        double length = w.know("l", design.getConnectionLength(), SECTION_LENGTH);
        double eccentricity = w.know("xb", held.eccentricity, SECTION_LENGTH);
        if (s.isTube()) {
            double depth =
                    s.profile() instanceof Profile.Tube tube ? tube.depth() : ((Profile.Pipe) s.profile()).diameter();
            if (length < depth) {
                throw new OutOfScopeException(text("scope.shortSlot"));
            }
            return s.isRound() && length >= 1.3 * depth
                    ? w.step("U", "", 1, NUMBER, "D3.1")
                    : w.step("U", "1 - xb/l", 1 - eccentricity / length, NUMBER, "D3.1");
        }
        double share = w.know("Ac", held.area, AREA) / s.properties().area();
        return length == 0 || Double.isNaN(eccentricity)
                ? w.step("U", "Ac/Ag", share, NUMBER, "D3")
                : w.step("U", "max(1 - xb/l, Ac/Ag)", max(1 - eccentricity / length, share), NUMBER, "D3.1");
    }

    /** Z / A is the distance from an axis of symmetry to the centroid of each half. */
    private static Held held(SteelSection s, Connected by) {
        if (by != Connected.ALL && (by == Connected.SLOT) != s.isTube()) {
            throw new OutOfScopeException(text("scope.connected"));
        }
        if (by == Connected.ALL && !s.isTube()) {
            return new Held(
                    s.properties().area(),
                    max(held(s, Connected.FLANGES).thickness, held(s, Connected.WEB).thickness),
                    0);
        }
        SectionProperties p = s.properties();
        boolean web = by == Connected.WEB;
        return switch (s.profile()) {
            case Profile.Flanged f
            when web ->
                new Held(
                        (f.d() - 2 * f.tf()) * f.tw(),
                        f.tw(),
                        f.channel()
                                ? Insertions.centroid(
                                                new Shape.Channel(f.d(), new Shape.Flange(f.bf(), f.tf()), f.tw()))
                                        .z()
                                : p.z22() / p.area());
            case Profile.Flanged f -> new Held(2 * f.bf() * f.tf(), f.tf(), f.d() / 2 - p.z33() / p.area());
            case Profile.Unequal u
            when web -> new Held(u.h() * u.shape().web(), u.shape().web(), p.z22() / p.area());
            case Profile.Unequal u ->
                new Held(
                        p.area() - u.h() * u.shape().web(),
                        max(u.shape().top().thickness(), u.shape().bottom().thickness()),
                        Double.NaN);
            case Profile.Tee t
            when web ->
                new Held((t.isPair() ? 2 * t.d() : t.d() - t.tf()) * t.tw(), t.tw(), p.z22() / p.area() - t.gap() / 2);
            case Profile.Tee t -> new Held(t.bf() * t.tf(), t.tf(), t.centroid());
            case Profile.Angle(Shape.Angle a, SectionProperties _) ->
                new Held(
                        (web ? a.depth() : a.width()) * a.thickness(),
                        a.thickness(),
                        Insertions.centroid(a).get(web ? 2 : 1));
            case Profile.Tube t ->
                new Held(0, t.t(), t.width() * (t.width() + 2 * t.depth()) / (4 * (t.width() + t.depth())));
            case Profile.Pipe t -> new Held(0, t.t(), t.diameter() / PI);
            case Profile.Solid b -> new Held(p.area(), min(b.depth(), b.width()), Double.NaN);
        };
    }
}
