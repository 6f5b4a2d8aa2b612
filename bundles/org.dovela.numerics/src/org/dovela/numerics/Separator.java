package org.dovela.numerics;

import java.util.Arrays;

/** A set of nodes that parts a graph in two, improved by the moves of Fiduccia and Mattheyses. */
final class Separator {
    /** The side of the nodes in the separator itself; the two parts are 0 and 1. */
    static final byte CUT = 2;

    private static final double LARGEST_PART = 0.72;

    private final WeightedGraph graph;
    private final byte[] side;
    private final int[] weight = new int[3];
    private final GainHeap[] heaps;

    /** Each change since the best state, as node * 4 + its side before, so that they can be undone. */
    private int[] log = new int[64];

    private int logged;

    Separator(WeightedGraph graph, byte[] side) {
        this.graph = graph;
        this.side = side;
        heaps = new GainHeap[] {new GainHeap(side.length), new GainHeap(side.length)};
        for (int v = 0; v < side.length; v++) {
            weight[side[v]] += graph.weights()[v];
        }
    }

    /** Grows part 0 along a breadth-first order, and stops where its front makes the best separator. */
    static Separator grown(WeightedGraph graph, int[] order) {
        byte[] side = new byte[graph.size()];
        Arrays.fill(side, (byte) 1);
        var separator = new Separator(graph, side);
        double least = Double.POSITIVE_INFINITY;
        int limit = (int) (LARGEST_PART * graph.totalWeight());
        for (int i = 0; i < order.length && separator.weight[0] <= limit; i++) {
            separator.absorb(order[i]);
            if (separator.cost() <= least) {
                least = separator.cost();
                separator.logged = 0;
            }
        }
        separator.undo();
        return separator;
    }

    private void absorb(int v) {
        assign(v, 0);
        for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
            if (side[graph.neighbours()[e]] == 1) {
                assign(graph.neighbours()[e], CUT);
            }
        }
    }

    byte[] sides() {
        return side;
    }

    /** The separator's weight for the parts that it makes: small where it is light and they are even. */
    double cost() {
        return weight[0] == 0 || weight[1] == 0
                ? Double.POSITIVE_INFINITY
                : (weight[CUT] + 0.5) / ((double) weight[0] * weight[1]);
    }

    Separator refined() {
        int passes = 8;
        while (passes-- > 0 && pass()) {
            heaps[0].clear();
            heaps[1].clear();
        }
        return this;
    }

    /** Moves nodes out of the separator, through worse states too, and goes back to the best state met. */
    private boolean pass() {
        boolean[] moved = new boolean[side.length];
        int boundary = 0;
        for (int v = 0; v < side.length; v++) {
            if (side[v] == CUT) {
                offer(v);
                boundary++;
            }
        }
        double before = cost();
        double least = before;
        int limit = (int) (LARGEST_PART * (weight[0] + weight[1] + weight[CUT]));
        int patience = Math.min(2 * boundary, 300);
        logged = 0;
        for (int idle = 0; idle < patience && !heaps[0].isEmpty(); idle++) {
            int to = nextSide(limit);
            moved[heaps[to].top()] = true;
            move(heaps[to].top(), to, moved);
            if (cost() < least) {
                least = cost();
                logged = 0;
                idle = 0;
            }
        }
        undo();
        return least < before * 0.999;
    }

    private int nextSide(int limit) {
        int lighter = weight[0] <= weight[1] ? 0 : 1;
        boolean heavierGains = heaps[1 - lighter].topGain() > heaps[lighter].topGain();
        return heavierGains && weight[1 - lighter] < limit ? 1 - lighter : lighter;
    }

    /** Moving a node to one part pulls its neighbours in the other part into the separator. */
    private void move(int v, int to, boolean[] moved) {
        int[] start = graph.start();
        int[] neighbours = graph.neighbours();
        heaps[0].remove(v);
        heaps[1].remove(v);
        assign(v, to);
        for (int e = start[v]; e < start[v + 1]; e++) {
            int u = neighbours[e];
            if (side[u] == CUT) {
                heaps[1 - to].change(u, -graph.weights()[v]);
            } else if (side[u] != to) {
                assign(u, CUT);
                for (int f = start[u]; f < start[u + 1]; f++) {
                    heaps[to].change(neighbours[f], graph.weights()[u]);
                }
                if (!moved[u]) {
                    offer(u);
                }
            }
        }
    }

    private void offer(int v) {
        int in0 = 0;
        int in1 = 0;
        for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
            int u = graph.neighbours()[e];
            in0 += side[u] == 0 ? graph.weights()[u] : 0;
            in1 += side[u] == 1 ? graph.weights()[u] : 0;
        }
        heaps[0].insert(v, graph.weights()[v] - in1);
        heaps[1].insert(v, graph.weights()[v] - in0);
    }

    private void assign(int v, int to) {
        if (logged == log.length) {
            log = Arrays.copyOf(log, 2 * logged);
        }
        log[logged++] = v * 4 + side[v];
        place(v, to);
    }

    private void undo() {
        while (logged > 0) {
            logged--;
            place(log[logged] / 4, log[logged] % 4);
        }
    }

    private void place(int v, int to) {
        weight[side[v]] -= graph.weights()[v];
        weight[to] += graph.weights()[v];
        side[v] = (byte) to;
    }
}
