package org.dovela.analysis;

import org.dovela.model.Dof;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.Shell;

/** The influences of one moving case. Each is worked out when it is asked for. */
public interface Influences {
    /** Of a force at a distance from a member's end I. */
    Influence force(Member member, double station, InternalForce force);

    /** Of a reaction. */
    Influence reaction(Joint joint, Dof dof);

    /** Of a displacement. */
    Influence displacement(Joint joint, Dof dof);

    /** Of a force in a shell, at the joint of its mesh with an index. */
    Influence shell(Shell shell, int joint, ShellForce force);
}
