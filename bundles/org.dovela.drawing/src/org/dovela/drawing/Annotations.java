package org.dovela.drawing;

import static java.lang.Math.abs;
import static java.lang.Math.clamp;
import static java.lang.Math.hypot;
import static java.lang.Math.min;
import static java.lang.Math.signum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Puts dimensions and labels into the free room of a figure. */
final class Annotations {
    /** Above, below, to the sides and on the diagonals. */
    private static final double[][] ROUND = {
        {0, -1}, {0, 1}, {0.4, -1}, {-0.4, -1}, {0.4, 1}, {-0.4, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}
    };

    private static final int RINGS = 14;
    private static final double FINE = 0.04;

    private final Room room;
    private final double letter;
    private final List<Bounds> lines = new ArrayList<>();

    Annotations(Room room) {
        this.room = room;
        letter = room.letter();
    }

    /** Its line lies to the right of the way from the first point to the second, and beyond those that are there. */
    void dimension(double x1, double y1, double x2, double y2, String text) {
        double length = hypot(x2 - x1, y2 - y1);
        double right = (y1 - y2) / length;
        double down = (x2 - x1) / length;
        boolean upright =
                abs(right) > 0.99 && room.words(text, 0, 0, 0, 0, false).width() < length;
        double out = 0.9 * letter;
        Bounds line = Bounds.NONE;
        for (int tries = 0; tries < 4 * RINGS; tries++, out += letter / 2) {
            line = Bounds.of(
                    x1 + right * out + down, y1 + down * out - right, x2 + right * out - down, y2 + down * out + right);
            Bounds band = line.and(Bounds.of((x1 + x2) / 2 + right * (out + 1), (y1 + y2) / 2 + down * (out + 1)))
                    .grown(0.3);
            boolean slanted = min(abs(right), abs(down)) > 0.1;
            if (slanted
                    || !room.hasWords(band)
                            && lines.stream().noneMatch(band::overlaps)
                            && (tries > 6 || room.isFree(inner(line, down, right)))) {
                break;
            }
        }
        lines.add(line.grown(0.3));
        double tick = letter / 4;
        room.add(new Trace.Stroke(
                Tone.DIMENSION, FINE * letter, x1 + right * out, y1 + down * out, x2 + right * out, y2 + down * out));
        for (double[] end : new double[][] {{x1, y1}, {x2, y2}}) {
            double x = end[0] + right * out;
            double y = end[1] + down * out;
            double back = min(out - tick, 0.65 * letter);
            room.shade(new Trace.Stroke(
                    Tone.DIMENSION,
                    FINE * letter,
                    x - right * back,
                    y - down * back,
                    x + right * tick,
                    y + down * tick));
            room.shade(new Trace.Stroke(
                    Tone.DIMENSION, 2 * FINE * letter, x - 0.7 * tick, y + 0.7 * tick, x + 0.7 * tick, y - 0.7 * tick));
        }
        double x = (x1 + x2) / 2 + right * out;
        double y = (y1 + y2) / 2 + down * out;
        write(
                x,
                y,
                IntStream.range(0, RINGS)
                        .mapToObj(ring -> room.words(
                                text,
                                x + right * letter * (0.4 + 0.6 * ring),
                                y + down * letter * (0.4 + 0.6 * ring),
                                side(right),
                                side(down),
                                upright))
                        .toList());
    }

    private static double side(double part) {
        return abs(part) < 0.3 ? 0 : signum(part);
    }

    /** The middle of a line, since its ends may touch those of its neighbours in a chain. */
    private static Bounds inner(Bounds line, double along, double across) {
        double x = abs(along) * line.width() / 3;
        double y = abs(across) * line.height() / 3;
        return new Bounds(line.left() + x, line.top() + y, line.right() - x, line.bottom() - y);
    }

    void label(double x, double y, String text, boolean upright) {
        List<Trace.Words> places = new ArrayList<>();
        List<Trace.Words> ways = upright
                ? List.of(room.words(text, 0, 0, 0, 0, true), room.words(text, 0, 0, 0, 0, false))
                : List.of(room.words(text, 0, 0, 0, 0, false));
        for (int ring = 0; ring < RINGS; ring++) {
            double reach = letter * (0.32 + 0.7 * ring);
            for (Trace.Words words : ways) {
                double wide = reach + words.bounds().width() / 2;
                double tall = reach + words.bounds().height() / 2;
                for (double[] way : ROUND) {
                    places.add(words.moved(
                            x + wide * way[words.upright() ? 1 : 0], y + tall * way[words.upright() ? 0 : 1]));
                }
            }
        }
        write(x, y, places);
    }

    /** Words that end up away from their place get a leader to it. */
    private void write(double x, double y, List<Trace.Words> places) {
        Trace.Words words = room.best(places, x, y);
        Bounds box = words.bounds().grown(letter / 10);
        double nearX = clamp(x, box.left(), box.right());
        double nearY = clamp(y, box.top(), box.bottom());
        room.add(words);
        if (hypot(nearX - x, nearY - y) > 0.7 * letter) {
            room.add(new Trace.Stroke(Tone.DIMENSION, FINE * letter, x, y, nearX, nearY));
        }
    }
}
