package org.dovela.analysis;

import java.util.Arrays;

/**
 * The forces per width in a shell, in its local axes and with SAP2000's signs: F is positive in tension, M where it
 * compresses the +3 face, and V13 = -∂M11/∂x1 - ∂M12/∂x2.
 */
public enum ShellForce {
    F11,
    F22,
    F12,
    M11,
    M22,
    M12,
    V13,
    V23;

    /** This force at each joint of a mesh, out of all that {@link Response#shell} gives. */
    public double[] in(double[] forces) {
        int joints = forces.length / values().length;
        return Arrays.copyOfRange(forces, ordinal() * joints, (ordinal() + 1) * joints);
    }
}
