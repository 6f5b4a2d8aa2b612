package org.dovela.drawing;

import java.util.Arrays;

/** One thing that is painted, with y down. Points are given as x, y, x, y and so on. */
public sealed interface Trace {
    Tone tone();

    Bounds bounds();

    Trace moved(double right, double down);

    private static double[] shifted(double[] points, double right, double down) {
        double[] moved = new double[points.length];
        Arrays.setAll(moved, k -> points[k] + (k % 2 == 0 ? right : down));
        return moved;
    }

    /** A line through some points. */
    record Stroke(Tone tone, double weight, double... points) implements Trace {
        @Override
        public Bounds bounds() {
            return Bounds.of(points);
        }

        @Override
        public Stroke moved(double right, double down) {
            return new Stroke(tone, weight, shifted(points, right, down));
        }
    }

    /** A filled polygon. */
    record Fill(Tone tone, double... points) implements Trace {
        /** A rectangle, from its upper left corner. */
        public static Fill box(Tone tone, double x, double y, double width, double height) {
            return new Fill(tone, x, y, x + width, y, x + width, y + height, x, y + height);
        }

        @Override
        public Bounds bounds() {
            return Bounds.of(points);
        }

        @Override
        public Fill moved(double right, double down) {
            return new Fill(tone, shifted(points, right, down));
        }
    }

    /** A filled circle. */
    record Disc(Tone tone, double x, double y, double radius) implements Trace {
        @Override
        public Bounds bounds() {
            return Bounds.of(x, y).grown(radius);
        }

        @Override
        public Disc moved(double right, double down) {
            return new Disc(tone, x + right, y + down, radius);
        }
    }

    /**
     * One line of words, from the start of its baseline.
     *
     * @param upright whether it runs up the page
     */
    record Words(Tone tone, String text, Lettering lettering, double x, double y, double width, boolean upright)
            implements Trace {
        @Override
        public Bounds bounds() {
            double high = 0.78 * lettering.size();
            double low = 0.2 * lettering.size();
            return upright ? new Bounds(x - high, y - width, x + low, y) : new Bounds(x, y - high, x + width, y + low);
        }

        @Override
        public Words moved(double right, double down) {
            return new Words(tone, text, lettering, x + right, y + down, width, upright);
        }
    }
}
