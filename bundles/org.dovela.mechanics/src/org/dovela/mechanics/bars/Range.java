package org.dovela.mechanics.bars;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A stretch of a line. */
public record Range(double from, double to) {
    /** Places that are closer than this are the same. */
    static final double SAME = 0.002;

    /** Between two places, in either order. */
    public static Range between(double one, double other) {
        return new Range(min(one, other), max(one, other));
    }

    /** Of some length, about a place. */
    static Range about(double middle, double length) {
        return new Range(middle - length / 2, middle + length / 2);
    }

    /** The stretches that some others cover together. */
    static List<Range> union(Stream<Range> ranges) {
        List<Range> all = new ArrayList<>();
        ranges.sorted(Comparator.comparingDouble(Range::from)).forEach(next -> {
            if (!all.isEmpty() && next.from <= all.getLast().to + SAME) {
                Range last = all.removeLast();
                all.add(new Range(last.from, max(last.to, next.to)));
            } else {
                all.add(next);
            }
        });
        return all;
    }

    /** Its length. */
    public double length() {
        return to - from;
    }

    /** Its middle. */
    public double middle() {
        return (from + to) / 2;
    }

    boolean holds(double at) {
        return at >= from - SAME && at <= to + SAME;
    }

    boolean overlaps(Range other) {
        return from < other.to - SAME && other.from < to - SAME;
    }

    /** Its start for -1, and its end for 1. */
    double end(int sense) {
        return sense < 0 ? from : to;
    }

    Range placed(double origin, int sense) {
        return between(origin + sense * from, origin + sense * to);
    }
}
