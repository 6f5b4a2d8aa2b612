package org.dovela.numerics;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A graph whose nodes and edges have weights: a part of a {@link Graph}, or a coarser picture of one. */
record WeightedGraph(int[] start, int[] neighbours, int[] edgeWeights, int[] weights) {
    /** A coarser graph and, for each node of the finer one, the node that it went into. */
    record Coarsening(WeightedGraph graph, int[] parent) {}

    int size() {
        return weights.length;
    }

    int totalWeight() {
        int total = 0;
        for (int weight : weights) {
            total += weight;
        }
        return total;
    }

    /**
     * The part of a graph that some nodes span.
     *
     * @param position scratch, -1 for every node before and after
     */
    static WeightedGraph induced(Graph graph, int[] allWeights, int[] nodes, int[] position) {
        int edges = 0;
        for (int i = 0; i < nodes.length; i++) {
            position[nodes[i]] = i;
            edges += graph.start[nodes[i] + 1] - graph.start[nodes[i]];
        }
        int[] start = new int[nodes.length + 1];
        int[] neighbours = new int[edges];
        int[] weights = new int[nodes.length];
        int count = 0;
        for (int i = 0; i < nodes.length; i++) {
            for (int e = graph.start[nodes[i]]; e < graph.start[nodes[i] + 1]; e++) {
                if (position[graph.neighbours[e]] >= 0) {
                    neighbours[count++] = position[graph.neighbours[e]];
                }
            }
            start[i + 1] = count;
            weights[i] = allWeights[nodes[i]];
        }
        for (int node : nodes) {
            position[node] = -1;
        }
        int[] edgeWeights = new int[count];
        Arrays.fill(edgeWeights, 1);
        return new WeightedGraph(start, neighbours, edgeWeights, weights);
    }

    /** Merges pairs of nodes along heavy edges, which about halves the graph. */
    Coarsening coarsen(int heaviest, SplittableRandom random) {
        int[] mate = match(heaviest, random);
        int[] parent = new int[size()];
        int coarse = 0;
        for (int v = 0; v < size(); v++) {
            parent[v] = mate[v] < v ? parent[mate[v]] : coarse++;
        }
        var merged =
                new WeightedGraph(new int[coarse + 1], new int[start[size()]], new int[start[size()]], new int[coarse]);
        int[] slot = new int[coarse];
        Arrays.fill(slot, -1);
        for (int v = 0; v < size(); v++) {
            if (mate[v] >= v) {
                merged.start[parent[v] + 1] = merged.start[parent[v]];
                mergeInto(merged, v, parent, slot);
            }
            if (mate[v] > v) {
                mergeInto(merged, mate[v], parent, slot);
            }
        }
        return new Coarsening(merged, parent);
    }

    private void mergeInto(WeightedGraph merged, int v, int[] parent, int[] slot) {
        int node = parent[v];
        merged.weights[node] += weights[v];
        for (int e = start[v]; e < start[v + 1]; e++) {
            int other = parent[neighbours[e]];
            if (other != node) {
                if (slot[other] < merged.start[node]) {
                    slot[other] = merged.start[node + 1]++;
                    merged.neighbours[slot[other]] = other;
                }
                merged.edgeWeights[slot[other]] += edgeWeights[e];
            }
        }
    }

    private int[] match(int heaviest, SplittableRandom random) {
        int[] visit = new int[size()];
        for (int i = 0; i < visit.length; i++) {
            int j = random.nextInt(i + 1);
            visit[i] = visit[j];
            visit[j] = i;
        }
        int[] mate = new int[size()];
        Arrays.fill(mate, -1);
        for (int v : visit) {
            if (mate[v] < 0) {
                int best = heaviestFreeNeighbour(v, mate, heaviest - weights[v]);
                mate[v] = best;
                mate[best] = v;
            }
        }
        return mate;
    }

    private int heaviestFreeNeighbour(int v, int[] mate, int room) {
        int best = v;
        int bestWeight = 0;
        for (int e = start[v]; e < start[v + 1]; e++) {
            if (mate[neighbours[e]] < 0 && edgeWeights[e] > bestWeight && weights[neighbours[e]] <= room) {
                best = neighbours[e];
                bestWeight = edgeWeights[e];
            }
        }
        return best;
    }

    /** Every node in breadth-first order from one; then likewise from the next that was not reached. */
    int[] breadthFirst(int root) {
        int[] queue = new int[size()];
        boolean[] seen = new boolean[size()];
        int tail = 0;
        int unseen = 0;
        for (int head = 0; head < queue.length; head++) {
            if (head == tail) {
                while (seen[unseen]) {
                    unseen++;
                }
                queue[tail] = head == 0 ? root : unseen;
                seen[queue[tail++]] = true;
            }
            for (int e = start[queue[head]]; e < start[queue[head] + 1]; e++) {
                if (!seen[neighbours[e]]) {
                    seen[neighbours[e]] = true;
                    queue[tail++] = neighbours[e];
                }
            }
        }
        return queue;
    }
}
