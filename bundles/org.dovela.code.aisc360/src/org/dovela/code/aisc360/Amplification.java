package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.function.DoubleUnaryOperator;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.Response;
import org.dovela.analysis.Stations;
import org.dovela.design.Span;
import org.dovela.design.record.Working;
import org.dovela.model.InternalForce;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.sections.SectionProperties;

/**
 * The factor on first-order moments of Appendix 8. B1 covers the bowing of the member. Where its K exceeds 1, its own
 * sway load gives B2 too, and the greater of the two is put on the whole moment.
 */
final class Amplification {
    private static final double PI2 = Math.PI * Math.PI;

    private Amplification() {}

    /** The factor about one axis; infinite where the compression reaches the elastic buckling load. */
    static double factor(SteelMember m, Response response, boolean major, double compression, Working w) {
        Bracing.Column column = major ? m.bracing().major() : m.bracing().minor();
        String axis = major ? "x" : "y";
        if (column.length() == 0) {
            return w.know("B" + axis, 1, NUMBER);
        }
        w.heading(text(major ? "heading.amplifyMajor" : "heading.amplifyMinor"));
        SectionProperties p = m.section().properties();
        double euler = PI2 * m.section().e() * (major ? p.i33() : p.i22()) / (column.length() * column.length());
        w.know("Pmax", compression, FORCE);
        w.know("L" + axis, column.length(), LENGTH);
        double k1 = w.know("K1", Math.min(1, column.k()), NUMBER);
        double pe1 = w.step("Pe1", "π^2*E*I#/(K1*L#)^2".replace("#", axis), euler / (k1 * k1), FORCE, "A-8-5");
        if (compression >= euler / (column.k() * column.k())) {
            return Double.POSITIVE_INFINITY;
        }
        double b1 = Math.max(1, cm(m, response, major, column, w) / (1 - compression / pe1));
        w.step("B1", "max(Cm/(1 - Pmax/Pe1), 1)", b1, NUMBER, "A-8-3");
        if (column.k() <= 1) {
            return w.step("B" + axis, "B1", b1, NUMBER, "");
        }
        w.know("K" + axis, column.k(), NUMBER);
        double pe2 = w.step("Pe2", "Pe1/K" + axis + "^2", euler / (column.k() * column.k()), FORCE, "");
        double b2 = w.step("B2", "1/(1 - Pmax/Pe2)", 1 / (1 - compression / pe2), NUMBER, "A-8-6");
        return w.step("B" + axis, "max(B1, B2)", Math.max(b1, b2), NUMBER, "");
    }

    /** A-8-4 holds between two braces with no load in between. Anywhere else Cm is 1, as 8.2.1(b) allows. */
    private static double cm(SteelMember m, Response response, boolean major, Bracing.Column column, Working w) {
        Span span = column.span();
        boolean oneSpan =
                m.member().spans(major ? Span.Hold.ALONG_2 : Span.Hold.ALONG_3).size() == 1;
        if (oneSpan
                && !(m.section().profile() instanceof Profile.Angle)
                && response.isConcurrent()
                && !span.isCantilever()
                && Math.abs(column.length() - span.length()) < JointIndex.TOLERANCE) {
            Diagram moment = m.member().alongLine(response, major ? InternalForce.M3 : InternalForce.M2);
            double from = span.from() - m.member().lineStart();
            double start = moment.at(from + 1e-12 * span.length());
            double end = moment.at(from + (1 - 1e-12) * span.length());
            double greater = Math.max(Math.abs(start), Math.abs(end));
            DoubleUnaryOperator bulge =
                    x -> Math.abs(moment.at(x) - start - (end - start) * (x - from) / span.length());
            var inside = new Stations(from + 1e-9, from + span.length() - 1e-9)
                    .evenly(4)
                    .breaksOf(moment);
            if (inside.greatest(bulge).value() < 1e-6 * greater) {
                // M1 / M2 is positive in reverse curvature.
                double m2 = w.know("M2", greater, MOMENT);
                double m1 = w.know("M1", -start * end / greater, MOMENT);
                return w.step("Cm", "0.6 - 0.4*M1/M2", 0.6 - 0.4 * m1 / m2, NUMBER, "A-8-4");
            }
        }
        return w.given("Cm", 1, NUMBER);
    }
}
