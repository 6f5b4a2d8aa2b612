package org.dovela.numerics;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;

/** A fill-reducing order: number a separator last, and order each of the parts that it leaves in the same way. */
final class NestedDissection {
    private static final int LEAF = 64;
    private static final int HUB = 30;
    private static final int COARSEST = 80;

    private final Graph graph;
    private final int[] weights;
    private final int[] order;
    private final int[] position;

    private NestedDissection(Graph graph, int[] weights) {
        this.graph = graph;
        this.weights = weights;
        order = new int[graph.size()];
        position = new int[graph.size()];
        Arrays.fill(position, -1);
    }

    /** The nodes in the order of their elimination. The weight of a node is its number of unknowns. */
    static int[] order(Graph graph, int[] weights) {
        var dissection = new NestedDissection(graph, weights);
        int[] nodes = new int[graph.size()];
        byte[] hub = new byte[graph.size()];
        // The node of a diaphragm touches a whole floor. It would hide every separator, so it goes last.
        double many = HUB + 5.0 * graph.neighbours.length / Math.max(1, graph.size());
        for (int node = 0; node < nodes.length; node++) {
            nodes[node] = node;
            hub[node] = (byte) (graph.start[node + 1] - graph.start[node] > many ? 1 : 0);
        }
        int[] hubs = select(nodes, hub, 1);
        System.arraycopy(hubs, 0, dissection.order, nodes.length - hubs.length, hubs.length);
        dissection.dissect(select(nodes, hub, 0), 0);
        return dissection.order;
    }

    private void dissect(int[] nodes, int offset) {
        if (nodes.length <= LEAF) {
            MinimumDegree.order(graph, nodes, position, order, offset);
            return;
        }
        byte[] side = separate(WeightedGraph.induced(graph, weights, nodes, position));
        int[] first = select(nodes, side, 0);
        int[] second = select(nodes, side, 1);
        if (first.length == 0 || second.length == 0) {
            // Nearly every node touches every other, so any order is as good.
            System.arraycopy(nodes, 0, order, offset, nodes.length);
            return;
        }
        int[] cut = select(nodes, side, Separator.CUT);
        System.arraycopy(cut, 0, order, offset + first.length + second.length, cut.length);
        dissect(first, offset);
        dissect(second, offset + first.length);
    }

    private static int[] select(int[] nodes, byte[] side, int wanted) {
        int[] selected = new int[nodes.length];
        int count = 0;
        for (int i = 0; i < nodes.length; i++) {
            if (side[i] == wanted) {
                selected[count++] = nodes[i];
            }
        }
        return Arrays.copyOf(selected, count);
    }

    /**
     * The better of two kinds of separator. Multilevel ones suit irregular graphs. Breadth-first fronts find the
     * diagonal planes of a regular frame, which have fewer joints than its storeys.
     */
    private static byte[] separate(WeightedGraph part) {
        var random = new SplittableRandom(part.size());
        Separator front = bestFront(part, 3, random).refined();
        Separator multilevel = multilevel(part, Math.max(1, 3 * part.totalWeight() / (2 * COARSEST)), random);
        return (front.cost() <= multilevel.cost() ? front : multilevel).sides();
    }

    private static Separator bestFront(WeightedGraph part, int tries, SplittableRandom random) {
        Separator best = null;
        for (int i = 0; i < tries; i++) {
            int far = part.breadthFirst(random.nextInt(part.size()))[part.size() - 1];
            Separator grown = Separator.grown(part, part.breadthFirst(far));
            best = best == null || grown.cost() < best.cost() ? grown : best;
        }
        return Objects.requireNonNull(best);
    }

    private static Separator multilevel(WeightedGraph part, int heaviest, SplittableRandom random) {
        WeightedGraph.Coarsening coarser = part.size() > COARSEST ? part.coarsen(heaviest, random) : null;
        if (coarser == null || coarser.graph().size() > 0.9 * part.size()) {
            return bestFront(part, 4, random).refined();
        }
        byte[] coarse = multilevel(coarser.graph(), heaviest, random).sides();
        byte[] side = new byte[part.size()];
        for (int v = 0; v < side.length; v++) {
            side[v] = coarse[coarser.parent()[v]];
        }
        return new Separator(part, side).refined();
    }
}
