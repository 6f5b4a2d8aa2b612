package org.dovela.numerics;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernel for vectors of 128 or 256 bits. Only the product is vectorised: it is nearly all of the work. */
final class NarrowKernel extends ScalarKernel {
    private static final int TILE = Panel.TILE;
    private static final VectorSpecies<Double> LANES =
            DoubleVector.SPECIES_PREFERRED.length() < 4 ? DoubleVector.SPECIES_128 : DoubleVector.SPECIES_256;
    private static final int WIDTH = LANES.length();

    @Override
    public void multiply(double[] a, int aAt, double[] b, int bAt, int depth, double[] product, int to) {
        for (int row = 0; row < TILE; row += 2 * WIDTH) {
            multiplyHalf(a, aAt + row, b, bAt, depth, product, to + row);
            multiplyHalf(a, aAt + row, b, bAt + 4, depth, product, to + row + 4 * TILE);
        }
    }

    /** Two vectors of rows by four columns, which with their operands fill sixteen registers. */
    private static void multiplyHalf(double[] a, int aAt, double[] b, int bAt, int depth, double[] product, int to) {
        DoubleVector zero = DoubleVector.zero(LANES);
        DoubleVector t0 = zero;
        DoubleVector t1 = zero;
        DoubleVector t2 = zero;
        DoubleVector t3 = zero;
        DoubleVector b0 = zero;
        DoubleVector b1 = zero;
        DoubleVector b2 = zero;
        DoubleVector b3 = zero;
        for (int k = 0; k < depth * TILE; k += TILE) {
            DoubleVector top = DoubleVector.fromArray(LANES, a, aAt + k);
            DoubleVector bottom = DoubleVector.fromArray(LANES, a, aAt + k + WIDTH);
            DoubleVector factor = DoubleVector.broadcast(LANES, b[bAt + k]);
            t0 = top.fma(factor, t0);
            b0 = bottom.fma(factor, b0);
            factor = DoubleVector.broadcast(LANES, b[bAt + k + 1]);
            t1 = top.fma(factor, t1);
            b1 = bottom.fma(factor, b1);
            factor = DoubleVector.broadcast(LANES, b[bAt + k + 2]);
            t2 = top.fma(factor, t2);
            b2 = bottom.fma(factor, b2);
            factor = DoubleVector.broadcast(LANES, b[bAt + k + 3]);
            t3 = top.fma(factor, t3);
            b3 = bottom.fma(factor, b3);
        }
        t0.intoArray(product, to);
        b0.intoArray(product, to + WIDTH);
        t1.intoArray(product, to + TILE);
        b1.intoArray(product, to + TILE + WIDTH);
        t2.intoArray(product, to + 2 * TILE);
        b2.intoArray(product, to + 2 * TILE + WIDTH);
        t3.intoArray(product, to + 3 * TILE);
        b3.intoArray(product, to + 3 * TILE + WIDTH);
    }
}
