package org.dovela.numerics;

/**
 * The dense arithmetic of the factorisation and its solves, on tiles of eight rows laid out as in a {@link Panel}.
 * Every implementation does the same fused operations in the same order, so results do not depend on which one ran.
 */
public interface Kernel {
    /** The values in a block of eight rows and eight columns. */
    int BLOCK = Panel.TILE * Panel.TILE;

    /** Sets the block at {@code to} to A Bᵀ, for one tile of each, over their first {@code depth} columns. */
    void multiply(double[] a, int aAt, double[] b, int bAt, int depth, double[] product, int to);

    /** Sets three blocks to A Bᵀ, for three tiles of A that lie {@code stride} apart. */
    default void multiplyThree(double[] a, int aAt, int stride, double[] b, int bAt, int depth, double[] product) {
        for (int tile = 0; tile < 3; tile++) {
            multiply(a, aAt + tile * stride, b, bAt, depth, product, tile * BLOCK);
        }
    }

    /** Subtracts so many columns of a block from those of a tile. */
    void subtract(double[] product, int from, double[] target, int to, int columns);

    /**
     * Solves X Tᵀ = B in place for so many columns of a tile.
     *
     * @param triangle the lower triangular block T, with the reciprocals of its diagonal
     */
    void divide(double[] tile, int at, double[] triangle, int columns);

    /**
     * For eight right-hand sides at once: sets {@code target[j] -= Σ A[r][j] rows[r]} for each of a tile's first
     * {@code depth} columns j, where each {@code rows[r]} and {@code target[j]} is eight consecutive values.
     */
    void subtractTransposed(double[] a, int aAt, int depth, double[] rows, double[] target, int to);
}
