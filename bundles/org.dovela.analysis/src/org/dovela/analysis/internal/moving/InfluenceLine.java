package org.dovela.analysis.internal.moving;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.Placing;

/** The effect of a unit load by its station: cubic pieces, each of one sign. It is 0 beyond its ends. */
public final class InfluenceLine {
    /** A change of sign smaller than this part of a piece's size is rounding. */
    private static final double NOISE = 1e-10;

    private static final double THIRD = 1.0 / 3;

    /** Some consecutive pieces; none where the last is before the first. */
    record Window(int first, int last) {}

    double[] breaks;

    /** Four coefficients a piece, constant first, in the distance from its start. */
    double[] cubics;

    /** For each piece, a bound on its magnitude, with its sign. */
    double[] reach;

    int count;
    private final double[] areas = new double[2];
    private final int[] peaks = {-1, -1};

    /** An empty line that starts at 0, with room for about so many pieces. */
    public InfluenceLine(int pieces) {
        reach = new double[pieces + 16];
        breaks = new double[reach.length + 1];
        cubics = new double[4 * reach.length];
    }

    public void clear() {
        count = 0;
        Arrays.fill(areas, 0);
        Arrays.fill(peaks, -1);
    }

    /** Goes on to a station. */
    public void add(double to, double c0, double c1, double c2, double c3) {
        double h = to - breaks[count];
        // A cubic lies between its Bernstein ordinates.
        double b1 = c0 + c1 * h * THIRD;
        double b2 = c0 + (2 * c1 + c2 * h) * h * THIRD;
        double b3 = c0 + (c1 + (c2 + c3 * h) * h) * h;
        double most = greater(greater(c0, b1), greater(b2, b3));
        double least = -greater(greater(-c0, -b1), greater(-b2, -b3));
        if (most > -NOISE * least && -least > NOISE * most) {
            split(to, new double[] {c0, c1, c2, c3}, most, least);
        } else {
            put(to, c0, c1, c2, c3, most > -least ? most : least);
        }
    }

    /** Faster than Math.max, which has to mind NaN and signed zeros. */
    static double greater(double a, double b) {
        return a > b ? a : b;
    }

    private void split(double to, double[] cubic, double most, double least) {
        double start = breaks[count];
        double[] roots = Cubics.roots(cubic, to - start);
        for (int k = 0; k <= roots.length; k++) {
            double end = k < roots.length ? start + roots[k] : to;
            double x = breaks[count] - start;
            if (end > breaks[count]) {
                put(
                        end,
                        Cubics.value(cubic, x),
                        cubic[1] + (2 * cubic[2] + 3 * cubic[3] * x) * x,
                        cubic[2] + 3 * cubic[3] * x,
                        cubic[3],
                        Cubics.value(cubic, (x + end - start) / 2) > 0 ? most : least);
            }
        }
    }

    private void put(double to, double c0, double c1, double c2, double c3, double bound) {
        if (count == reach.length) {
            reach = Arrays.copyOf(reach, 2 * count);
            breaks = Arrays.copyOf(breaks, 2 * count + 1);
            cubics = Arrays.copyOf(cubics, 8 * count);
        }
        cubics[4 * count] = c0;
        cubics[4 * count + 1] = c1;
        cubics[4 * count + 2] = c2;
        cubics[4 * count + 3] = c3;
        reach[count] = bound;
        int side = bound > 0 ? 0 : 1;
        areas[side] += integral(count, to - breaks[count]);
        if (bound != 0 && (peaks[side] < 0 || abs(bound) > abs(reach[peaks[side]]))) {
            peaks[side] = count;
        }
        breaks[++count] = to;
    }

    private double integral(int piece, double h) {
        return (cubics[4 * piece]
                        + (cubics[4 * piece + 1] / 2
                                        + (cubics[4 * piece + 2] * THIRD + cubics[4 * piece + 3] * h / 4) * h)
                                * h)
                * h;
    }

    public double length() {
        return breaks[count];
    }

    /** The size of its area on the side of a sign. */
    public double area(int sign) {
        return abs(areas[sign > 0 ? 0 : 1]);
    }

    /** A bound on its magnitude on the side of a sign. */
    public double peak(int sign) {
        int piece = peaks[sign > 0 ? 0 : 1];
        return piece < 0 ? 0 : abs(reach[piece]);
    }

    /** A station at an end of the piece that holds that peak, or 0. */
    public double nearPeak(int sign) {
        int piece = max(0, peaks[sign > 0 ? 0 : 1]);
        double from = breaks[piece] + 1e-9;
        double to = breaks[piece + 1] - 1e-9;
        return sign * at(from) > sign * at(to) ? from : to;
    }

    /** The part of a window, from the first to the last piece that may pass a level on the side of a sign. */
    Window above(Window within, int sign, double level) {
        int first = within.first;
        int last = within.last;
        while (first <= last && sign * reach[first] <= level) {
            first++;
        }
        while (first <= last && sign * reach[last] <= level) {
            last--;
        }
        return new Window(first, last);
    }

    /** A window that is not empty, and all within some distance of it. */
    Window widened(Window window, double by) {
        return new Window(
                max(0, pieceAt(breaks[window.first] - by)), min(count - 1, pieceAt(breaks[window.last + 1] + by)));
    }

    /** Whether the side of a sign may fall and then rise again in a window. A cubic turns no more often than its Bernstein ordinates. */
    boolean hasValley(Window window, int sign) {
        double noise = NOISE * peak(sign);
        double last = 0;
        boolean fallen = false;
        for (int k = window.first; k <= window.last; k++) {
            double h = breaks[k + 1] - breaks[k];
            double c0 = cubics[4 * k];
            double c1 = cubics[4 * k + 1] * h;
            double c2 = cubics[4 * k + 2] * h * h;
            for (int ordinate = 0; ordinate < 4; ordinate++) {
                double value = sign * reach[k] <= 0
                        ? 0
                        : sign
                                * switch (ordinate) {
                                    case 0 -> c0;
                                    case 1 -> c0 + c1 * THIRD;
                                    case 2 -> c0 + (2 * c1 + c2) * THIRD;
                                    default -> c0 + c1 + c2 + cubics[4 * k + 3] * h * h * h;
                                };
                value = greater(0, value);
                if (fallen && value > last + noise) {
                    return true;
                }
                fallen |= value < last - noise;
                last = value;
            }
        }
        return false;
    }

    /** -1 before its start, and the count of pieces beyond its end. */
    int pieceAt(double station) {
        int index = Arrays.binarySearch(breaks, 0, count + 1, station);
        return index >= 0 ? index : -index - 2;
    }

    public double at(double station) {
        int k = pieceAt(station);
        if (k < 0 || k == count) {
            return 0;
        }
        double x = station - breaks[k];
        return cubics[4 * k] + (cubics[4 * k + 1] + (cubics[4 * k + 2] + cubics[4 * k + 3] * x) * x) * x;
    }

    /** Its area between two stations that lie on it. */
    public double integral(double from, double to) {
        double sum = 0;
        for (int k = max(0, pieceAt(from)); k < count && breaks[k] < to; k++) {
            sum += integral(k, min(to, breaks[k + 1]) - breaks[k])
                    - (from > breaks[k] ? integral(k, from - breaks[k]) : 0);
        }
        return sum;
    }

    /** Where it has a sign. */
    public List<Placing.Stretch> stretches(int sign) {
        List<Placing.Stretch> all = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int first = k;
            while (k < count && sign * reach[k] > 0) {
                k++;
            }
            if (k > first) {
                all.add(new Placing.Stretch(breaks[first], breaks[k]));
            }
        }
        return all;
    }

    public Diagram diagram() {
        return new Diagram(
                Arrays.copyOf(breaks, count + 1),
                IntStream.range(0, count)
                        .mapToObj(k -> Arrays.copyOfRange(cubics, 4 * k, 4 * k + 4))
                        .toArray(double[][]::new));
    }
}
