package org.dovela.drawing;

import static java.lang.Math.max;
import static java.lang.Math.min;

/** A rectangle on a page, with y down. */
public record Bounds(double left, double top, double right, double bottom) {
    /** Holds nothing. */
    public static final Bounds NONE =
            new Bounds(Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);

    /** Round some points, given as x, y, x, y and so on. */
    public static Bounds of(double... points) {
        Bounds all = NONE;
        for (int k = 0; k < points.length; k += 2) {
            all = all.and(new Bounds(points[k], points[k + 1], points[k], points[k + 1]));
        }
        return all;
    }

    /** Round this and another. */
    public Bounds and(Bounds other) {
        return new Bounds(
                min(left, other.left), min(top, other.top), max(right, other.right), max(bottom, other.bottom));
    }

    /** With a margin all round. */
    public Bounds grown(double margin) {
        return new Bounds(left - margin, top - margin, right + margin, bottom + margin);
    }

    /** Whether they share some area. */
    public boolean overlaps(Bounds other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }
}
