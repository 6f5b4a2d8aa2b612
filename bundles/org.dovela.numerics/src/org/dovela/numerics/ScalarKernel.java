package org.dovela.numerics;

import static org.dovela.numerics.Panel.TILE;

/** The kernel in plain Java. */
class ScalarKernel implements Kernel {
    @Override
    public void multiply(double[] a, int aAt, double[] b, int bAt, int depth, double[] product, int to) {
        for (int column = 0; column < TILE; column++) {
            multiplyColumn(a, aAt, b, bAt + column, depth, product, to + column * TILE);
        }
    }

    private static void multiplyColumn(double[] a, int aAt, double[] b, int bAt, int depth, double[] product, int to) {
        double c0 = 0;
        double c1 = 0;
        double c2 = 0;
        double c3 = 0;
        double c4 = 0;
        double c5 = 0;
        double c6 = 0;
        double c7 = 0;
        for (int k = 0; k < depth * TILE; k += TILE) {
            double factor = b[bAt + k];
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
        for (int j = 0; j < depth * TILE; j += TILE) {
            subtractRows(a, aAt + j, rows, target, to + j);
        }
    }

    /** Eight sums that do not wait for one another. */
    private static void subtractRows(double[] factors, int at, double[] rows, double[] target, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        for (int r = 0; r < TILE; r++) {
            double factor = factors[at + r];
            s0 = Math.fma(rows[r * TILE], factor, s0);
            s1 = Math.fma(rows[r * TILE + 1], factor, s1);
            s2 = Math.fma(rows[r * TILE + 2], factor, s2);
            s3 = Math.fma(rows[r * TILE + 3], factor, s3);
            s4 = Math.fma(rows[r * TILE + 4], factor, s4);
            s5 = Math.fma(rows[r * TILE + 5], factor, s5);
            s6 = Math.fma(rows[r * TILE + 6], factor, s6);
            s7 = Math.fma(rows[r * TILE + 7], factor, s7);
        }
        target[to] -= s0;
        target[to + 1] -= s1;
        target[to + 2] -= s2;
        target[to + 3] -= s3;
        target[to + 4] -= s4;
        target[to + 5] -= s5;
        target[to + 6] -= s6;
        target[to + 7] -= s7;
    }
}
