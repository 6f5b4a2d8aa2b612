package org.dovela.analysis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dovela.model.InternalForce;
import org.dovela.model.Link;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.numerics.Matrix;

/**
 * Six springs at one point, on rigid arms from two nodes.
 *
 * @param deformations what gives the stretch of each spring from the twelve displacements
 */
public record LinkElement(int[] nodes, LocalAxes axes, double length, double[] springs, Matrix deformations)
        implements Element {
    static LinkElement of(Link link, Nodes nodes) {
        LocalAxes axes = LocalAxes.of(link);
        Vector3 chord = Vector3.of(link.getJ()).minus(Vector3.of(link.getI()));
        Vector3 fromI = link.getAt() == null
                ? chord.times(0.5)
                : axes.axis1().times(link.getAt().along(chord.length()));
        var deformations = new Matrix(6, 12);
        for (int k = 0; k < 6; k++) {
            Vector3 axis = axes.toGlobal(Vector3.axis(k % 3));
            axis.times(-1).addTo(deformations.values(), 12 * k + k / 3 * 3);
            axis.addTo(deformations.values(), 12 * k + 6 + k / 3 * 3);
            if (k < 3) {
                axis.cross(fromI).addTo(deformations.values(), 12 * k + 3);
                fromI.minus(chord).cross(axis).addTo(deformations.values(), 12 * k + 9);
            }
        }
        return new LinkElement(
                new int[] {nodes.of(link.getI()), nodes.of(link.getJ())},
                axes,
                chord.length(),
                new double[] {link.getU1(), link.getU2(), link.getU3(), link.getR1(), link.getR2(), link.getR3()},
                deformations);
    }

    @Override
    public double[] stiffness() {
        var diagonal = new Matrix(6, 6);
        IntStream.range(0, 6).forEach(k -> diagonal.add(k, k, springs[k]));
        return diagonal.through(deformations).values();
    }

    private double[] springForces(double[] displacements) {
        double[] ends = Places.gather(displacements, nodes);
        Vector3 shared = Vector3.of(ends, 0).times(-1);
        shared.addTo(ends, 0);
        shared.addTo(ends, 6);
        double[] forces = deformations.times(ends);
        Arrays.setAll(forces, k -> springs[k] * forces[k]);
        return forces;
    }

    /** P, V2, V3, T, M2 and M3 at the springs, with the signs of a member. */
    public double[] forces(double[] displacements) {
        double[] forces = springForces(displacements);
        forces[InternalForce.M2_VALUE] *= -1;
        return forces;
    }

    @Override
    public void addForces(double[] displacements, double[] forces) {
        Places.scatter(deformations.transposeTimes(springForces(displacements)), nodes, forces);
    }

    @Override
    public void holdRotations(HeldRotations held) {
        for (int k = 0; k < 3; k++) {
            if (springs[3 + k] > 0) {
                held.tie(nodes[0], nodes[1], axes.toGlobal(Vector3.axis(k)));
            }
        }
    }

    /** The stiffness that its axial force adds, as that of a string. One with no length adds none. */
    Matrix geometric(double[] displacements) {
        var matrix = new Matrix(12, 12);
        for (Vector3 across :
                length < JointIndex.TOLERANCE ? List.<Vector3>of() : List.of(axes.axis2(), axes.axis3())) {
            double[] sway = new double[12];
            across.times(-1).addTo(sway, 0);
            across.addTo(sway, 6);
            matrix.addProduct(springForces(displacements)[0] / length, sway, sway);
        }
        return matrix;
    }
}
