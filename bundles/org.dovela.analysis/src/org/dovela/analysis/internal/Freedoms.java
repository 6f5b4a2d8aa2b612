package org.dovela.analysis.internal;

import java.util.Arrays;
import org.dovela.numerics.Graph;
import org.dovela.numerics.Sparsity;
import org.dovela.numerics.SymmetricMatrix;

/** Numbers the unknowns, and carries vectors between them and the places of the structure. */
final class Freedoms {
    /** The unknown of each place; -1 where it has none. */
    private final int[] unknownOf;

    private final boolean[] connected;
    private final Sparsity sparsity;

    Freedoms(Structure structure) {
        int nodes = structure.nodeCount();
        connected = new boolean[nodes];
        for (Element element : structure.elements()) {
            for (int node : element.nodes()) {
                connected[node] = true;
            }
        }
        unknownOf = new int[6 * nodes];
        int[] blockOf = new int[nodes];
        int[] sizes = new int[nodes];
        int blocks = 0;
        int unknowns = 0;
        Ground ground = structure.ground();
        for (int node = 0; node < nodes; node++) {
            int first = unknowns;
            for (int place = 6 * node; place < 6 * node + 6; place++) {
                boolean free = !ground.isStill(place) && (connected[node] || ground.spring(place) > 0);
                unknownOf[place] = free ? unknowns++ : -1;
            }
            sizes[blocks] = unknowns - first;
            blockOf[node] = unknowns > first ? blocks++ : -1;
        }
        sparsity = new Sparsity(graph(structure, blockOf, blocks), Arrays.copyOf(sizes, blocks));
    }

    private static Graph graph(Structure structure, int[] blockOf, int blocks) {
        var graph = new Graph.Builder(blocks);
        for (Element element : structure.elements()) {
            int[] nodes = element.nodes();
            for (int a = 0; a < nodes.length; a++) {
                for (int b = 0; b < a; b++) {
                    if (blockOf[nodes[a]] >= 0 && blockOf[nodes[b]] >= 0) {
                        graph.connect(blockOf[nodes[a]], blockOf[nodes[b]]);
                    }
                }
            }
        }
        return graph.build();
    }

    Sparsity sparsity() {
        return sparsity;
    }

    /** Whether any element reaches a node. */
    boolean isConnected(int node) {
        return connected[node];
    }

    /** Whether a place moves with the unknowns. */
    boolean isFree(int place) {
        return unknownOf[place] >= 0;
    }

    /** Adds a matrix over the places of some nodes to a matrix over the unknowns. */
    void add(SymmetricMatrix matrix, int[] nodes, double[] dense) {
        int[] unknowns = new int[6 * nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            System.arraycopy(unknownOf, 6 * nodes[k], unknowns, 6 * k, 6);
        }
        matrix.add(unknowns, dense);
    }

    /** The loads on the unknowns that forces on the places amount to. */
    double[] reduce(double[] forces) {
        double[] reduced = new double[sparsity.unknowns()];
        for (int place = 0; place < unknownOf.length; place++) {
            if (unknownOf[place] >= 0) {
                reduced[unknownOf[place]] = forces[place];
            }
        }
        return reduced;
    }

    /** The displacements of the places for values of the unknowns. */
    double[] expand(double[] unknowns) {
        double[] displacements = new double[unknownOf.length];
        for (int place = 0; place < unknownOf.length; place++) {
            if (unknownOf[place] >= 0) {
                displacements[place] = unknowns[unknownOf[place]];
            }
        }
        return displacements;
    }
}
