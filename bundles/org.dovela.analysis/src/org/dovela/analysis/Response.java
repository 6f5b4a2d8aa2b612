package org.dovela.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.dovela.model.Dof;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.Link;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.Nature;
import org.dovela.model.SectionCut;
import org.dovela.model.Shell;

/** The displacements and forces under one set of loads, in SI units. */
public interface Response {
    /** The case or combination, as precisely as it can be named. */
    String name();

    /** Translations and rotations in global axes, in the order of {@link Dof}. */
    double[] displacement(Joint joint);

    /** What supports and springs apply to a joint, in global axes and in the order of {@link Dof}. */
    double[] reaction(Joint joint);

    /** The sum of all reactions, with moments about the origin. */
    double[] baseReaction();

    /** The forces and deflections along a member. */
    MemberResponse member(Member member);

    /**
     * Forces that act together at some stations of a member. A moving load gives several at each: those that go with its
     * extreme of each force. A sum with a spectrum gives every sign of the two moments.
     */
    default List<SectionForces> sections(Member member, double[] stations) {
        MemberResponse own = member(member);
        return Arrays.stream(stations)
                .mapToObj(station -> SectionForces.of(own, station))
                .toList();
    }

    /** The forces in a link, in the order of {@link InternalForce}. */
    double[] link(Link link);

    /** Every {@link ShellForce} at every joint of a shell's mesh. */
    double[] shell(Shell shell);

    /** The forces that cross a cut, in the order of {@link InternalForce}, as in a member along its normal. */
    double[] cut(SectionCut cut);

    /** The factor on each pattern that acts in it. */
    Map<LoadPattern, Double> factors();

    /** The patterns that act in it. */
    default Set<LoadPattern> patterns() {
        return factors().keySet();
    }

    /** Whether an earthquake acts in it, as a pattern or as a spectrum. */
    default boolean isSeismic() {
        return !isConcurrent() || patterns().stream().anyMatch(pattern -> pattern.getNature() == Nature.EARTHQUAKE);
    }

    /** Whether its values exist together. Those of a spectrum or a moving load do not, so none may be worked out from others. */
    boolean isConcurrent();

    /** Whether all of it includes the effect of axial forces. */
    boolean isSecondOrder();

    /** Any values that are linear in a concurrent response. A spectrum combines them mode by mode. A moving load
     * gives the extreme of each, which within a loaded member is exact only at its ends and at cuts. */
    default double[] measure(Function<Response, double[]> linear) {
        return linear.apply(this);
    }

    /** How far one joint moves from another along X and Y. */
    default double[] drift(Joint lower, Joint upper) {
        return measure(response -> {
            double[] below = response.displacement(lower);
            double[] above = response.displacement(upper);
            return new double[] {above[0] - below[0], above[1] - below[1]};
        });
    }

    /** Itself; or with a spectrum, a response for each sign that the two moments can have beside its axial force. */
    default List<Response> signs() {
        return List.of(this);
    }
}
