package org.dovela.analysis.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dovela.model.geometry.Vector3;

/**
 * Finds the rotations that are certainly held. The others may be idle, as at the joints of a truss: free, but moving
 * no joint. Those get a spring so soft that iterative refinement removes its effect, and that makes them zero.
 */
public final class HeldRotations {
    private static final double INDEPENDENT = 1e-3;

    /** Two nodes whose rotations about a direction are held to each other, but not to the ground. */
    private record Tie(int other, Vector3 about) {}

    /** For each node, up to three perpendicular directions. */
    private final Vector3[] basis;

    private final byte[] rank;
    private final Map<Integer, List<Tie>> ties = new HashMap<>();

    HeldRotations(int nodes) {
        basis = new Vector3[3 * nodes];
        rank = new byte[nodes];
    }

    /** Says that a node cannot turn about a unit direction without straining something; true if that is news. */
    public boolean hold(int node, Vector3 about) {
        if (rank[node] == 3) {
            return false;
        }
        Vector3 rest = unheld(node, about);
        if (rest.length() < INDEPENDENT) {
            return false;
        }
        basis[3 * node + rank[node]++] = rest.unit();
        return true;
    }

    /** Says that two nodes turn together about a unit direction. */
    public void tie(int first, int second, Vector3 about) {
        if (rank[first] < 3 || rank[second] < 3) {
            ties.computeIfAbsent(first, _ -> new ArrayList<>()).add(new Tie(second, about));
            ties.computeIfAbsent(second, _ -> new ArrayList<>()).add(new Tie(first, about));
        }
    }

    /** Passes what is held along the ties. */
    void propagate() {
        Deque<Integer> changed = new ArrayDeque<>(ties.keySet());
        while (!changed.isEmpty()) {
            int node = changed.pop();
            for (Tie tie : ties.get(node)) {
                if (unheld(node, tie.about).length() < 1e-9 && hold(tie.other, tie.about)) {
                    changed.push(tie.other);
                }
            }
        }
    }

    boolean isHeld(int node) {
        return rank[node] == 3;
    }

    /** The part of a rotation that is not certainly held. */
    Vector3 unheld(int node, Vector3 about) {
        Vector3 rest = about;
        for (int k = 0; k < rank[node]; k++) {
            rest = rest.across(basis[3 * node + k]);
        }
        return rest;
    }
}
