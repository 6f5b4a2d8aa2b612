package org.dovela.analysis.internal.moving;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Moves a rigid group of axles along an influence line. Between the places where an axle meets a break, their effect is
 * one cubic, so its peaks are exact. An axle that would relieve is left off.
 */
final class Sweep {
    /** A peak at a break is placed this far within its own side of it. */
    private static final double INSIDE = 1e-9;

    /** @param station of the place that the axles' offsets start from */
    record Summit(double station, double value) {}

    private final InfluenceLine line;
    private final int sign;
    private final double[] weights;
    private final double[] offsets;
    private final int[] pieces;
    private final double[] cubic = new double[4];
    private final double[] turns = new double[4];
    private final List<Summit> summits = new ArrayList<>();
    private final boolean all;
    private double floor;
    private double lastStation;
    private double lastValue = -1;
    private boolean rising;

    private Sweep(InfluenceLine line, int sign, double[] weights, double[] offsets, double floor, boolean all) {
        this.line = line;
        this.sign = sign;
        this.weights = weights;
        this.offsets = offsets;
        this.floor = floor;
        this.all = all;
        pieces = new int[weights.length];
    }

    /** The summits above a floor with an axle in a window: all of them, or those that beat every one before. */
    static List<Summit> run(
            InfluenceLine line,
            InfluenceLine.Window window,
            int sign,
            double[] weights,
            double[] offsets,
            double floor,
            boolean all) {
        var sweep = new Sweep(line, sign, weights, offsets, max(0, floor), all);
        sweep.run(window);
        return sweep.summits;
    }

    private void run(InfluenceLine.Window within) {
        double total = 0;
        double ahead = offsets[0];
        double behind = offsets[0];
        for (int k = 0; k < weights.length; k++) {
            total += weights[k];
            ahead = max(ahead, offsets[k]);
            behind = min(behind, offsets[k]);
        }
        // To beat the floor, some axle has to stand where the whole weight would.
        InfluenceLine.Window window = line.above(within, sign, floor / total);
        if (window.first() <= window.last()) {
            pass(line.breaks[window.first()] - ahead, line.breaks[window.last() + 1] - behind);
        }
    }

    private void pass(double from, double to) {
        for (int k = 0; k < pieces.length; k++) {
            pieces[k] = line.pieceAt(from + offsets[k]);
        }
        for (double station = from; station < to; ) {
            double next = to;
            double bound = 0;
            int crossing = 0;
            for (int k = 0; k < pieces.length; k++) {
                int piece = pieces[k];
                if (piece < line.count) {
                    double reached = line.breaks[piece + 1] - offsets[k];
                    crossing = reached < next ? k : crossing;
                    next = reached < next ? reached : next;
                    bound += piece < 0 ? 0 : weights[k] * InfluenceLine.greater(0, sign * line.reach[piece]);
                }
            }
            if (next - station > 4 * INSIDE && bound > floor) {
                climb(station, next - station);
            } else if (next - station > 4 * INSIDE) {
                visit(station, -1);
            }
            pieces[crossing]++;
            station = next;
        }
        visit(to, -1);
    }

    private void climb(double station, double length) {
        Arrays.fill(cubic, 0);
        double[] c = line.cubics;
        for (int k = 0; k < pieces.length; k++) {
            int piece = pieces[k];
            if (piece >= 0 && piece < line.count && sign * line.reach[piece] > 0) {
                double x = station + offsets[k] - line.breaks[piece];
                double weight = sign * weights[k];
                int at = 4 * piece;
                cubic[0] += weight * (c[at] + (c[at + 1] + (c[at + 2] + c[at + 3] * x) * x) * x);
                cubic[1] += weight * (c[at + 1] + (2 * c[at + 2] + 3 * c[at + 3] * x) * x);
                cubic[2] += weight * (c[at + 2] + 3 * c[at + 3] * x);
                cubic[3] += weight * c[at + 3];
            }
        }
        // Where the slope's Bernstein ordinates share a sign, it has no turn.
        double middle = cubic[1] + cubic[2] * length;
        if (cubic[1] * middle > 0 && middle * (middle + (cubic[2] + 3 * cubic[3] * length) * length) > 0) {
            visit(station + INSIDE, cubic[0]);
            visit(station + length - INSIDE, Cubics.value(cubic, length));
            return;
        }
        int count = Cubics.turns(cubic, length, turns);
        for (int k = 0; k < count; k++) {
            visit(
                    station + (k == 0 ? INSIDE : k == count - 1 ? length - INSIDE : turns[k]),
                    Cubics.value(cubic, turns[k]));
        }
    }

    /** The effect only rises or only falls from one visit to the next. */
    private void visit(double station, double value) {
        // The two sides of a break differ by rounding, which is no turn.
        if (abs(value - lastValue) <= 1e-11 * value) {
            return;
        }
        if (rising && value < lastValue && lastValue > floor) {
            summits.add(new Summit(lastStation, lastValue));
            floor = all ? floor : lastValue;
        }
        rising = value >= lastValue;
        lastStation = station;
        lastValue = value;
    }
}
