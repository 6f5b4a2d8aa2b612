package org.dovela.numerics;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * The supernodal factorisation L Lᵀ of a symmetric matrix. Where the matrix is not positive definite, the pivots that
 * are lost are replaced with small ones, so that solving shows which motions are free.
 */
public final class Cholesky {
    private static final int TILE = Panel.TILE;

    private final Elimination plan;
    private final Factor factor;

    /**
     * Factorises a matrix.
     *
     * @param progress told the fraction done; it may throw to stop the work
     */
    public Cholesky(Elimination plan, SymmetricMatrix matrix, DoubleConsumer progress) {
        this.plan = plan;
        factor = Factor.compute(plan, matrix, false, progress);
    }

    /** How many eigenvalues of a matrix are negative. By Sylvester's law, as many as its pivots. */
    public static int negativeEigenvalues(Elimination plan, SymmetricMatrix matrix, DoubleConsumer progress) {
        return Factor.compute(plan, matrix, true, progress).badPivots().get();
    }

    /** Whether every pivot was positive by more than rounding error. */
    public boolean isPositiveDefinite() {
        return factor.badPivots().get() == 0;
    }

    /** Replaces each right-hand side with its solution. They go eight at a time, on all cores. */
    public void solve(double[]... sides) {
        IntStream.range(0, Math.ceilDiv(sides.length, TILE))
                .parallel()
                .forEach(block -> solveBlock(
                        Arrays.copyOfRange(sides, block * TILE, Math.min(sides.length, (block + 1) * TILE))));
    }

    private void solveBlock(double[][] sides) {
        int[] columnOf = plan.columnOf;
        double[] x = new double[columnOf.length * TILE];
        for (int unknown = 0; unknown < columnOf.length; unknown++) {
            for (int side = 0; side < sides.length; side++) {
                x[columnOf[unknown] * TILE + side] = sides[side][unknown];
            }
        }
        var substitution = new Substitution(plan.panels, factor.values(), x);
        substitution.forward();
        substitution.backward();
        for (int unknown = 0; unknown < columnOf.length; unknown++) {
            for (int side = 0; side < sides.length; side++) {
                sides[side][unknown] = x[columnOf[unknown] * TILE + side];
            }
        }
    }

    /** L⁻ᵀ times a block of eight vectors, with its rows as the unknowns are numbered. Further rows pass unchanged. */
    double[] toUnknowns(double[] block) {
        double[] x = block.clone();
        new Substitution(plan.panels, factor.values(), x).backward();
        return gather(x, plan.columnOf);
    }

    /** The transpose of {@link #toUnknowns}. */
    double[] fromUnknowns(double[] block) {
        double[] x = gather(block, plan.unknownOf);
        new Substitution(plan.panels, factor.values(), x).forward();
        return x;
    }

    private static double[] gather(double[] block, int[] source) {
        double[] gathered = block.clone();
        for (int row = 0; row < source.length; row++) {
            System.arraycopy(block, source[row] * TILE, gathered, row * TILE, TILE);
        }
        return gathered;
    }
}
