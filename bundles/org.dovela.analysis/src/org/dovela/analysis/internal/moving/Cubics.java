package org.dovela.analysis.internal.moving;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.dovela.analysis.internal.Polynomials;

/** Cubic polynomials, constant first. */
public final class Cubics {
    /** The parts of a length at which a cubic is sampled. None is at an end, where an influence line may jump. */
    private static final double[] SAMPLES = {0.125, 0.375, 0.625, 0.875};

    private Cubics() {}

    /** For each of several values that are cubic over a length, its coefficients. */
    public static double[][] fit(double length, DoubleFunction<double[]> values) {
        double[][] at = Arrays.stream(SAMPLES)
                .mapToObj(part -> values.apply(part * length))
                .toArray(double[][]::new);
        double step = length / 4;
        double[][] cubics = new double[at[0].length][];
        for (int k = 0; k < cubics.length; k++) {
            double first = at[1][k] - at[0][k];
            double second = at[2][k] - at[1][k] - first;
            double third = at[3][k] - at[0][k] - 3 * (at[2][k] - at[1][k]);
            cubics[k] = Polynomials.shifted(
                    new double[] {
                        at[0][k],
                        (first - second / 2 + third / 3) / step,
                        (second - third) / (2 * step * step),
                        third / (6 * step * step * step)
                    },
                    -step / 2);
        }
        return cubics;
    }

    static double value(double[] c, double x) {
        return c[0] + (c[1] + (c[2] + c[3] * x) * x) * x;
    }

    /** Fills in 0, the stations where the slope vanishes, and the length, in order, and tells how many those are. */
    static int turns(double[] c, double length, double[] stations) {
        int count = 1;
        stations[0] = 0;
        double discriminant = c[2] * c[2] - 3 * c[1] * c[3];
        if (discriminant > 0) {
            double q = -(c[2] + Math.copySign(sqrt(discriminant), c[2]));
            double one = q / (3 * c[3]);
            double other = c[1] / q;
            for (int k = 0; k < 2; k++) {
                double station = one < other == (k == 0) ? one : other;
                if (station > 0 && station < length) {
                    stations[count++] = station;
                }
            }
        }
        stations[count] = length;
        return count + 1;
    }

    /** Where it changes sign within a length, by Newton's method kept between two turns. */
    static double[] roots(double[] c, double length) {
        double[] stations = new double[4];
        double[] roots = new double[3];
        int found = 0;
        int count = turns(c, length, stations);
        for (int k = 1; k < count; k++) {
            double low = stations[k - 1];
            double high = stations[k];
            double first = value(c, low);
            double last = value(c, high);
            boolean rising = first < 0;
            if (rising == last < 0) {
                continue;
            }
            double x = low + (high - low) * first / (first - last);
            for (int step = 0; step < 60; step++) {
                double value = value(c, x);
                low = value < 0 == rising ? x : low;
                high = value < 0 == rising ? high : x;
                double next = x - value / (c[1] + (2 * c[2] + 3 * c[3] * x) * x);
                if (abs(next - x) < 1e-10 * length) {
                    break;
                }
                x = next > low && next < high ? next : (low + high) / 2;
            }
            roots[found++] = x;
        }
        return Arrays.copyOf(roots, found);
    }
}
