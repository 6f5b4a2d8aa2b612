package org.dovela.numerics;

import static org.dovela.numerics.Panel.TILE;

/** The kernel in plain Java. */
class ScalarKernel implements Kernel {
    @Override
    public void multiply(double[] a, int aAt, double[] b, int bAt, int depth, double[] product, int to) {
        for (int column = 0; column < TILE; column++) {
            multiplyColumn(a, aAt, b, bAt + column, TILE, depth, product, to + column * TILE);
        }
    }

    /** Eight sums that do not wait for one another. Their factors lie a step apart in b. */
    private static void multiplyColumn(
            double[] a, int aAt, double[] b, int bAt, int step, int depth, double[] product, int to) {
        double c0 = 0;
        double c1 = 0;
        double c2 = 0;
        double c3 = 0;
        double c4 = 0;
        double c5 = 0;
        double c6 = 0;
        double c7 = 0;
        for (int k = 0, at = bAt; k < depth * TILE; k += TILE, at += step) {
            double factor = b[at];
            c0 = Math.fma(a[aAt + k], factor, c0);
            c1 = Math.fma(a[aAt + k + 1], factor, c1);
            c2 = Math.fma(a[aAt + k + 2], factor, c2);
            c3 = Math.fma(a[aAt + k + 3], factor, c3);
            c4 = Math.fma(a[aAt + k + 4], factor, c4);
            c5 = Math.fma(a[aAt + k + 5], factor, c5);
            c6 = Math.fma(a[aAt + k + 6], factor, c6);
            c7 = Math.fma(a[aAt + k + 7], factor, c7);
        }
        product[to] = c0;
        product[to + 1] = c1;
        product[to + 2] = c2;
        product[to + 3] = c3;
        product[to + 4] = c4;
        product[to + 5] = c5;
        product[to + 6] = c6;
        product[to + 7] = c7;
    }

    @Override
    public void subtract(double[] product, int from, double[] target, int to, int columns) {
        for (int i = 0; i < columns * TILE; i++) {
            target[to + i] -= product[from + i];
        }
    }

    @Override
    public void divide(double[] tile, int at, double[] triangle, int columns) {
        for (int j = 0; j < columns; j++) {
            for (int row = at; row < at + TILE; row++) {
                double value = tile[row + j * TILE];
                for (int k = 0; k < j; k++) {
                    value = Math.fma(tile[row + k * TILE], -triangle[k * TILE + j], value);
                }
                tile[row + j * TILE] = value * triangle[j * TILE + j];
            }
        }
    }

    @Override
    public void subtractTransposed(double[] a, int aAt, int depth, double[] rows, double[] target, int to) {
        double[] sums = new double[TILE];
        for (int j = 0; j < depth * TILE; j += TILE) {
            multiplyColumn(rows, 0, a, aAt + j, 1, TILE, sums, 0);
            subtract(sums, 0, target, to + j, 1);
        }
    }
}
