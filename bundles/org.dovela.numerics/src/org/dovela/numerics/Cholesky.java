package org.dovela.numerics;

import static org.dovela.numerics.Panel.TILE;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * The supernodal factorisation L Lᵀ of a symmetric matrix. Where the matrix is not positive definite, the pivots that
 * are lost are replaced with small ones, so that solving shows which motions are free.
 */
public final class Cholesky {
    private final Elimination plan;
    private final double[][] values;
    private final int lostPivots;

    /**
     * Factorises a matrix.
     *
     * @param progress told the fraction done; it may throw to stop the work
     */
    public Cholesky(Elimination plan, SymmetricMatrix matrix, DoubleConsumer progress) {
        this.plan = plan;
        values = new double[plan.panels.length][];
        var worker = new PanelWorker(plan, matrix, values, _ -> {});
        double total = plan.work();
        double done = 0;
        for (int p = 0; p < values.length; p++) {
            worker.compute(p);
            done += plan.panels[p].work();
            progress.accept(done / total);
        }
        lostPivots = worker.lostPivots();
    }

    /** Whether every pivot was positive by more than rounding error. */
    public boolean isPositiveDefinite() {
        return lostPivots == 0;
    }

    /** Replaces each right-hand side with its solution. */
    public void solve(double[]... sides) {
        for (int first = 0; first < sides.length; first += TILE) {
            solveBlock(Arrays.copyOfRange(sides, first, Math.min(sides.length, first + TILE)));
        }
    }

    private void solveBlock(double[][] sides) {
        int[] columnOf = plan.columnOf;
        double[] x = new double[columnOf.length * TILE];
        for (int side = 0; side < sides.length; side++) {
            for (int unknown = 0; unknown < columnOf.length; unknown++) {
                x[columnOf[unknown] * TILE + side] = sides[side][unknown];
            }
        }
        new Substitution(plan.panels, values, x).run();
        for (int side = 0; side < sides.length; side++) {
            for (int unknown = 0; unknown < columnOf.length; unknown++) {
                sides[side][unknown] = x[columnOf[unknown] * TILE + side];
            }
        }
    }
}
