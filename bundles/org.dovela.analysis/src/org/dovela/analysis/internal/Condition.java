package org.dovela.analysis.internal;

import java.util.BitSet;
import java.util.Optional;
import org.dovela.analysis.internal.frame.FrameElement;
import org.dovela.analysis.internal.shell.ShellElement;
import org.dovela.numerics.Matrix;

/**
 * What a stiffness depends on in a nonlinear analysis. It is small, and the elements are rebuilt from it.
 *
 * @param slack the frame elements that act one way and carry nothing
 * @param lifted likewise the springs
 * @param stress where the axial forces come from, in a P-Delta analysis
 */
public record Condition(BitSet slack, BitSet lifted, Optional<Stress> stress) {
    /** Everything acts both ways, and axial forces have no effect. */
    public static final Condition LINEAR = new Condition(new BitSet(), new BitSet(), Optional.empty());

    /** The part of its stiffness that a slack member or a lifted spring keeps, so that trial states can be solved. */
    static final double REMNANT = 1e-9;

    /** Loads, and the displacements under them. */
    record Stress(Loads loads, double[] displacements) {
        /** The stiffness that it adds to a cell. */
        Matrix geometric(Structure structure, int cell) {
            ShellElement element = structure.cells().get(cell);
            int size = 6 * element.nodes().length;
            return new Matrix(
                    size,
                    size,
                    loads.stressed(
                            cell,
                            displacements,
                            moved -> element.geometric(moved).values()));
        }
    }

    boolean hasContactsOf(Condition other) {
        return slack.equals(other.slack) && lifted.equals(other.lifted);
    }

    /** A frame element, slack or not, with no effect of axial force. */
    FrameElement unstressed(Structure structure, int frame) {
        return slack.get(frame)
                ? structure.frames().get(frame).slackened(REMNANT)
                : structure.frames().get(frame);
    }

    FrameElement frame(Structure structure, int frame) {
        FrameElement element = unstressed(structure, frame);
        return stress.isEmpty()
                ? element
                : element.under(element.axial(stress.get().loads.along(frame), stress.get().displacements));
    }
}
