package org.dovela.analysis.internal.frame;

import java.util.stream.IntStream;
import org.dovela.analysis.internal.Polynomials;

/** Legendre's polynomials, made orthonormal between 0 and 1, and Gauss's points there. */
final class Legendre {
    static final int TERMS = 8;

    /** Nine points integrate the product of two terms and a quadratic exactly. */
    static final double[] POINTS = new double[TERMS + 1];

    static final double[] WEIGHTS = new double[TERMS + 1];

    private static final double[][] POLYNOMIALS = new double[TERMS + 2][];

    static {
        for (int n = 0; n < POLYNOMIALS.length; n++) {
            POLYNOMIALS[n] = new double[n + 1];
            POLYNOMIALS[n][0] = (n % 2 == 0 ? 1 : -1) * Math.sqrt(2 * n + 1);
            for (int k = 1; k <= n; k++) {
                POLYNOMIALS[n][k] = -POLYNOMIALS[n][k - 1] * (n + k) * (n - k + 1) / (k * k);
            }
        }
        double[] roots = Polynomials.roots(POLYNOMIALS[TERMS + 1], 1);
        for (int k = 0; k <= TERMS; k++) {
            // Those near 0 are the better known, and the others mirror them.
            double root = roots[Math.min(k, TERMS - k)];
            POINTS[k] = k <= TERMS / 2 ? root : 1 - root;
            WEIGHTS[k] = 1
                    / IntStream.rangeClosed(0, TERMS)
                            .mapToDouble(n -> Math.pow(value(n, root), 2))
                            .sum();
        }
    }

    private Legendre() {}

    static double value(int term, double x) {
        return Polynomials.value(POLYNOMIALS[term], x);
    }

    static double coefficient(int term, int power) {
        return POLYNOMIALS[term][power];
    }
}
