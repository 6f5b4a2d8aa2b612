package org.dovela.analysis.internal;

import java.util.Arrays;

/** Polynomials as arrays of coefficients, the constant first. */
public final class Polynomials {
    private static final double[] NO_ROOTS = {};

    private Polynomials() {}

    public static double value(double[] p, double x) {
        double sum = 0;
        for (int k = p.length - 1; k >= 0; k--) {
            sum = sum * x + p[k];
        }
        return sum;
    }

    public static double[] derivative(double[] p) {
        double[] slope = new double[Math.max(0, p.length - 1)];
        for (int k = 0; k < slope.length; k++) {
            slope[k] = (k + 1) * p[k + 1];
        }
        return slope;
    }

    /** The polynomial that starts at a value and has the given slope. */
    public static double[] integral(double start, double[] slope) {
        double[] p = new double[slope.length + 1];
        p[0] = start;
        for (int k = 0; k < slope.length; k++) {
            p[k + 1] = slope[k] / (k + 1);
        }
        return p;
    }

    /** a p + b q. */
    public static double[] combine(double a, double[] p, double b, double[] q) {
        double[] sum = new double[Math.max(p.length, q.length)];
        for (int k = 0; k < sum.length; k++) {
            sum[k] = (k < p.length ? a * p[k] : 0) + (k < q.length ? b * q[k] : 0);
        }
        return sum;
    }

    /** p(origin + x). */
    public static double[] shifted(double[] p, double origin) {
        double[] q = p.clone();
        for (int i = 0; i < q.length - 1 && origin != 0; i++) {
            for (int k = q.length - 2; k >= i; k--) {
                q[k] += origin * q[k + 1];
            }
        }
        return q;
    }

    /** p(length - x). */
    public static double[] mirrored(double[] p, double length) {
        double[] q = shifted(p, length);
        for (int k = 1; k < q.length; k += 2) {
            q[k] = -q[k];
        }
        return q;
    }

    /** Where p changes sign between 0 and the length, ascending. Between two roots of its slope it does so once. */
    public static double[] roots(double[] p, double length) {
        int degree = p.length - 1;
        while (degree > 0 && p[degree] == 0) {
            degree--;
        }
        if (degree <= 1) {
            double root = degree == 1 ? -p[0] / p[1] : 0;
            return root > 0 && root < length ? new double[] {root} : NO_ROOTS;
        }
        double[] turns = roots(derivative(p), length);
        double[] roots = new double[turns.length + 1];
        int count = 0;
        for (int i = 0; i <= turns.length; i++) {
            double from = i == 0 ? 0 : turns[i - 1];
            double to = i == turns.length ? length : turns[i];
            if (value(p, from) < 0 != value(p, to) < 0) {
                roots[count++] = bisect(p, from, to);
            }
        }
        return Arrays.copyOf(roots, count);
    }

    private static double bisect(double[] p, double from, double to) {
        boolean rising = value(p, from) < 0;
        double low = from;
        double high = to;
        for (int i = 0; i < 48; i++) {
            double middle = (low + high) / 2;
            if (value(p, middle) < 0 == rising) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
