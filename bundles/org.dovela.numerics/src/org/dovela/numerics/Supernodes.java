package org.dovela.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Groups the steps of an elimination whose columns have nearly the same rows, and cuts the groups into panels. */
final class Supernodes {
    private final Graph graph;
    private final EliminationTree tree;
    private final int[] firstColumn;

    /** For each step, the later steps that its finished children fill. */
    private final List<List<int[]>> inherited = new ArrayList<>();

    private final int[] seenBy;
    private final int[] found;

    Supernodes(Graph graph, EliminationTree tree, int[] firstColumn) {
        this.graph = graph;
        this.tree = tree;
        this.firstColumn = firstColumn;
        seenBy = new int[tree.order.length];
        found = new int[tree.order.length];
        for (int k = 0; k < seenBy.length; k++) {
            inherited.add(new ArrayList<>(0));
        }
    }

    Panel[] panels() {
        List<Panel> panels = new ArrayList<>();
        int from = 0;
        while (from < seenBy.length) {
            int to = end(from);
            int[] rows = rows(from, to);
            int width = firstColumn[to] - firstColumn[from];
            for (int skip = 0; skip < width; skip += Panel.WIDEST) {
                panels.add(new Panel(firstColumn[from] + skip, Math.min(Panel.WIDEST, width - skip), rows, skip));
            }
            from = to;
        }
        return panels.toArray(Panel[]::new);
    }

    /** Takes in parents while that stores few zeros: narrow panels cost more in bookkeeping than zeros in products. */
    private int end(int from) {
        double zeros = 0;
        int to = from + 1;
        for (; to < seenBy.length && tree.parent[to - 1] == to; to++) {
            int width = firstColumn[to + 1] - firstColumn[from];
            int size = firstColumn[to + 1] - firstColumn[to];
            double added = (double) (width - size) * (size + tree.below[to] - tree.below[to - 1]);
            double allowed = width <= 24 ? 0.4 : width <= 64 ? 0.12 : 0.03;
            if (added > 0 && zeros + added > allowed * width * (tree.below[to] + width / 2.0)) {
                break;
            }
            zeros += added;
        }
        return to;
    }

    private int[] rows(int from, int to) {
        int[] later = laterSteps(from, to);
        if (later.length > 0) {
            inherited.get(later[0]).add(later);
        }
        int[] rows = new int[firstColumn[to] - firstColumn[from] + tree.below[to - 1]];
        int count = 0;
        for (int column = firstColumn[from]; column < firstColumn[to]; column++) {
            rows[count++] = column;
        }
        for (int step : later) {
            for (int column = firstColumn[step]; column < firstColumn[step + 1]; column++) {
                rows[count++] = column;
            }
        }
        return rows;
    }

    private int[] laterSteps(int from, int to) {
        int count = 0;
        for (int k = from; k < to; k++) {
            for (int e = graph.start[tree.order[k]]; e < graph.start[tree.order[k] + 1]; e++) {
                count = note(tree.step[graph.neighbours[e]], to, count);
            }
            for (int[] steps : inherited.get(k)) {
                for (int step : steps) {
                    count = note(step, to, count);
                }
            }
        }
        int[] later = Arrays.copyOf(found, count);
        Arrays.sort(later);
        return later;
    }

    private int note(int step, int to, int count) {
        if (step < to || seenBy[step] == to) {
            return count;
        }
        seenBy[step] = to;
        found[count] = step;
        return count + 1;
    }
}
