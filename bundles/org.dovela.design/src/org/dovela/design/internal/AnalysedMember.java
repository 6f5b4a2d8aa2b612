package org.dovela.design.internal;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.design.DesignMember;
import org.dovela.design.Span;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.MemberDesign;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.query.Members;
import org.dovela.model.sections.CrossSection;

/** A member as the codes see it. It keeps what it has worked out, for one member's checks. */
final class AnalysedMember implements DesignMember {
    private final Framing framing;
    private final MemberLine line;
    private final Member member;
    private final CrossSection section;
    private final MemberDesign design;
    private final List<Response> strength;
    private final Map<Response, MemberResponse> responses = new HashMap<>();
    private final Map<Span.Hold, List<Span>> spans = new EnumMap<>(Span.Hold.class);

    AnalysedMember(
            Framing framing,
            MemberLine line,
            Member member,
            CrossSection section,
            MemberDesign design,
            List<Response> strength) {
        this.framing = framing;
        this.line = line;
        this.member = member;
        this.section = section;
        this.design = design;
        this.strength = strength;
    }

    @Override
    public Member member() {
        return member;
    }

    @Override
    public CrossSection section() {
        return section;
    }

    @Override
    public double length() {
        return Members.length(member);
    }

    @Override
    public MemberDesign design() {
        return design;
    }

    @Override
    public Results results() {
        return framing.results();
    }

    @Override
    public List<Response> strength() {
        return strength;
    }

    @Override
    public MemberResponse in(Response response) {
        return responses.computeIfAbsent(response, each -> each.member(member));
    }

    @Override
    public List<Span> spans(Span.Hold hold) {
        return spans.computeIfAbsent(
                hold,
                _ -> line.spans(hold).stream()
                        .map(span -> shifted(span, lineStart()))
                        .filter(span -> span.to() > JointIndex.TOLERANCE / 2
                                && span.from() < length() - JointIndex.TOLERANCE / 2)
                        .toList());
    }

    @Override
    public Span spanWith(Set<Member> members) {
        var whole = new MemberLine(framing, member, (next, _) -> members.contains(next));
        return shifted(whole.whole(), -whole.startOf(member));
    }

    private static Span shifted(Span span, double by) {
        return new Span(span.from() + by, span.to() + by, span.start(), span.end());
    }

    @Override
    public MemberResponse line(Response response) {
        return line.isOneMember() ? in(response) : line.in(response);
    }

    @Override
    public NavigableMap<Double, Joint> lineJoints() {
        return line.joints(lineStart());
    }

    @Override
    public double lineStart() {
        return -line.startOf(member);
    }
}
