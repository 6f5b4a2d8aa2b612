package org.dovela.design;

import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.MemberDesign;
import org.dovela.model.sections.CrossSection;

/** A member with all that a check needs to know of it. Stations are distances from its end I. */
public interface DesignMember {
    /** The member in the model. */
    Member member();

    /** Its shape and properties. */
    CrossSection section();

    /** Its length. */
    double length();

    /** What the model states of its bracing and its connections, all entries merged. */
    MemberDesign design();

    /** The results of the whole model. */
    Results results();

    /** The responses that strength is checked under: one for each strength combination. There is at least one. */
    List<Response> strength();

    /** Its forces and deflections in a response. */
    MemberResponse in(Response response);

    /**
     * The spans that it is part of, between the joints that the framing holds in a direction. A span runs on into the
     * members in line with it, through every joint that is not held.
     */
    List<Span> spans(Span.Hold hold);

    /** The one span that it makes with those of some members that are in line with it. */
    Span spanWith(Set<Member> members);

    /** The response of the line that holds its spans, in its axes. Station 0 of a diagram is at {@link #lineStart()}. */
    MemberResponse line(Response response);

    /** One force along that line. */
    default Diagram alongLine(Response response, InternalForce force) {
        return line(response).force(force);
    }

    /** The joints of that line, by their stations. */
    NavigableMap<Double, Joint> lineJoints();

    /** Where the line of members that holds its spans starts: 0, or before its end I. */
    double lineStart();
}
