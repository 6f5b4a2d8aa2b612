package org.dovela.design;

import java.util.List;
import java.util.function.Function;
import org.dovela.analysis.Progress;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.model.Joint;
import org.dovela.model.LimitState;
import org.dovela.model.Member;
import org.dovela.model.TypedForces;

/** An analysed model, as the codes see it. */
public interface DesignModel {
    /** Its results. */
    Results results();

    /** What a code that analyses further has to report to, so that the run can be cancelled. */
    Progress progress();

    /** A member, with its spans and its forces. There has to be a strength combination. */
    DesignMember member(Member member);

    /** The members that end at a joint or pass through it. */
    List<Member> membersAt(Joint joint);

    /** The responses to the combinations of a limit state. One with a spectrum is listed with each of its two signs. */
    List<Response> responses(LimitState state);

    /**
     * Some resultant under each combination of a limit state. With a spectrum, it takes every sign of the axial force
     * and of the bending in each plane.
     *
     * @param linear six values, as {@link org.dovela.model.InternalForce} orders and signs them, that are linear in a response
     */
    List<Forces> resultants(LimitState state, Function<Response, double[]> linear);

    /** Typed forces under each combination of a limit state, and those that are typed for that state as they stand. */
    List<Forces> typed(LimitState state, List<TypedForces> forces);
}
