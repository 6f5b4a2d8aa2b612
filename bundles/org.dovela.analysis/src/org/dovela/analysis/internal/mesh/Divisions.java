package org.dovela.analysis.internal.mesh;

import java.util.stream.IntStream;
import org.dovela.model.Shell;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.derived.Outline;

/**
 * How finely a shell is meshed along the first and the second side.
 *
 * @param stated whether the shell states these counts, so that its grid is not drawn through the joints in it
 */
record Divisions(double first, double second, boolean stated, double cellSize) {
    /** With no size stated, an element is no longer than this, in metres, nor than a sixth of its side. */
    private static final double USUAL_SIZE = 1;

    private static final double FEWEST = 6;

    static Divisions of(Shell shell) {
        Outline outline = Outline.of(shell);
        boolean triangle = outline.corners().size() == 3;
        double along = Math.max(outline.side(0).length(), outline.side(2).length());
        double across = Math.max(outline.side(1).length(), outline.side(3).length());
        double first = shell.isSetDivisions1() ? shell.getDivisions1() : count(shell, along);
        double second = shell.isSetDivisions1() ? shell.getDivisions2() : count(shell, across);
        double most = Math.max(first, second);
        double shortest = IntStream.range(0, 4)
                .mapToDouble(k -> outline.side(k).length() / (triangle ? most : k % 2 == 0 ? first : second))
                .min()
                .orElseThrow();
        return new Divisions(triangle ? most : first, triangle ? most : second, shell.isSetDivisions1(), shortest);
    }

    /** By default an even number, which puts a node at midspan. It depends on the length alone, so neighbours match. */
    private static double count(Shell shell, double length) {
        return shell.isSetMeshSize()
                ? Math.max(1, Math.ceil(length / shell.getMeshSize() - 1e-6))
                : Math.max(FEWEST, 2 * Math.ceil(length / (2 * USUAL_SIZE) - 1e-6));
    }

    /** Points nearer than this are the same place. */
    double tolerance() {
        return Math.min(JointIndex.TOLERANCE, cellSize / 100);
    }
}
