package org.dovela.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.dovela.analysis.internal.Polynomials;

/** A force or a deflection along a member, exact at every station: one polynomial between each two breaks. */
public final class Diagram {
    private final double[] breaks;
    private final double[][] pieces;

    /** Whether it is exact at its breaks alone. */
    private boolean tabulated;

    /**
     * A diagram of the given pieces. It keeps the arrays, which must not change afterwards.
     *
     * @param breaks ascending from 0, one more than there are pieces
     * @param pieces the coefficients of each, constant first, in the distance from its own start
     */
    public Diagram(double[] breaks, double[][] pieces) {
        this.breaks = breaks;
        this.pieces = pieces;
    }

    /** Straight lines through the values of a table, whose stations ascend from 0. */
    public static Diagram through(double[] stations, double[] values) {
        double[][] pieces = new double[stations.length - 1][];
        Arrays.setAll(pieces, k ->
                new double[] {values[k], (values[k + 1] - values[k]) / (stations[k + 1] - stations[k])});
        var diagram = new Diagram(stations, pieces);
        diagram.tabulated = true;
        return diagram;
    }

    boolean isTabulated() {
        return tabulated;
    }

    /** The diagrams of consecutive stretches as one. */
    public static Diagram joined(List<Diagram> parts) {
        if (parts.size() == 1) {
            return parts.getFirst();
        }
        double[][] pieces =
                parts.stream().flatMap(part -> Arrays.stream(part.pieces)).toArray(double[][]::new);
        double[] breaks = new double[pieces.length + 1];
        int count = 0;
        for (Diagram part : parts) {
            double offset = breaks[count];
            for (int i = 1; i < part.breaks.length; i++) {
                breaks[++count] = offset + part.breaks[i];
            }
        }
        var whole = new Diagram(breaks, pieces);
        whole.tabulated = parts.getFirst().tabulated;
        return whole;
    }

    /** The length of the member. */
    public double length() {
        return breaks[pieces.length];
    }

    /** The value at a distance from end I. At a jump it is the value just after. */
    public double at(double station) {
        int piece = pieceAt(station);
        return Polynomials.value(pieces[piece], station - breaks[piece]);
    }

    private int pieceAt(double station) {
        if (pieces.length == 1) {
            return 0;
        }
        int index = Arrays.binarySearch(breaks, station);
        return Math.clamp(index >= 0 ? index : -index - 2, 0, pieces.length - 1);
    }

    /** The greatest value. */
    public Peak max() {
        return critical(0, length()).greatest(this::at);
    }

    /** The least value. */
    public Peak min() {
        return withSign(critical(0, length()).greatest(station -> -at(station)));
    }

    /** The value of greatest magnitude, with its sign. */
    public Peak peak() {
        return peak(0, length());
    }

    /** The value of greatest magnitude between two stations, with its sign. */
    public Peak peak(double from, double to) {
        return withSign(critical(from, to).greatest(station -> Math.abs(at(station))));
    }

    private Peak withSign(Peak found) {
        return new Peak(found.station(), at(found.station()));
    }

    private Stations critical(double from, double to) {
        return new Stations(from, to).breaksOf(this).turnsOf(this);
    }

    void forEachBreak(DoubleConsumer visitor) {
        for (int i = 1; i < pieces.length; i++) {
            visitor.accept(breaks[i]);
            double before = Polynomials.value(pieces[i - 1], breaks[i] - breaks[i - 1]);
            double scale = Math.max(Math.abs(before), Math.abs(pieces[i - 1][0]));
            if (Math.abs(pieces[i][0] - before) > 1e-11 * scale + 1e-12) {
                visitor.accept(Math.nextDown(breaks[i]));
            }
        }
    }

    void forEachTurn(DoubleConsumer visitor) {
        for (int i = 0; i < pieces.length; i++) {
            double length = breaks[i + 1] - breaks[i];
            for (double root : Polynomials.roots(Polynomials.derivative(pieces[i]), length)) {
                if (root > 1e-9 * length && root < (1 - 1e-9) * length) {
                    visitor.accept(breaks[i] + root);
                }
            }
        }
    }

    /** This diagram multiplied by a factor. */
    public Diagram times(double factor) {
        return combine(factor, this, 0);
    }

    /** This diagram times one factor, plus another of the same length times a second. */
    public Diagram combine(double factor, Diagram other, double otherFactor) {
        double[] all = breaks;
        if (!Arrays.equals(breaks, other.breaks)) {
            var stations = new Stations(0, length());
            DoubleStream.concat(Arrays.stream(breaks), Arrays.stream(other.breaks))
                    .forEach(stations::add);
            all = stations.toArray();
        }
        double[][] sums = new double[all.length - 1][];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = Polynomials.combine(factor, from(all[i]), otherFactor, other.from(all[i]));
        }
        return new Diagram(all, sums);
    }

    private double[] from(double station) {
        int piece = pieceAt(station);
        return Polynomials.shifted(pieces[piece], station - breaks[piece]);
    }

    /** This diagram as seen from end J. */
    public Diagram reversed() {
        int count = pieces.length;
        double[] mirrored = new double[count + 1];
        double[][] turned = new double[count][];
        for (int i = 0; i < count; i++) {
            mirrored[count - i] = length() - breaks[i];
            turned[count - 1 - i] = Polynomials.mirrored(pieces[i], breaks[i + 1] - breaks[i]);
        }
        return new Diagram(mirrored, turned);
    }
}
