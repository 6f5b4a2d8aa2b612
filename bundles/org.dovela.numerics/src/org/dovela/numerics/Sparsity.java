package org.dovela.numerics;

import java.util.Arrays;

/**
 * Where a symmetric matrix has entries: a dense block for each node of a graph and for each of its edges. The unknowns
 * are numbered node by node.
 */
public final class Sparsity {
    final Graph graph;
    final int[] sizes;

    /** The first unknown of each node, and then their total. */
    final int[] first;

    final int[] nodeOf;

    /** Where each node's own block starts among the values, and then their total. */
    final int[] diagonalAt;

    /** Where the block of each edge starts. It is stored once, by rows, with the greater node's unknowns as rows. */
    final int[] edgeAt;

    /** @param sizes how many unknowns each node has, at least one */
    public Sparsity(Graph graph, int[] sizes) {
        this.graph = graph;
        this.sizes = sizes.clone();
        first = new int[sizes.length + 1];
        diagonalAt = new int[sizes.length + 1];
        edgeAt = new int[graph.neighbours.length];
        int[] nextUpper = new int[sizes.length];
        for (int node = 0; node < sizes.length; node++) {
            first[node + 1] = first[node] + sizes[node];
            int at = diagonalAt[node] + sizes[node] * sizes[node];
            int e = graph.start[node];
            for (; e < graph.start[node + 1] && graph.neighbours[e] < node; e++) {
                edgeAt[e] = at;
                edgeAt[nextUpper[graph.neighbours[e]]++] = at;
                at = Math.addExact(at, sizes[node] * sizes[graph.neighbours[e]]);
            }
            nextUpper[node] = e;
            diagonalAt[node + 1] = at;
        }
        nodeOf = new int[unknowns()];
        for (int node = 0; node < sizes.length; node++) {
            Arrays.fill(nodeOf, first[node], first[node + 1], node);
        }
    }

    public int unknowns() {
        return first[sizes.length];
    }

    /** Where the block of two nodes starts among the values. */
    int blockAt(int row, int column) {
        if (row == column) {
            return diagonalAt[row];
        }
        return edgeAt[Arrays.binarySearch(graph.neighbours, graph.start[row], graph.start[row + 1], column)];
    }
}
