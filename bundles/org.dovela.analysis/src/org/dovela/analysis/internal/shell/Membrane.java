package org.dovela.analysis.internal.shell;

import java.util.List;
import org.dovela.model.geometry.Vector3;
import org.dovela.numerics.Matrix;

/**
 * A facet in its plane. A quadrilateral has Wilson and Taylor's incompatible modes, so it bends exactly. The drilling
 * rotation is tied to the rotation of the material, after Hughes and Brezzi. Columns are the six local freedoms a node.
 */
final class Membrane {
    private final Facet facet;
    private final int size;
    private final Matrix law;
    private final Matrix stiffness;
    /** The amplitudes of the incompatible modes that the displacements cause, with the opposite sign. */
    private final Matrix bubbles;

    Membrane(Facet facet, Sheet sheet) {
        this.facet = facet;
        size = 6 * facet.corners();
        law = sheet.membrane().matrix();
        List<Facet.Sample> points = facet.integrationPoints();
        int all = size + 2 * points.getFirst().bubbles().length;
        double area = points.stream().mapToDouble(Facet.Sample::area).sum();
        // Much more than the bending stiffness would lock a thin curved shell, whose facets meet at an angle.
        double drilling = sheet.membrane().d33() * Math.min(1, 25 * sheet.thickness() * sheet.thickness() / area);
        var whole = new Matrix(all, all);
        for (Facet.Sample point : points) {
            Matrix strains = strains(point);
            Matrix slip = strains.part(3, 4, 0, all);
            whole.add(point.area(), law.through(strains.part(0, 3, 0, all)))
                    .add(point.area() * drilling, slip.transposeTimes(slip));
        }
        bubbles = whole.part(size, all, 0, size);
        whole.part(size, all, size, all).solve(bubbles);
        stiffness = whole.part(0, size, 0, size)
                .add(-1, whole.part(0, size, size, all).times(bubbles));
    }

    /** The three strains, and the rotation of the material less that of the nodes. */
    private Matrix strains(Facet.Sample point) {
        var strains = new Matrix(4, size + 2 * point.bubbles().length);
        for (int k = 0; k < facet.corners(); k++) {
            addGradient(strains, 6 * k, point.gradients()[k]);
            strains.add(3, 6 * k + 5, -point.shapes()[k]);
        }
        for (int k = 0; k < point.bubbles().length; k++) {
            addGradient(strains, size + 2 * k, point.bubbles()[k]);
        }
        return strains;
    }

    private static void addGradient(Matrix strains, int column, Vector3 gradient) {
        strains.add(0, column, gradient.x());
        strains.add(1, column + 1, gradient.y());
        strains.add(2, column, gradient.y());
        strains.add(2, column + 1, gradient.x());
        strains.add(3, column, -gradient.y() / 2);
        strains.add(3, column + 1, gradient.x() / 2);
    }

    Matrix stiffness() {
        return stiffness;
    }

    /** What gives F11, F22 and F12 at a point. */
    Matrix forces(Facet.Sample point) {
        Matrix strains = strains(point);
        return law.times(strains.part(0, 3, 0, size)
                .add(-1, strains.part(0, 3, size, size + bubbles.rows()).times(bubbles)));
    }
}
