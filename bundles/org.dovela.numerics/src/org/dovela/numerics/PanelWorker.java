package org.dovela.numerics;

import static org.dovela.numerics.Kernel.BLOCK;
import static org.dovela.numerics.Panel.TILE;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** Computes panels of a factor, left-looking: each takes the updates of earlier ones and is then factorised. */
final class PanelWorker {
    /** A pivot that has lost all but this part of its diagonal entry is rounding error. */
    private static final double LOST = 1e-14;

    /** What a lost pivot is replaced with: soft enough to show the free motion, firm enough to damp rounding. */
    private static final double PROP = 1e-9;

    private static final int[] NONE = {};

    private final Elimination plan;
    private final SymmetricMatrix matrix;
    private final Factor factor;
    private final IntConsumer await;

    /** The index in the current panel of each of its rows. */
    private final int[] indexOf;

    private final double[] product = new double[3 * BLOCK];
    private final double[] triangle = new double[BLOCK];
    private final int[] targetAt = new int[3 * TILE];
    /** Where each of a source's updating rows has its column in the current panel. */
    private final int[] columnAt = new int[Panel.WIDEST];
    /** The columns of the current panel that have had a negative pivot. */
    private int[] negatives = NONE;

    /** @param await returns once the given panel is finished */
    PanelWorker(Elimination plan, SymmetricMatrix matrix, Factor factor, IntConsumer await) {
        this.plan = plan;
        this.matrix = matrix;
        this.factor = factor;
        this.await = await;
        indexOf = new int[plan.columnOf.length];
    }

    void compute(int p) {
        Panel panel = plan.panels[p];
        double[] block = new double[panel.tiles() * panel.stride()];
        for (int index = 0; index < panel.height(); index++) {
            indexOf[panel.row(index)] = index;
        }
        for (int column = 0; column < panel.width(); column++) {
            load(panel, column, block);
        }
        int[] updates = plan.updates[p];
        for (int u = 0; u < updates.length; u += 2) {
            await.accept(updates[u]);
            update(panel, block, updates[u], updates[u + 1]);
        }
        negatives = NONE;
        factorise(panel, block);
        factor.values()[p] = block;
        factor.negatives()[p] = negatives;
    }

    private void load(Panel panel, int column, double[] block) {
        Sparsity sparsity = matrix.sparsity;
        int unknown = plan.unknownOf[panel.first() + column];
        int node = sparsity.nodeOf[unknown];
        int own = unknown - sparsity.first[node];
        int size = sparsity.sizes[node];
        for (int i = own; i < size; i++) {
            block[panel.at(column + i - own) + column * TILE] =
                    matrix.values[sparsity.diagonalAt[node] + i * size + own];
        }
        for (int e = sparsity.graph.start[node]; e < sparsity.graph.start[node + 1]; e++) {
            int other = sparsity.graph.neighbours[e];
            int row = plan.columnOf[sparsity.first[other]];
            int at = sparsity.edgeAt[e] + (other > node ? own : own * sparsity.sizes[other]);
            int step = other > node ? size : 1;
            for (int i = 0; row > panel.first() + column && i < sparsity.sizes[other]; i++) {
                block[panel.at(indexOf[row + i]) + column * TILE] = matrix.values[at + i * step];
            }
        }
    }

    /** Subtracts from a panel the product of a source's rows with those of them that are the panel's columns. */
    private void update(Panel panel, double[] block, int sourceIndex, int from) {
        Kernel kernel = Kernels.fastest();
        Panel source = plan.panels[sourceIndex];
        double[] a = factor.values()[sourceIndex];
        int[] flipped = factor.negatives()[sourceIndex];
        int to = from;
        while (to < source.height() && source.row(to) < panel.first() + panel.width()) {
            columnAt[to - from] = (source.row(to) - panel.first()) * TILE;
            to++;
        }
        int tile = from / TILE;
        while (tile < source.tiles()) {
            int tiles = source.tiles() - tile >= 3 ? 3 : 1;
            for (int r = 0; r < tiles * TILE; r++) {
                int index = tile * TILE + r;
                targetAt[r] = index >= from && index < source.height() ? panel.at(indexOf[source.row(index)]) : -1;
            }
            for (int across = from / TILE; across * TILE < to && across < tile + tiles; across++) {
                multiply(kernel, a, source.stride(), tile, tiles, across, source.width());
                for (int column : flipped) {
                    flip(a, source.stride(), tile, tiles, across, column);
                }
                int first = Math.max(from, across * TILE);
                int last = Math.min(to, across * TILE + TILE);
                for (int t = 0; t < tiles; t++) {
                    scatter(kernel, t, block, first % TILE, first - from, last - first);
                }
            }
            tile += tiles;
        }
    }

    private void multiply(Kernel kernel, double[] a, int stride, int tile, int tiles, int across, int depth) {
        if (tiles == 3) {
            kernel.multiplyThree(a, tile * stride, stride, a, across * stride, depth, product);
        } else {
            kernel.multiply(a, tile * stride, a, across * stride, depth, product, 0);
        }
    }

    /** Changes the sign of one column's share of the product. Negative pivots are too few to need a kernel. */
    private void flip(double[] a, int stride, int tile, int tiles, int across, int column) {
        for (int k = 0; k < tiles * BLOCK; k++) {
            double left = a[(tile + k / BLOCK) * stride + column * TILE + k % TILE];
            product[k] -= 2 * left * a[across * stride + column * TILE + k % BLOCK / TILE];
        }
    }

    /** Subtracts so many columns of one block of the product, from the given one on, where they belong in the panel. */
    private void scatter(Kernel kernel, int t, double[] block, int skipped, int first, int count) {
        int top = targetAt[t * TILE];
        int from = t * BLOCK + skipped * TILE;
        boolean aligned = top % TILE == 0 && targetAt[t * TILE + TILE - 1] == top + TILE - 1;
        if (aligned && columnAt[first + count - 1] - columnAt[first] == (count - 1) * TILE) {
            kernel.subtract(product, from, block, top + columnAt[first], count);
            return;
        }
        for (int r = 0; r < TILE; r++) {
            int at = targetAt[t * TILE + r];
            if (at >= 0) {
                subtractRow(block, at, from + r, first, count);
            }
        }
    }

    private void subtractRow(double[] block, int at, int from, int first, int count) {
        double[] values = product;
        int[] columns = columnAt;
        if (count < TILE) {
            for (int k = 0; k < count; k++) {
                block[at + columns[first + k]] -= values[from + k * TILE];
            }
            return;
        }
        // A loop of fixed length is unrolled whole.
        for (int k = 0; k < TILE; k++) {
            block[at + columns[first + k]] -= values[from + k * TILE];
        }
    }

    /** Factorises a panel that has all its updates, eight columns at a time. */
    private void factorise(Panel panel, double[] block) {
        Kernel kernel = Kernels.fastest();
        for (int across = 0; across * TILE < panel.width(); across++) {
            int columns = Math.min(TILE, panel.width() - across * TILE);
            int[] flipped = negatives;
            int tile = across;
            while (tile < panel.tiles()) {
                int tiles = panel.tiles() - tile >= 3 ? 3 : 1;
                multiply(kernel, block, panel.stride(), tile, tiles, across, across * TILE);
                for (int column : flipped) {
                    flip(block, panel.stride(), tile, tiles, across, column);
                }
                for (int t = 0; t < tiles; t++) {
                    int at = (tile + t) * panel.stride() + across * BLOCK;
                    kernel.subtract(product, t * BLOCK, block, at, columns);
                    if (tile + t == across) {
                        factoriseDiagonal(block, at, columns, panel.first(), across * TILE);
                    } else {
                        kernel.divide(block, at, triangle, columns);
                    }
                }
                tile += tiles;
            }
        }
    }

    private void factoriseDiagonal(double[] block, int at, int columns, int panelFirst, int first) {
        for (int j = 0; j < columns; j++) {
            int column = at + j * TILE;
            for (int k = 0; k < j; k++) {
                for (int r = j; r < TILE; r++) {
                    block[column + r] -= block[at + k * TILE + r] * triangle[k * TILE + j];
                }
            }
            double pivot = pivot(block[column + j], panelFirst + first + j);
            double root = Math.sqrt(Math.abs(pivot));
            double sign = Math.signum(pivot);
            if (sign < 0) {
                negatives = Arrays.copyOf(negatives, negatives.length + 1);
                negatives[negatives.length - 1] = first + j;
            }
            for (int r = 0; r < TILE; r++) {
                block[column + r] = r < j ? 0 : r == j ? root : sign * block[column + r] / root;
                triangle[j * TILE + r] = sign * (r == j ? 1 / root : block[column + r]);
            }
        }
    }

    private double pivot(double reduced, int column) {
        double original = Math.abs(matrix.diagonal(plan.unknownOf[column]));
        if (reduced > LOST * original) {
            return reduced;
        }
        if (!factor.signed() || reduced < -LOST * original) {
            factor.badPivots().incrementAndGet();
        }
        if (factor.signed() && reduced < -LOST * original) {
            return reduced;
        }
        return original > 0 ? PROP * original : PROP;
    }
}
