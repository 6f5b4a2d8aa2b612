package org.dovela.numerics;

/**
 * Consecutive columns of the factor that have the same rows, held as one dense block. Its rows go in tiles of
 * {@link #TILE}; a tile holds its columns one after another. That is the order in which the kernels read, so nothing
 * is repacked during the factorisation.
 *
 * @param first its first column, which is also its first row
 * @param rows ascending, from index {@code skip} on; the panels of a supernode share the array
 */
record Panel(int first, int width, int[] rows, int skip) {
    static final int TILE = 8;
    static final int WIDEST = 192;

    int height() {
        return rows.length - skip;
    }

    int tiles() {
        return (height() + TILE - 1) / TILE;
    }

    int row(int index) {
        return rows[skip + index];
    }

    /** How many values a tile has. */
    int stride() {
        return width * TILE;
    }

    /** Where a row's value in the first column is; each further column is {@link #TILE} later. */
    int at(int index) {
        return index / TILE * stride() + index % TILE;
    }

    /** About how many operations its columns cost the factorisation. */
    double work() {
        double mean = height() - width / 2.0;
        return width * mean * mean;
    }
}
