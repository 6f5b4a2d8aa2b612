package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.function.DoubleSupplier;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.Response;
import org.dovela.design.DesignMember;
import org.dovela.design.record.Working;
import org.dovela.model.InternalForce;

/** Chapter F: chooses the clause for a shape and an axis. */
final class Flexure {
    private Flexure() {}

    /**
     * About axis 3, for the flange that a segment belongs to.
     *
     * @param cb gives, and records, the factor Cb; it is asked for only where the segment can buckle
     */
    static Strength major(SteelSection s, Bracing.Segment segment, DoubleSupplier cb, Working w) {
        w.heading(text("heading.flexureMajor"));
        return factored(
                "φMnx",
                w,
                switch (s.profile()) {
                    case Profile.Flanged shape -> new FlangedFlexure(s, shape, w).major(segment, cb);
                    case Profile.Tube shape -> TubeFlexure.rectangular(s, shape, true, w);
                    case Profile.Pipe shape -> TubeFlexure.round(s, shape, w);
                });
    }

    /** About axis 2. */
    static Strength minor(SteelSection s, Working w) {
        w.heading(text("heading.flexureMinor"));
        return factored(
                "φMny",
                w,
                switch (s.profile()) {
                    case Profile.Flanged shape -> new FlangedFlexure(s, shape, w).minor();
                    case Profile.Tube shape -> TubeFlexure.rectangular(s, shape, false, w);
                    case Profile.Pipe shape -> TubeFlexure.round(s, shape, w);
                });
    }

    private static Strength factored(String symbol, Working w, Strength nominal) {
        w.step("Mn", "", nominal.value(), MOMENT, nominal.clause());
        return new Strength(w.step(symbol, "0.9*Mn", 0.9 * nominal.value(), MOMENT, "F1"), nominal.clause());
    }

    /** The factor on lateral-torsional buckling for the shape of the moment diagram over a segment (F1-1). */
    static double cb(DesignMember member, Response response, Bracing.Segment segment, Working w) {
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
