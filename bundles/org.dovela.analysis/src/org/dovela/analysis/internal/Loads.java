package org.dovela.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dovela.analysis.internal.frame.BeamLoad;
import org.eclipse.jdt.annotation.Nullable;

/** The loads of one pattern, as they act on the structure. */
final class Loads {
    private final Structure structure;
    private final double[] onNodes;
    private final double[] groundMoves;

    /** For each frame element, its loads; null where it has none. */
    private final List<@Nullable List<BeamLoad>> alongFrames;

    /** No loads at all. */
    Loads(Structure structure) {
        this.structure = structure;
        onNodes = new double[6 * structure.nodeCount()];
        groundMoves = new double[onNodes.length];
        alongFrames = new ArrayList<>(Collections.nCopies(structure.frames().size(), null));
    }

    void addToNode(int node, double[] forces) {
        add(forces, onNodes, node);
    }

    void moveGround(int node, double[] movement) {
        add(movement, groundMoves, node);
    }

    private static void add(double[] six, double[] vector, int node) {
        for (int dof = 0; dof < 6; dof++) {
            vector[6 * node + dof] += six[dof];
        }
    }

    void addToFrame(int frame, BeamLoad load) {
        List<BeamLoad> loads = alongFrames.get(frame);
        if (loads == null) {
            loads = new ArrayList<>(2);
            alongFrames.set(frame, loads);
        }
        loads.add(load);
    }

    /** The loads applied at the nodes themselves. */
    double[] onNodes() {
        return onNodes;
    }

    /** The movement of the ground at each place. */
    double[] groundMoves() {
        return groundMoves;
    }

    List<BeamLoad> along(int frame) {
        List<BeamLoad> loads = alongFrames.get(frame);
        return loads == null ? List.of() : loads;
    }

    /** All that the loads put on the nodes while those are held still. */
    double[] nodalEquivalent() {
        double[] nodal = onNodes.clone();
        for (int frame = 0; frame < alongFrames.size(); frame++) {
            if (!along(frame).isEmpty()) {
                structure.frames().get(frame).addNodalLoads(along(frame), nodal);
            }
        }
        return nodal;
    }
}
