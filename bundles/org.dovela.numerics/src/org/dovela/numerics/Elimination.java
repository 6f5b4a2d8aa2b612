package org.dovela.numerics;

import java.util.Arrays;

/** The symbolic factorisation: the order of the unknowns and the panels of the factor. It serves many matrices. */
public final class Elimination {
    final Sparsity sparsity;
    final Panel[] panels;

    /** The column of the factor that each unknown has. */
    final int[] columnOf;

    final int[] unknownOf;

    /** For each panel, the earlier ones that update it: pairs of a panel and the index of its first row to do so. */
    final int[][] updates;

    /** The panel that each panel's first row below its own columns belongs to; -1 where it has none. */
    final int[] parent;

    private final long entries;

    /** Orders the unknowns by nested dissection and works out the fill. */
    public Elimination(Sparsity sparsity) {
        this.sparsity = sparsity;
        var tree = EliminationTree.of(sparsity, NestedDissection.order(sparsity.graph, sparsity.sizes));
        columnOf = new int[sparsity.unknowns()];
        unknownOf = new int[sparsity.unknowns()];
        int[] firstColumn = new int[tree.order.length + 1];
        long count = 0;
        for (int k = 0; k < tree.order.length; k++) {
            int size = sparsity.sizes[tree.order[k]];
            firstColumn[k + 1] = firstColumn[k] + size;
            for (int i = 0; i < size; i++) {
                unknownOf[firstColumn[k] + i] = sparsity.first[tree.order[k]] + i;
                columnOf[sparsity.first[tree.order[k]] + i] = firstColumn[k] + i;
            }
            count += (long) size * tree.below[k] + size * (size + 1) / 2;
        }
        entries = count;
        panels = new Supernodes(sparsity.graph, tree, firstColumn).panels();
        updates = new int[panels.length][];
        parent = new int[panels.length];
        findUpdates();
    }

    private void findUpdates() {
        int[] panelOf = new int[columnOf.length];
        int[] count = new int[panels.length];
        for (int p = 0; p < panels.length; p++) {
            Arrays.fill(panelOf, panels[p].first(), panels[p].first() + panels[p].width(), p);
            updates[p] = new int[4];
        }
        for (int source = 0; source < panels.length; source++) {
            updates[source] = Arrays.copyOf(updates[source], count[source]);
            Panel panel = panels[source];
            parent[source] = panel.height() > panel.width() ? panelOf[panel.row(panel.width())] : -1;
            int previous = source;
            for (int index = panel.width(); index < panel.height(); index++) {
                int target = panelOf[panel.row(index)];
                if (target != previous) {
                    if (count[target] == updates[target].length) {
                        updates[target] = Arrays.copyOf(updates[target], 2 * count[target]);
                    }
                    updates[target][count[target]++] = source;
                    updates[target][count[target]++] = index;
                    previous = target;
                }
            }
        }
    }

    /** The number of entries of the factor, without the zeros that its panels are padded with. */
    public long entries() {
        return entries;
    }

    /** The memory that one factor takes. */
    public long bytes() {
        long values = 0;
        for (Panel panel : panels) {
            values += (long) panel.tiles() * panel.stride();
        }
        return values * Double.BYTES;
    }

    /** About how many operations one factorisation takes. */
    public double work() {
        double work = 0;
        for (Panel panel : panels) {
            work += panel.work();
        }
        return work;
    }
}
