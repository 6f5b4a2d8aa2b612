package org.dovela.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernel for 512-bit vectors, where a column of a tile is one vector and three blocks fit in the registers. */
final class WideKernel implements Kernel {
    private static final int TILE = Panel.TILE;
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_512;

    @Override
    public void multiply(double[] a, int aAt, double[] b, int bAt, int depth, double[] product, int to) {
        DoubleVector c0 = DoubleVector.zero(LANES);
        DoubleVector c1 = c0;
        DoubleVector c2 = c0;
        DoubleVector c3 = c0;
        DoubleVector c4 = c0;
        DoubleVector c5 = c0;
        DoubleVector c6 = c0;
        DoubleVector c7 = c0;
        for (int k = 0; k < depth * TILE; k += TILE) {
            DoubleVector column = DoubleVector.fromArray(LANES, a, aAt + k);
            c0 = column.fma(DoubleVector.broadcast(LANES, b[bAt + k]), c0);
            c1 = column.fma(DoubleVector.broadcast(LANES, b[bAt + k + 1]), c1);
            c2 = column.fma(DoubleVector.broadcast(LANES, b[bAt + k + 2]), c2);
            c3 = column.fma(DoubleVector.broadcast(LANES, b[bAt + k + 3]), c3);
            c4 = column.fma(DoubleVector.broadcast(LANES, b[bAt + k + 4]), c4);
            c5 = column.fma(DoubleVector.broadcast(LANES, b[bAt + k + 5]), c5);
            c6 = column.fma(DoubleVector.broadcast(LANES, b[bAt + k + 6]), c6);
            c7 = column.fma(DoubleVector.broadcast(LANES, b[bAt + k + 7]), c7);
        }
        c0.intoArray(product, to);
        c1.intoArray(product, to + TILE);
        c2.intoArray(product, to + 2 * TILE);
        c3.intoArray(product, to + 3 * TILE);
        c4.intoArray(product, to + 4 * TILE);
        c5.intoArray(product, to + 5 * TILE);
        c6.intoArray(product, to + 6 * TILE);
        c7.intoArray(product, to + 7 * TILE);
    }

    // The accumulators are spelled out because only local variables stay in registers.
    @Override
    public void multiplyThree(double[] a, int aAt, int stride, double[] b, int bAt, int depth, double[] product) {
        DoubleVector zero = DoubleVector.zero(LANES);
        DoubleVector t0 = zero;
        DoubleVector t1 = zero;
        DoubleVector t2 = zero;
        DoubleVector t3 = zero;
        DoubleVector t4 = zero;
        DoubleVector t5 = zero;
        DoubleVector t6 = zero;
        DoubleVector t7 = zero;
        DoubleVector m0 = zero;
        DoubleVector m1 = zero;
        DoubleVector m2 = zero;
        DoubleVector m3 = zero;
        DoubleVector m4 = zero;
        DoubleVector m5 = zero;
        DoubleVector m6 = zero;
        DoubleVector m7 = zero;
        DoubleVector b0 = zero;
        DoubleVector b1 = zero;
        DoubleVector b2 = zero;
        DoubleVector b3 = zero;
        DoubleVector b4 = zero;
        DoubleVector b5 = zero;
        DoubleVector b6 = zero;
        DoubleVector b7 = zero;
        for (int k = 0; k < depth * TILE; k += TILE) {
            DoubleVector top = DoubleVector.fromArray(LANES, a, aAt + k);
            DoubleVector middle = DoubleVector.fromArray(LANES, a, aAt + stride + k);
            DoubleVector bottom = DoubleVector.fromArray(LANES, a, aAt + 2 * stride + k);
            DoubleVector factor = DoubleVector.broadcast(LANES, b[bAt + k]);
            t0 = top.fma(factor, t0);
            m0 = middle.fma(factor, m0);
            b0 = bottom.fma(factor, b0);
            factor = DoubleVector.broadcast(LANES, b[bAt + k + 1]);
            t1 = top.fma(factor, t1);
            m1 = middle.fma(factor, m1);
            b1 = bottom.fma(factor, b1);
            factor = DoubleVector.broadcast(LANES, b[bAt + k + 2]);
            t2 = top.fma(factor, t2);
            m2 = middle.fma(factor, m2);
            b2 = bottom.fma(factor, b2);
            factor = DoubleVector.broadcast(LANES, b[bAt + k + 3]);
            t3 = top.fma(factor, t3);
            m3 = middle.fma(factor, m3);
            b3 = bottom.fma(factor, b3);
            factor = DoubleVector.broadcast(LANES, b[bAt + k + 4]);
            t4 = top.fma(factor, t4);
            m4 = middle.fma(factor, m4);
            b4 = bottom.fma(factor, b4);
            factor = DoubleVector.broadcast(LANES, b[bAt + k + 5]);
            t5 = top.fma(factor, t5);
            m5 = middle.fma(factor, m5);
            b5 = bottom.fma(factor, b5);
            factor = DoubleVector.broadcast(LANES, b[bAt + k + 6]);
            t6 = top.fma(factor, t6);
            m6 = middle.fma(factor, m6);
            b6 = bottom.fma(factor, b6);
            factor = DoubleVector.broadcast(LANES, b[bAt + k + 7]);
            t7 = top.fma(factor, t7);
            m7 = middle.fma(factor, m7);
            b7 = bottom.fma(factor, b7);
        }
        t0.intoArray(product, 0);
        t1.intoArray(product, TILE);
        t2.intoArray(product, 2 * TILE);
        t3.intoArray(product, 3 * TILE);
        t4.intoArray(product, 4 * TILE);
        t5.intoArray(product, 5 * TILE);
        t6.intoArray(product, 6 * TILE);
        t7.intoArray(product, 7 * TILE);
        m0.intoArray(product, 8 * TILE);
        m1.intoArray(product, 9 * TILE);
        m2.intoArray(product, 10 * TILE);
        m3.intoArray(product, 11 * TILE);
        m4.intoArray(product, 12 * TILE);
        m5.intoArray(product, 13 * TILE);
        m6.intoArray(product, 14 * TILE);
        m7.intoArray(product, 15 * TILE);
        b0.intoArray(product, 16 * TILE);
        b1.intoArray(product, 17 * TILE);
        b2.intoArray(product, 18 * TILE);
        b3.intoArray(product, 19 * TILE);
        b4.intoArray(product, 20 * TILE);
        b5.intoArray(product, 21 * TILE);
        b6.intoArray(product, 22 * TILE);
        b7.intoArray(product, 23 * TILE);
    }

    @Override
    public void subtract(double[] product, int from, double[] target, int to, int columns) {
        for (int k = 0; k < columns * TILE; k += TILE) {
            DoubleVector.fromArray(LANES, target, to + k)
                    .sub(DoubleVector.fromArray(LANES, product, from + k))
                    .intoArray(target, to + k);
        }
    }

    @Override
    public void divide(double[] tile, int at, double[] triangle, int columns) {
        for (int j = 0; j < columns; j++) {
            DoubleVector value = DoubleVector.fromArray(LANES, tile, at + j * TILE);
            for (int k = 0; k < j; k++) {
                value = DoubleVector.fromArray(LANES, tile, at + k * TILE)
                        .fma(DoubleVector.broadcast(LANES, -triangle[k * TILE + j]), value);
            }
            value.mul(DoubleVector.broadcast(LANES, triangle[j * TILE + j])).intoArray(tile, at + j * TILE);
        }
    }

    @Override
    public void subtractTransposed(double[] a, int aAt, int depth, double[] rows, double[] target, int to) {
        DoubleVector r0 = DoubleVector.fromArray(LANES, rows, 0);
        DoubleVector r1 = DoubleVector.fromArray(LANES, rows, TILE);
        DoubleVector r2 = DoubleVector.fromArray(LANES, rows, 2 * TILE);
        DoubleVector r3 = DoubleVector.fromArray(LANES, rows, 3 * TILE);
        DoubleVector r4 = DoubleVector.fromArray(LANES, rows, 4 * TILE);
        DoubleVector r5 = DoubleVector.fromArray(LANES, rows, 5 * TILE);
        DoubleVector r6 = DoubleVector.fromArray(LANES, rows, 6 * TILE);
        DoubleVector r7 = DoubleVector.fromArray(LANES, rows, 7 * TILE);
        for (int j = 0; j < depth * TILE; j += TILE) {
            DoubleVector sum = r0.mul(DoubleVector.broadcast(LANES, a[aAt + j]));
            sum = r1.fma(DoubleVector.broadcast(LANES, a[aAt + j + 1]), sum);
            sum = r2.fma(DoubleVector.broadcast(LANES, a[aAt + j + 2]), sum);
            sum = r3.fma(DoubleVector.broadcast(LANES, a[aAt + j + 3]), sum);
            sum = r4.fma(DoubleVector.broadcast(LANES, a[aAt + j + 4]), sum);
            sum = r5.fma(DoubleVector.broadcast(LANES, a[aAt + j + 5]), sum);
            sum = r6.fma(DoubleVector.broadcast(LANES, a[aAt + j + 6]), sum);
            sum = r7.fma(DoubleVector.broadcast(LANES, a[aAt + j + 7]), sum);
            DoubleVector.fromArray(LANES, target, to + j).sub(sum).intoArray(target, to + j);
        }
    }
}
