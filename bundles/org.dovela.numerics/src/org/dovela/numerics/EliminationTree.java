package org.dovela.numerics;

/** An elimination order of nodes, arranged so that every subtree is numbered consecutively, and its fill. */
final class EliminationTree {
    /** The node at each step. */
    final int[] order;

    /** The step of each node. */
    final int[] step;

    /** For each step, the first later step that it fills; -1 for a root. */
    final int[] parent;

    /** For each step, how many rows of the factor lie below its own block. */
    final int[] below;

    private final Graph graph;

    private EliminationTree(Graph graph, int[] order) {
        this.graph = graph;
        this.order = order;
        step = new int[order.length];
        parent = new int[order.length];
        below = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            step[order[k]] = k;
        }
        int[] ancestor = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            adopt(k, ancestor);
        }
    }

    static EliminationTree of(Sparsity sparsity, int[] order) {
        var tree = new EliminationTree(sparsity.graph, new EliminationTree(sparsity.graph, order).postorder());
        int[] visited = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            tree.countRow(k, sparsity.sizes[tree.order[k]], visited);
        }
        return tree;
    }

    /** Liu's algorithm: step k becomes the parent of the roots that its earlier neighbours lead to. */
    private void adopt(int k, int[] ancestor) {
        parent[k] = -1;
        ancestor[k] = -1;
        for (int e = graph.start[order[k]]; e < graph.start[order[k] + 1]; e++) {
            int i = step[graph.neighbours[e]];
            while (i >= 0 && i < k) {
                int next = ancestor[i];
                ancestor[i] = k;
                if (next < 0) {
                    parent[i] = k;
                }
                i = next;
            }
        }
    }

    /** Row k of the factor is filled along the paths from its earlier neighbours up to k. */
    private void countRow(int k, int size, int[] visited) {
        for (int e = graph.start[order[k]]; e < graph.start[order[k] + 1]; e++) {
            for (int i = step[graph.neighbours[e]]; i < k && visited[i] != k; i = parent[i]) {
                visited[i] = k;
                below[i] += size;
            }
        }
    }

    private int[] postorder() {
        int count = order.length;
        int[] descendants = new int[count];
        for (int k = 0; k < count; k++) {
            if (parent[k] >= 0) {
                descendants[parent[k]] += descendants[k] + 1;
            }
        }
        // From the roots down, each subtree takes the last free places of its parent's.
        int[] free = new int[count];
        int[] result = new int[count];
        int freeAtTop = count;
        for (int k = count - 1; k >= 0; k--) {
            int place = (parent[k] < 0 ? freeAtTop : free[parent[k]]) - 1;
            if (parent[k] < 0) {
                freeAtTop = place - descendants[k];
            } else {
                free[parent[k]] = place - descendants[k];
            }
            free[k] = place;
            result[place] = order[k];
        }
        return result;
    }
}
