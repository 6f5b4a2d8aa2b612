package org.dovela.numerics;

import java.util.Arrays;

/** Orders the few nodes of a leaf of the dissection, counting their neighbours in the separators around it too. */
final class MinimumDegree {
    private MinimumDegree() {}

    /** @param position scratch, -1 for every node before and after */
    static void order(Graph graph, int[] nodes, int[] position, int[] order, int offset) {
        long[][] adjacent = adjacency(graph, nodes, position);
        int[] degree = new int[nodes.length];
        Arrays.setAll(degree, v -> count(adjacent[v]));
        for (int step = 0; step < nodes.length; step++) {
            int pivot = 0;
            for (int v = 1; v < nodes.length; v++) {
                pivot = degree[v] < degree[pivot] ? v : pivot;
            }
            order[offset + step] = nodes[pivot];
            degree[pivot] = Integer.MAX_VALUE;
            for (int v = 0; v < nodes.length; v++) {
                if (v != pivot && (adjacent[pivot][v / Long.SIZE] & 1L << v) != 0) {
                    inherit(adjacent[v], adjacent[pivot], pivot);
                    degree[v] = count(adjacent[v]);
                }
            }
        }
    }

    /** A bit for each node's neighbours and itself: the leaf's own nodes first, then those around it. */
    private static long[][] adjacency(Graph graph, int[] nodes, int[] position) {
        int known = 0;
        for (int node : nodes) {
            position[node] = known++;
        }
        for (int node : nodes) {
            for (int e = graph.start[node]; e < graph.start[node + 1]; e++) {
                if (position[graph.neighbours[e]] < 0) {
                    position[graph.neighbours[e]] = known++;
                }
            }
        }
        long[][] adjacent = new long[nodes.length][known / Long.SIZE + 1];
        for (int v = 0; v < nodes.length; v++) {
            adjacent[v][v / Long.SIZE] |= 1L << v;
            for (int e = graph.start[nodes[v]]; e < graph.start[nodes[v] + 1]; e++) {
                adjacent[v][position[graph.neighbours[e]] / Long.SIZE] |= 1L << position[graph.neighbours[e]];
            }
        }
        for (int node : nodes) {
            position[node] = -1;
            for (int e = graph.start[node]; e < graph.start[node + 1]; e++) {
                position[graph.neighbours[e]] = -1;
            }
        }
        return adjacent;
    }

    private static void inherit(long[] heir, long[] eliminated, int pivot) {
        for (int word = 0; word < heir.length; word++) {
            heir[word] |= eliminated[word];
        }
        heir[pivot / Long.SIZE] &= ~(1L << pivot);
    }

    private static int count(long[] bits) {
        int count = 0;
        for (long word : bits) {
            count += Long.bitCount(word);
        }
        return count;
    }
}
