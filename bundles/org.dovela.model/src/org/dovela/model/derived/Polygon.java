package org.dovela.model.derived;

import java.util.ArrayList;
import java.util.List;

/** A closed outline in the plane of a section. Clockwise ones have a negative area, which makes them holes. */
public record Polygon(List<Polygon.Point> corners) {
    /** A point with coordinates along local axes 3 and 2. */
    public record Point(double x3, double x2) {}

    /** The integrals of 1, x3, x2, x3², x2² and x2 x3 over an area. */
    public record Integrals(double area, double of3, double of2, double of33, double of22, double of23) {
        public static Integrals of(List<Polygon> polygons) {
            double[] sums = new double[6];
            for (Polygon polygon : polygons) {
                for (int i = 0; i < polygon.corners.size(); i++) {
                    Point a = polygon.corners.get(i);
                    Point b = polygon.corners.get((i + 1) % polygon.corners.size());
                    double cross = a.x3 * b.x2 - b.x3 * a.x2;
                    sums[0] += cross / 2;
                    sums[1] += cross * (a.x3 + b.x3) / 6;
                    sums[2] += cross * (a.x2 + b.x2) / 6;
                    sums[3] += cross * (a.x3 * a.x3 + a.x3 * b.x3 + b.x3 * b.x3) / 12;
                    sums[4] += cross * (a.x2 * a.x2 + a.x2 * b.x2 + b.x2 * b.x2) / 12;
                    sums[5] += cross * (a.x3 * (2 * a.x2 + b.x2) + b.x3 * (a.x2 + 2 * b.x2)) / 24;
                }
            }
            return new Integrals(sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]);
        }
    }

    /** A rectangle between two values of x3 and two of x2. */
    public static Polygon plate(double from3, double to3, double from2, double to2) {
        return new Polygon(
                List.of(new Point(from3, from2), new Point(to3, from2), new Point(to3, to2), new Point(from3, to2)));
    }

    /**
     * What lies between a square corner and a circle tangent to its sides.
     *
     * @param sign3 the side of the corner that it lies on along axis 3, 1 or -1
     */
    public static Polygon fillet(Point corner, int sign3, int sign2, double radius) {
        int chords = 48;
        List<Point> points = new ArrayList<>(List.of(corner));
        for (int i = 0; i <= chords; i++) {
            double angle = Math.PI / 2 * i / chords;
            points.add(new Point(
                    corner.x3 + sign3 * radius * (1 - Math.sin(angle)),
                    corner.x2 + sign2 * radius * (1 - Math.cos(angle))));
        }
        return new Polygon(sign3 == sign2 ? points : points.reversed());
    }

    public Polygon asHole() {
        return new Polygon(corners.reversed());
    }

    /** This outline with its two axes exchanged. */
    public Polygon transposed() {
        return new Polygon(
                corners.reversed().stream().map(p -> new Point(p.x2, p.x3)).toList());
    }

    /** The part with x2 above a level. */
    public Polygon above(double level) {
        return where(-level, 0, 1);
    }

    /** Whether it has an area, and no two of its sides cross. */
    public boolean isSimple() {
        int count = corners.size();
        for (int i = 0; i < count; i++) {
            for (int j = i + 2; j < count; j++) {
                Point a = corners.get(i);
                Point b = corners.get(i + 1);
                Point c = corners.get(j);
                Point d = corners.get((j + 1) % count);
                if (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) {
                    return false;
                }
            }
        }
        return Math.abs(integrals().area) > 1e-9;
    }

    private static double turn(Point a, Point b, Point c) {
        return (b.x3 - a.x3) * (c.x2 - a.x2) - (b.x2 - a.x2) * (c.x3 - a.x3);
    }

    /** Whether a point is inside it. */
    public boolean holds(Point point) {
        boolean inside = false;
        for (int i = 0; i < corners.size(); i++) {
            Point a = corners.get(i);
            Point b = corners.get((i + 1) % corners.size());
            inside ^= a.x2 > point.x2 != b.x2 > point.x2 && turn(a, b, point) * (b.x2 - a.x2) > 0;
        }
        return inside;
    }

    /** Its integrals. */
    public Integrals integrals() {
        return Integrals.of(List.of(this));
    }

    /** The part where constant + per3 x3 + per2 x2 is not negative. */
    public Polygon where(double constant, double per3, double per2) {
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Point a = corners.get(i);
            Point b = corners.get((i + 1) % corners.size());
            double atA = constant + per3 * a.x3 + per2 * a.x2;
            double atB = constant + per3 * b.x3 + per2 * b.x2;
            if (atA >= 0) {
                kept.add(a);
            }
            if (atA >= 0 != atB >= 0) {
                double part = atA / (atA - atB);
                kept.add(new Point(a.x3 + (b.x3 - a.x3) * part, a.x2 + (b.x2 - a.x2) * part));
            }
        }
        return new Polygon(kept);
    }
}
