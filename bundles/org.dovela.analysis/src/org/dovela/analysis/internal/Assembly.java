package org.dovela.analysis.internal;

import org.dovela.model.geometry.Vector3;
import org.dovela.numerics.SymmetricMatrix;

/** Assembles the stiffness matrix. */
final class Assembly {
    /** The spring on a rotation that may be idle, as a part of the joint's stiffness. */
    private static final double IDLE_SPRING = 1e-9;

    private Assembly() {}

    static SymmetricMatrix stiffness(Structure structure, Freedoms freedoms) {
        var matrix = new SymmetricMatrix(freedoms.sparsity());
        var held = new HeldRotations(structure.nodeCount());
        double[] turning = new double[structure.nodeCount()];
        for (Element element : structure.elements()) {
            int[] nodes = element.nodes();
            double[] stiffness = element.stiffness();
            freedoms.add(matrix, nodes, stiffness);
            element.holdRotations(held);
            for (int row = 0; row < 6 * nodes.length; row++) {
                turning[nodes[row / 6]] += row % 6 < 3 ? 0 : stiffness[row * (6 * nodes.length + 1)];
            }
        }
        Ground ground = structure.ground();
        for (int place = 0; place < 6 * structure.nodeCount(); place++) {
            if (place % 6 >= 3 && (ground.isStill(place) || ground.spring(place) > 0)) {
                held.hold(place / 6, Vector3.axis(place % 3));
            }
        }
        held.propagate();
        for (int node = 0; node < structure.nodeCount(); node++) {
            if (ground.holds(node) || !held.isHeld(node)) {
                freedoms.add(matrix, new int[] {node}, springs(node, ground, held, turning[node]));
            }
        }
        return matrix;
    }

    private static double[] springs(int node, Ground ground, HeldRotations held, double turning) {
        double[] springs = new double[36];
        for (int dof = 0; dof < 6; dof++) {
            springs[7 * dof] = ground.spring(6 * node + dof);
        }
        for (int axis = 0; axis < 3 && !held.isHeld(node); axis++) {
            held.unheld(node, Vector3.axis(axis))
                    .times(IDLE_SPRING * Math.max(turning, 1))
                    .addTo(springs, 6 * (3 + axis) + 3);
        }
        return springs;
    }
}
