package org.dovela.numerics;

import java.util.Arrays;

/** An undirected graph with no loops or repeated edges. In a stiffness matrix a node is a joint. */
public final class Graph {
    /** The neighbours of node v are {@code neighbours[start[v]]} up to {@code neighbours[start[v + 1]]}. */
    final int[] start;

    final int[] neighbours;

    private Graph(int[] start, int[] neighbours) {
        this.start = start;
        this.neighbours = neighbours;
    }

    int size() {
        return start.length - 1;
    }

    /** Collects edges in any order, repeats included. */
    public static final class Builder {
        private final int nodes;
        private int[] ends = new int[64];
        private int count;

        public Builder(int nodes) {
            this.nodes = nodes;
        }

        public void connect(int a, int b) {
            if (a != b) {
                if (count == ends.length) {
                    ends = Arrays.copyOf(ends, 2 * count);
                }
                ends[count++] = a;
                ends[count++] = b;
            }
        }

        /** The graph, with each node's neighbours in ascending order. */
        public Graph build() {
            int[] start = new int[nodes + 1];
            for (int i = 0; i < count; i++) {
                start[ends[i] + 1]++;
            }
            for (int node = 0; node < nodes; node++) {
                start[node + 1] += start[node];
            }
            int[] next = start.clone();
            int[] neighbours = new int[count];
            for (int i = 0; i < count; i++) {
                neighbours[next[ends[i]]++] = ends[i ^ 1];
            }
            int kept = 0;
            for (int node = 0; node < nodes; node++) {
                int from = start[node];
                Arrays.sort(neighbours, from, next[node]);
                start[node] = kept;
                for (int i = from; i < next[node]; i++) {
                    if (kept == start[node] || neighbours[kept - 1] != neighbours[i]) {
                        neighbours[kept++] = neighbours[i];
                    }
                }
            }
            start[nodes] = kept;
            return new Graph(start, Arrays.copyOf(neighbours, kept));
        }
    }
}
