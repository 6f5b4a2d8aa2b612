package org.dovela.drawing;

import static java.lang.Math.clamp;
import static java.lang.Math.floor;
import static java.lang.Math.hypot;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The traces of a figure so far, and the places that they leave free for words. */
final class Room {
    private final List<Trace> traces = new ArrayList<>();
    private final List<Bounds> written = new ArrayList<>();
    private final Set<Long> inked = new HashSet<>();
    private final Ruler ruler;
    private final Lettering lettering;
    private final double cell;

    Room(Ruler ruler, Lettering lettering) {
        this.ruler = ruler;
        this.lettering = lettering;
        cell = lettering.size() / 5;
    }

    List<Trace> traces() {
        return traces;
    }

    double letter() {
        return lettering.size();
    }

    /** Adds something that words may lie on. */
    void shade(Trace trace) {
        traces.add(trace);
    }

    /** Adds something that words keep clear of. */
    void add(Trace trace) {
        traces.add(trace);
        switch (trace) {
            case Trace.Words words -> written.add(words.bounds().grown(cell / 2));
            case Trace.Stroke stroke -> {
                double[] p = stroke.points();
                for (int k = 2; k < p.length; k += 2) {
                    int steps = (int) min(1e4, 1 + hypot(p[k] - p[k - 2], p[k + 1] - p[k - 1]) / cell);
                    for (int step = 0; step <= steps; step++) {
                        inked.add(key(
                                index(p[k - 2] + (p[k] - p[k - 2]) * step / steps),
                                index(p[k - 1] + (p[k + 1] - p[k - 1]) * step / steps)));
                    }
                }
            }
            default -> cells(trace.bounds()).forEach(inked::add);
        }
    }

    private long index(double at) {
        return (long) floor(at / cell);
    }

    private static long key(long column, long row) {
        return column * 100_003 + row;
    }

    private LongStream cells(Bounds box) {
        long left = index(box.left());
        long top = index(box.top());
        long columns = index(box.right()) - left + 1;
        return LongStream.range(0, columns * (index(box.bottom()) - top + 1))
                .map(k -> key(left + k % columns, top + k / columns));
    }

    boolean hasWords(Bounds box) {
        return written.stream().anyMatch(box::overlaps);
    }

    boolean isFree(Bounds box) {
        return !hasWords(box.grown(cell / 2)) && cells(box).noneMatch(inked::contains);
    }

    /** Words beside a place: -1 is to its left or above it, 0 on it, and 1 to its right or below. */
    Trace.Words words(String text, double x, double y, double side, double level, boolean upright) {
        String line = text.replaceAll("\\R", " ");
        var words = new Trace.Words(Tone.INK, line, lettering, 0, 0, ruler.width(line, lettering), upright);
        Bounds box = words.bounds();
        return words.moved(
                x - box.left() + (side - 1) * box.width() / 2, y - box.top() + (level - 1) * box.height() / 2);
    }

    /** The first of some places that is free and in sight of a point; or else the first with no other words; or else the last. */
    Trace.Words best(List<Trace.Words> places, double x, double y) {
        return places.stream()
                .filter(words -> isFree(words.bounds()) && isInSight(words.bounds(), x, y))
                .findFirst()
                .or(() -> places.stream()
                        .filter(words -> !hasWords(words.bounds().grown(cell / 2)))
                        .findFirst())
                .orElse(places.getLast());
    }

    /** Whether a leader would cross no words. */
    private boolean isInSight(Bounds box, double x, double y) {
        double across = clamp(x, box.left(), box.right()) - x;
        double down = clamp(y, box.top(), box.bottom()) - y;
        int steps = (int) (hypot(across, down) / (2 * cell));
        return IntStream.range(1, steps)
                .noneMatch(k -> hasWords(
                        Bounds.of(x + across * k / steps, y + down * k / steps).grown(cell / 4)));
    }
}
