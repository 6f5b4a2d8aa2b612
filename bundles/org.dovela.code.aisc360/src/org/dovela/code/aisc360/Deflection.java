package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.DISPLACEMENT;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Peak;
import org.dovela.analysis.Response;
import org.dovela.analysis.Stations;
import org.dovela.code.aisc360.settings.DeflectionLimit;
import org.dovela.design.DesignMember;
import org.dovela.design.Span;
import org.dovela.design.Span.Fixity;
import org.dovela.design.Span.Hold;
import org.dovela.design.record.Check;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Working;
import org.dovela.model.InternalForce;
import org.dovela.model.Loading;
import org.dovela.model.Member;
import org.dovela.model.geometry.Vector3;

/**
 * Chapter L. A deflection is the magnitude of the movement across the member, whatever its sign: from the chord of a
 * span, or from the root of a cantilever.
 */
final class Deflection {
    /** A deflection to set against a limit. */
    private record Measured(Response response, Span span, boolean cantilever, Peak peak) {}

    private final DesignMember member;
    private final DeflectionLimit limit;

    private Deflection(DesignMember member, DeflectionLimit limit) {
        this.member = member;
        this.limit = limit;
    }

    /** @param selected the members that the limit applies to */
    static Check check(DesignMember member, DeflectionLimit limit, Loading under, Set<Member> selected) {
        var deflection = new Deflection(member, limit);
        if (!member.results().of(under).alternatives().stream().allMatch(Response::isConcurrent)) {
            return Check.notChecked(
                    member.member().getName(), Topics.DEFLECTION, text("scope.spectrum", under.getName()));
        }
        List<Measured> all = new ArrayList<>();
        for (Response response : member.results().of(under).alternatives()) {
            if (limit.isWholeSpan()) {
                all.add(deflection.measure(response, member.spanWith(selected), Hold.ANY));
                continue;
            }
            for (Hold hold : Hold.values()) {
                member.spans(hold).forEach(span -> all.add(deflection.measure(response, span, hold)));
            }
        }
        return Check.governing(member.member().getName(), Topics.DEFLECTION, all, deflection::rate);
    }

    private Measured measure(Response response, Span span, Hold hold) {
        MemberResponse own = member.in(response);
        Vector3 start =
                own.axes().toLocal(Vector3.of(response.displacement(span.start().joint()), 0));
        Vector3 end =
                own.axes().toLocal(Vector3.of(response.displacement(span.end().joint()), 0));
        boolean tipAtEnd = isTip(response, span, hold, true, end.minus(start));
        boolean tipAtStart = !tipAtEnd && isTip(response, span, hold, false, start.minus(end));
        Vector3 first = tipAtStart ? end : start;
        Vector3 slope = tipAtStart || tipAtEnd ? Vector3.ZERO : end.minus(start).times(1 / span.length());
        Vector3 origin = first.minus(slope.times(span.from()));
        Diagram along2 = own.displacement(2).combine(1, line(own, origin.y(), slope.y()), -1);
        Diagram along3 = own.displacement(3).combine(1, line(own, origin.z(), slope.z()), -1);
        Peak peak = new Stations(Math.max(0, span.from()), Math.min(own.length(), span.to()))
                .evenly(8)
                .breaksOf(along2)
                .turnsOf(along2)
                .turnsOf(along3)
                .search(x -> Math.hypot(along2.at(x), along3.at(x)));
        return new Measured(response, span, tipAtStart || tipAtEnd, peak);
    }

    private static Diagram line(MemberResponse own, double start, double slope) {
        return new Diagram(new double[] {0, own.length()}, new double[][] {{start, slope}});
    }

    /**
     * An end that only other beams meet may rest on them or carry them. It is a tip where it does not push back against
     * its movement, and the other end does.
     */
    private boolean isTip(Response response, Span span, Hold hold, boolean atEnd, Vector3 moved) {
        Fixity fixity = (atEnd ? span.end() : span.start()).fixity();
        if (fixity != Fixity.FRAMED) {
            return fixity == Fixity.FREE && (atEnd ? span.start() : span.end()).fixity() != Fixity.FREE;
        }
        Diagram shear = member.alongLine(response, hold == Hold.ALONG_2 ? InternalForce.V2 : InternalForce.V3);
        double movement = hold == Hold.ALONG_2 ? moved.y() : moved.z();
        double onStart = -shear.at(span.from() - member.lineStart() + 1e-9) * movement;
        double onEnd = shear.at(span.to() - member.lineStart() - 1e-9) * movement;
        double onRoot = atEnd ? onStart : onEnd;
        return onRoot < 0 && (atEnd ? onEnd : onStart) > 0.1 * onRoot;
    }

    private Outcome rate(Measured measured, Working w) {
        w.note(text(
                measured.cantilever ? "note.fromRoot" : "note.fromChord",
                measured.span.start().joint().getName(),
                measured.span.end().joint().getName()));
        w.given("Δ", measured.peak.value(), DISPLACEMENT);
        double cantileverOver = limit.isSetCantileverOver() ? limit.getCantileverOver() : limit.getSpanOver() / 2;
        double length = w.know("L", measured.span.length(), LENGTH);
        double allowed = length / w.know("n", measured.cantilever ? cantileverOver : limit.getSpanOver(), NUMBER);
        if (limit.isSetAtMost()) {
            allowed = Math.min(allowed, w.know("Δabs", limit.getAtMost(), DISPLACEMENT));
        }
        w.step("Δlim", limit.isSetAtMost() ? "min(L/n, Δabs)" : "L/n", allowed, DISPLACEMENT, "L3");
        return Outcome.Rated.of("L3", measured.response, measured.peak, allowed, DISPLACEMENT);
    }
}
