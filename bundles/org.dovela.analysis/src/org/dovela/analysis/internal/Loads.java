package org.dovela.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.dovela.analysis.internal.frame.BeamLoad;
import org.dovela.analysis.internal.frame.FrameElement;
import org.dovela.analysis.internal.shell.ShellElement;
import org.dovela.model.geometry.Vector3;
import org.eclipse.jdt.annotation.Nullable;

/** The loads of one pattern, as they act on the structure. */
public final class Loads {
    private final Structure structure;
    private final double[] onNodes;
    private final double[] groundMoves;

    /** For each frame element, its loads; null where it has none. */
    private final List<@Nullable List<BeamLoad>> alongFrames;

    /** For each cell of the shells, its load per area. It is among the loads on the nodes too. */
    private final double[] onCells;

    /** For each cell, the strain that is free of stress. */
    private final double[] strains;

    /** No loads at all. */
    public Loads(Structure structure) {
        this.structure = structure;
        onNodes = new double[6 * structure.nodeCount()];
        groundMoves = new double[onNodes.length];
        onCells = new double[3 * structure.cells().size()];
        strains = new double[structure.cells().size()];
        alongFrames = new ArrayList<>(Collections.nCopies(structure.frames().size(), null));
    }

    public void addToNode(int node, double[] forces) {
        add(forces, onNodes, node);
    }

    void addToCell(int cell, Vector3 pressure) {
        ShellElement element = structure.cells().get(cell);
        for (int corner = 0; corner < element.nodes().length; corner++) {
            pressure.times(element.area(corner)).addTo(onNodes, 6 * element.nodes()[corner]);
        }
        pressure.addTo(onCells, 3 * cell);
    }

    void strainCell(int cell, double strain) {
        ShellElement element = structure.cells().get(cell);
        Places.scatter(
                Arrays.stream(element.nodalForces(structure.expansion()))
                        .map(force -> strain * force)
                        .toArray(),
                element.nodes(),
                onNodes);
        strains[cell] += strain;
    }

    /** Something of a cell that is linear in its displacements, without the part of them that is free of stress. */
    double[] stressed(int cell, double[] displacements, Function<double[], double[]> linear) {
        double[] whole = linear.apply(displacements);
        return strains[cell] == 0
                ? whole
                : Polynomials.combine(1, whole, -strains[cell], linear.apply(structure.expansion()));
    }

    /** Adds a multiple of other loads. */
    void addAll(double factor, Loads other) {
        Arrays.setAll(onNodes, place -> onNodes[place] + factor * other.onNodes[place]);
        Arrays.setAll(groundMoves, place -> groundMoves[place] + factor * other.groundMoves[place]);
        Arrays.setAll(onCells, k -> onCells[k] + factor * other.onCells[k]);
        Arrays.setAll(strains, k -> strains[k] + factor * other.strains[k]);
        for (int frame = 0; frame < alongFrames.size(); frame++) {
            for (BeamLoad load : other.along(frame)) {
                addToFrame(frame, load.times(factor));
            }
        }
    }

    Vector3 onCell(int cell) {
        return Vector3.of(onCells, 3 * cell);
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
    double[] nodalEquivalent(List<FrameElement> frames) {
        double[] nodal = onNodes.clone();
        for (int frame = 0; frame < alongFrames.size(); frame++) {
            if (!along(frame).isEmpty()) {
                frames.get(frame).addNodalLoads(along(frame), nodal);
            }
        }
        return nodal;
    }
}
