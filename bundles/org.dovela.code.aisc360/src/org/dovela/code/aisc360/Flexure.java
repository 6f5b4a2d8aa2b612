package org.dovela.code.aisc360;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.function.DoubleSupplier;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.Response;
import org.dovela.analysis.Stations;
import org.dovela.design.DesignMember;
import org.dovela.design.record.Working;
import org.dovela.model.InternalForce;
import org.dovela.model.sections.SectionProperties;

/** Chapter F: chooses the clause for a shape and an axis. */
final class Flexure {
    private Flexure() {}

    /** About axis 3, for the flange that a segment belongs to. */
    static Strength major(SteelSection s, DesignMember member, Response response, Bracing.Segment segment, Working w) {
        DoubleSupplier cb = () -> cb(member, response, segment, w);
        w.heading(text("heading.flexureMajor"));
        return factored(
                "φMnx",
                w,
                switch (s.profile()) {
                    case Profile.Flanged shape -> new FlangedFlexure(s, shape, w).major(segment, cb);
                    case Profile.Unequal shape ->
                        new UnequalFlexure(s, shape, segment.sign(), w)
                                .major(
                                        segment,
                                        () -> reverses(member, response, segment)
                                                ? w.given("Cb", 1, NUMBER)
                                                : cb.getAsDouble());
                    case Profile.Tee shape ->
                        TeeFlexure.major(
                                s, shape, segment, segment.sign() < 0 || reverses(member, response, segment), w);
                    case Profile.Angle shape -> Angles.major(s, shape, segment, w);
                    case Profile.Solid shape -> solid(s, shape, true, segment.lb(), cb, w);
                    case Profile.Tube shape -> TubeFlexure.rectangular(s, shape, true, w);
                    case Profile.Pipe shape -> TubeFlexure.round(s, shape, w);
                });
    }

    /** About axis 2. */
    static Strength minor(SteelSection s, double span, Working w) {
        w.heading(text("heading.flexureMinor"));
        return factored(
                "φMny",
                w,
                switch (s.profile()) {
                    case Profile.Flanged shape -> new FlangedFlexure(s, shape, w).minor();
                    case Profile.Unequal shape -> new FlangedFlexure(s, shape.weaker(), w).minor();
                    case Profile.Tee shape -> TeeFlexure.minor(s, shape, w);
                    case Profile.Angle shape -> Angles.minor(s, shape, w);
                    case Profile.Solid shape -> solid(s, shape, false, span, () -> w.know("Cb", 1, NUMBER), w);
                    case Profile.Tube shape -> TubeFlexure.rectangular(s, shape, false, w);
                    case Profile.Pipe shape -> TubeFlexure.round(s, shape, w);
                });
    }

    /** F11. */
    private static Strength solid(
            SteelSection s, Profile.Solid shape, boolean major, double lb, DoubleSupplier cb, Working w) {
        SectionProperties p = s.properties();
        String axis = major ? "x" : "y";
        double my = w.step("My", "Fy*S" + axis, s.fy() * (major ? p.s33() : p.s22()), MOMENT, "");
        double mp = w.step(
                "Mp",
                "min(Fy*Z" + axis + ", 1.6*My)",
                min(s.fy() * (major ? p.z33() : p.z22()), 1.6 * my),
                MOMENT,
                "F11-1");
        double deep = major ? shape.depth() : shape.width();
        double thick = major ? shape.width() : shape.depth();
        w.know("Lb", lb, LENGTH);
        double ratio = deep <= thick
                ? 0
                : w.step(
                        "λ",
                        major ? "Lb*d/t^2*Fy/E" : "Lb*t/d^2*Fy/E",
                        lb * deep / (thick * thick) * s.fy() / s.e(),
                        NUMBER,
                        "F11.2");
        if (ratio <= 0.08) {
            return new Strength(mp, "F11");
        }
        double gradient = cb.getAsDouble();
        return new Strength(
                ratio <= 1.9
                        ? w.step(
                                "Mltb",
                                "min(Cb*(1.52 - 0.274*λ)*My, Mp)",
                                min(gradient * (1.52 - 0.274 * ratio) * my, mp),
                                MOMENT,
                                "F11-2")
                        : w.step("Mltb", "min(1.9*Cb/λ*My, Mp)", min(1.9 * gradient / ratio * my, mp), MOMENT, "F11-3"),
                "F11");
    }

    /** Whether the other side is compressed anywhere along a segment, beyond a trace. */
    private static boolean reverses(DesignMember member, Response response, Bracing.Segment segment) {
        Diagram moment = member.alongLine(response, InternalForce.M3);
        double from = segment.from() - member.lineStart();
        double to = Math.nextDown(segment.to() - member.lineStart());
        return !response.isConcurrent()
                || new Stations(from, to)
                                .breaksOf(moment)
                                .turnsOf(moment)
                                .greatest(x -> -segment.sign() * moment.at(x))
                                .value()
                        > 1e-3 * abs(moment.peak(from, to).value());
    }

    private static Strength factored(String symbol, Working w, Strength nominal) {
        w.step("Mn", "", nominal.value(), MOMENT, nominal.clause());
        return new Strength(w.step(symbol, "0.9*Mn", 0.9 * nominal.value(), MOMENT, "F1"), nominal.clause());
    }

    /** The factor on lateral-torsional buckling for the shape of the moment diagram over a segment (F1-1). */
    private static double cb(DesignMember member, Response response, Bracing.Segment segment, Working w) {
        if (member.design().isSetCb()) {
            w.note(text("note.statedCb"));
            return w.given("Cb", member.design().getCb(), NUMBER);
        }
        if (segment.uniform() || !response.isConcurrent()) {
            w.note(text("note.uniformCb"));
            return w.given("Cb", 1, NUMBER);
        }
        Diagram moment = member.alongLine(response, InternalForce.M3);
        double from = segment.from() - member.lineStart();
        double length = segment.to() - segment.from();
        double max = w.know(
                "Mmax", Math.abs(moment.peak(from, Math.nextDown(from + length)).value()), MOMENT);
        double a = w.know("MA", greaterSide(moment, from + length / 4), MOMENT);
        double b = w.know("MB", greaterSide(moment, from + length / 2), MOMENT);
        double c = w.know("MC", greaterSide(moment, from + 3 * length / 4), MOMENT);
        return w.step(
                "Cb",
                "12.5*Mmax/(2.5*Mmax + 3*MA + 4*MB + 3*MC)",
                12.5 * max / (2.5 * max + 3 * a + 4 * b + 3 * c),
                NUMBER,
                "F1-1");
    }

    /** A couple may stand just at a quarter point. */
    private static double greaterSide(Diagram moment, double station) {
        return Math.max(Math.abs(moment.at(station * (1 - 1e-12))), Math.abs(moment.at(station * (1 + 1e-12))));
    }
}
