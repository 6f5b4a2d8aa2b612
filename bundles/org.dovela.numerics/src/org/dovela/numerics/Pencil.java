package org.dovela.numerics;

/**
 * The problem K x = λ B x, for a factorised K that is positive definite and a symmetric B, which may be singular or
 * indefinite. It may have further unknowns after those of K, whose part of K is the identity.
 */
public interface Pencil {
    /** How many vectors a block has. The value of vector j in row i is at {@code WIDTH * i + j}. */
    int WIDTH = Panel.TILE;

    /** How many unknowns it has, the further ones included. */
    int size();

    /** B times a block. */
    double[] times(double[] block);

    /** How many eigenvalues lie between zero and a bound: the negative pivots of K - bound B. */
    int countBelow(double bound);
}
