package org.dovela.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Orthonormal blocks of eight vectors, each held with the eight values of a row together. */
final class KrylovBasis {
    private static final int TILE = Panel.TILE;

    /** What is left of a vector is rounding error below this part of its length. */
    private static final double DEPENDENT = 1e-13;

    private final int rows;
    private final SplittableRandom random;
    private final List<double[]> blocks = new ArrayList<>();

    KrylovBasis(int rows, SplittableRandom random) {
        this.rows = rows;
        this.random = random;
    }

    /** How many vectors it has. Once they span the whole space, further ones are zero. */
    int size() {
        return TILE * blocks.size();
    }

    double[] last() {
        return blocks.getLast();
    }

    double[] randomBlock() {
        double[] block = new double[rows * TILE];
        for (int k = 0; k < block.length; k++) {
            block[k] = random.nextDouble() - 0.5;
        }
        return block;
    }

    /** Adds a block that is already orthonormal, to itself and to the basis. */
    void keep(double[] block) {
        blocks.add(block);
    }

    /** The products of two blocks' vectors: that of the first's i with the second's j is at 8 i + j. */
    double[] products(double[] first, double[] second) {
        double[] products = new double[Kernel.BLOCK];
        double[] part = new double[Kernel.BLOCK];
        // In stretches that stay in the cache.
        for (int row = 0; row < rows; row += Panel.WIDEST) {
            Kernels.fastest()
                    .multiply(second, row * TILE, first, row * TILE, Math.min(Panel.WIDEST, rows - row), part, 0);
            for (int k = 0; k < part.length; k++) {
                products[k] += part[k];
            }
        }
        return products;
    }

    /** Takes from a block its parts along the last so many blocks, and returns its products with each of them. */
    List<double[]> project(double[] block, int count) {
        List<double[]> along = blocks.subList(Math.max(0, blocks.size() - count), blocks.size());
        List<double[]> shares =
                along.parallelStream().map(each -> products(each, block)).toList();
        subtract(along, shares, block);
        return shares;
    }

    private void subtract(List<double[]> along, List<double[]> shares, double[] block) {
        IntStream.range(0, Math.ceilDiv(rows, Panel.WIDEST)).parallel().forEach(stretch -> {
            int row = stretch * Panel.WIDEST;
            for (int k = 0; k < along.size(); k++) {
                Kernels.fastest()
                        .subtractTransposed(
                                along.get(k),
                                row * TILE,
                                Math.min(Panel.WIDEST, rows - row),
                                shares.get(k),
                                block,
                                row * TILE);
            }
        });
    }

    /**
     * Adds what is new in a block that has been projected once. A vector with nothing new gives way to a random one.
     *
     * @param scale the length that its vectors are compared with
     */
    void extend(double[] block, double scale) {
        normalise(block, DEPENDENT * scale, true);
        for (int pass = 0; pass < 3; pass++) {
            project(block, blocks.size());
            // A pass that takes little away leaves the vectors orthogonal to working precision.
            if (normalise(block, 1e-8, false) > 0.5) {
                break;
            }
        }
        blocks.add(block);
    }

    /** Gram and Schmidt within a block. Returns the least length that a vector was left with. */
    private double normalise(double[] block, double noise, boolean replace) {
        double least = Double.POSITIVE_INFINITY;
        for (int column = 0; column < TILE; column++) {
            double[] shares = productsWith(block, column);
            if (replace && !(Math.sqrt(shares[column]) > noise)) {
                for (int row = 0; row < rows; row++) {
                    block[row * TILE + column] = random.nextDouble() - 0.5;
                }
                shares = productsWith(block, column);
            }
            double length = Math.sqrt(shares[column]);
            boolean lost = !replace && !(length > noise);
            least = lost ? least : Math.min(least, length);
            remove(block, column, shares, lost ? 0 : 1 / length);
        }
        return least;
    }

    private static double[] productsWith(double[] block, int column) {
        double[] products = new double[TILE];
        for (int at = 0; at < block.length; at += TILE) {
            for (int other = column; other < TILE; other++) {
                products[other] += block[at + column] * block[at + other];
            }
        }
        return products;
    }

    private static void remove(double[] block, int column, double[] shares, double scale) {
        for (int at = 0; at < block.length; at += TILE) {
            double unit = block[at + column] * scale;
            block[at + column] = unit;
            for (int other = column + 1; other < TILE; other++) {
                block[at + other] -= shares[other] * scale * unit;
            }
        }
    }

    /** The block whose vectors are up to eight combinations of the basis, each given by its coefficients. */
    double[] combine(List<double[]> coefficients) {
        List<double[]> shares = new ArrayList<>();
        for (int index = 0; index < blocks.size(); index++) {
            double[] share = new double[Kernel.BLOCK];
            for (int k = 0; k < TILE * coefficients.size(); k++) {
                share[k % TILE * TILE + k / TILE] = -coefficients.get(k / TILE)[index * TILE + k % TILE];
            }
            shares.add(share);
        }
        double[] block = new double[rows * TILE];
        subtract(blocks, shares, block);
        return block;
    }
}
