package org.dovela.analysis.internal;

import org.dovela.model.geometry.Vector3;

/** A piece of the structure between nodes. Vectors over the structure hold six values a node, in global axes. */
public interface Element {
    /** Its nodes. */
    int[] nodes();

    /** Its stiffness in global axes, by rows, six for each of its nodes. */
    double[] stiffness();

    /**
     * Adds the forces that it needs at its nodes to take up the given displacements. They are worked out from its
     * deformations, so that a rigid movement, however large, gives none.
     */
    void addForces(double[] displacements, double[] forces);

    /** Whether it has any stiffness along a global axis. A level membrane has none along Z. */
    default boolean resists(Vector3 direction) {
        return true;
    }

    /** Says which rotations of its nodes it holds. */
    void holdRotations(HeldRotations held);
}
