package org.dovela.analysis.internal.shell;

import org.dovela.analysis.internal.Element;
import org.dovela.analysis.internal.HeldRotations;
import org.dovela.analysis.internal.Places;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.numerics.Matrix;

/** A cell of a shell's mesh. */
public record ShellElement(int[] nodes, Outline outline, ShellKernel kernel) implements Element {
    public Sheet sheet() {
        return kernel.sheet;
    }

    public LocalAxes axes() {
        return kernel.axes;
    }

    /** The share of its area that one of its corners has. */
    public double area(int corner) {
        return kernel.areas[corner];
    }

    @Override
    public double[] stiffness() {
        return kernel.stiffness.values();
    }

    /** The displacements of its nodes, less the rigid movement of the first. */
    private double[] deformations(double[] displacements) {
        Vector3 move = Vector3.of(displacements, 6 * nodes[0]);
        Vector3 turn = Vector3.of(displacements, 6 * nodes[0] + 3);
        double[] rest = new double[6 * nodes.length];
        for (int k = 1; k < nodes.length; k++) {
            Vector3.of(displacements, 6 * nodes[k])
                    .minus(move)
                    .minus(turn.cross(outline.corner(k).minus(outline.corner(0))))
                    .addTo(rest, 6 * k);
            Vector3.of(displacements, 6 * nodes[k] + 3).minus(turn).addTo(rest, 6 * k + 3);
        }
        return rest;
    }

    /** The forces that it needs at its own nodes. */
    public double[] nodalForces(double[] displacements) {
        return kernel.stiffness.times(deformations(displacements));
    }

    @Override
    public void addForces(double[] displacements, double[] forces) {
        Places.scatter(nodalForces(displacements), nodes, forces);
    }

    @Override
    public boolean resists(Vector3 direction) {
        double across = Math.abs(direction.dot(kernel.axes.axis3()));
        return across > 1e-9 && !sheet().bending().isZero()
                || across < 1 - 1e-12 && !sheet().membrane().isZero();
    }

    @Override
    public void holdRotations(HeldRotations held) {
        for (int node : nodes) {
            if (!sheet().bending().isZero()) {
                held.hold(node, kernel.axes.axis1());
                held.hold(node, kernel.axes.axis2());
            }
            if (sheet().membrane().d33() > 0) {
                held.hold(node, kernel.axes.axis3());
            }
        }
    }

    /** F11, F22, F12, M11, M22 and M12 at each corner. */
    public double[] cornerForces(double[] displacements) {
        return kernel.cornerForces.times(deformations(displacements));
    }

    /** The gradient of each corner's shape function at the centre, in local axes. */
    public Vector3[] gradients() {
        return kernel.facet.towardsCorners(0).getFirst().gradients();
    }

    /** The stiffness that its membrane forces under some displacements add, against the tilting of its fibres. */
    public Matrix geometric(double[] displacements) {
        double[] forces = cornerForces(displacements);
        int count = nodes.length;
        double[] mean = new double[3];
        for (int k = 0; k < 3 * count; k++) {
            mean[k % 3] += forces[k / 3 * 6 + k % 3] / count;
        }
        // The nodes within a level membrane have no vertical freedom, so forces on them would be lost.
        int moving = resists(Vector3.axis(2)) ? 3 : 2;
        var matrix = new Matrix(6 * count, 6 * count);
        for (Facet.Sample point : kernel.facet.integrationPoints()) {
            for (int pair = 0; pair < count * count; pair++) {
                Vector3 a = point.gradients()[pair / count];
                Vector3 b = point.gradients()[pair % count];
                double term =
                        mean[0] * a.x() * b.x() + mean[1] * a.y() * b.y() + mean[2] * (a.x() * b.y() + a.y() * b.x());
                for (int axis = 0; axis < moving; axis++) {
                    matrix.add(6 * (pair / count) + axis, 6 * (pair % count) + axis, point.area() * term);
                }
            }
        }
        return matrix;
    }
}
