package org.dovela.analysis;

import java.util.Set;
import org.dovela.model.Dof;
import org.dovela.model.Joint;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;

/** The displacements and forces that exist together under one set of loads, in SI units. */
public interface Response {
    /** The case or combination, as precisely as it can be named. */
    String name();

    /** Translations and rotations in global axes, in the order of {@link Dof}. */
    double[] displacement(Joint joint);

    /** What supports and springs apply to a joint, in global axes and in the order of {@link Dof}. */
    double[] reaction(Joint joint);

    /** The forces and deflections along a member. */
    MemberResponse member(Member member);

    /** The patterns that act in it. */
    Set<LoadPattern> patterns();
}
