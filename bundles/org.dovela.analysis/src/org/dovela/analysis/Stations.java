package org.dovela.analysis;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Collects the places along a member where something may be extreme, and searches them. */
public final class Stations {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int REFINEMENTS = 30;

    private final double from;
    private final double to;
    private double[] found = new double[32];
    private int count;

    /** The two ends of a stretch. Stations outside it are ignored. */
    public Stations(double from, double to) {
        this.from = from;
        this.to = to;
        add(from).add(to);
    }

    /** Adds one station. */
    public Stations add(double station) {
        if (station >= from && station <= to) {
            if (count == found.length) {
                found = Arrays.copyOf(found, 2 * count);
            }
            found[count++] = station;
        }
        return this;
    }

    /** Adds the points that cut the stretch into equal parts. */
    public Stations evenly(int parts) {
        for (int i = 1; i < parts; i++) {
            add(from + (to - from) * i / parts);
        }
        return this;
    }

    /** Adds the places where a diagram changes its formula, and both sides of those where it jumps. */
    public Stations breaksOf(Diagram diagram) {
        diagram.forEachBreak(this::add);
        return this;
    }

    /** Adds the places where a diagram's slope changes sign. */
    public Stations turnsOf(Diagram diagram) {
        diagram.forEachTurn(this::add);
        return this;
    }

    /** The stations in order, each once. */
    public double[] toArray() {
        Arrays.sort(found, 0, count);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (kept == 0 || found[i] > found[kept - 1]) {
                found[kept++] = found[i];
            }
        }
        count = kept;
        return Arrays.copyOf(found, kept);
    }

    /** The first station where a function is greatest. A NaN wins, so that it cannot hide. */
    public Peak greatest(DoubleUnaryOperator function) {
        double[] stations = toArray();
        int best = 0;
        double greatest = function.applyAsDouble(stations[0]);
        for (int i = 1; i < stations.length; i++) {
            double value = function.applyAsDouble(stations[i]);
            if (exceeds(value, greatest)) {
                best = i;
                greatest = value;
            }
        }
        return new Peak(stations[best], greatest);
    }

    /** As {@link #greatest}, for a function that may peak between stations: it also searches beside the best one. */
    public Peak search(DoubleUnaryOperator function) {
        Peak best = greatest(function);
        int index = Arrays.binarySearch(found, 0, count, best.station());
        for (int side = Math.max(0, index - 1); side <= index && side + 1 < count; side++) {
            Peak between = goldenSection(function, found[side], found[side + 1]);
            best = exceeds(between.value(), best.value()) ? between : best;
        }
        return best;
    }

    private static boolean exceeds(double value, double greatest) {
        return Double.isNaN(value) || value > greatest + 1e-13 * Math.abs(greatest);
    }

    private static Peak goldenSection(DoubleUnaryOperator function, double start, double end) {
        double outer = start;
        double other = end;
        double inner = outer + GOLDEN * (other - outer);
        double value = function.applyAsDouble(inner);
        for (int i = 0; i < REFINEMENTS; i++) {
            double trial = outer + GOLDEN * (inner - outer);
            double trialValue = function.applyAsDouble(trial);
            if (trialValue > value) {
                other = inner;
                inner = trial;
                value = trialValue;
            } else {
                outer = other;
                other = trial;
            }
        }
        return new Peak(inner, value);
    }
}
