package org.dovela.mechanics;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.clamp;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static org.dovela.mechanics.internal.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.design.Forces;
import org.dovela.design.record.Figure;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.text.Numbers;

/**
 * The design strength of a section under axial force and bending about both axes. It is a mesh of triangles whose
 * corners are exact, and which lies within about 1 % of the true surface between them.
 */
public final class InteractionSurface {
    private static final int MERIDIANS = 24;
    private static final int HALVINGS = 5;
    private static final double STRAY = 0.003;

    /** Triangles are sorted into this many cells each way, by the direction that they are seen in from the origin. */
    private static final int CELLS = 32;

    private final Vector3 scale;
    private final List<Facet> facets = new ArrayList<>();
    private final List<List<Facet>> cells =
            Stream.<List<Facet>>generate(ArrayList::new).limit(CELLS * CELLS).toList();

    /** The design strengths with the neutral axis turned one way. */
    private record Meridian(double turn, List<Vector3> points) {}

    /** A triangle, as the rows that give a point's weights on its three corners. They add up to 1 on it. */
    private record Facet(Vector3 first, Vector3 second, Vector3 third) {
        /** How far a point is towards the triangle; 0 if the ray through it misses. */
        double ratio(Vector3 point) {
            double a = first.dot(point);
            double b = second.dot(point);
            double c = third.dot(point);
            return min(a, min(b, c)) >= -1e-9 * (a + b + c) ? max(0, a + b + c) : 0;
        }
    }

    /** @param reduction the factor on the strength, for the strain of the farthest bar */
    public InteractionSurface(ConcreteSection section, StressBlock block, DoubleUnaryOperator reduction) {
        double depth = section.reach(0) + section.reach(PI);
        double width = section.reach(PI / 2) + section.reach(-PI / 2);
        double squash = block.stress() * section.area() + block.fy() * section.steel();
        scale = new Vector3(squash * width / 8, squash * depth / 8, squash / 2);
        // The meridians are even in a section stretched to a square, so that a long wall is as well drawn.
        DoubleFunction<Meridian> meridian = turn -> new Meridian(
                turn,
                new InteractionCurve(section, block, atan2(depth * sin(turn), width * cos(turn)))
                        .points().stream()
                                .map(point -> scaled(point.n(), point.m2(), point.m3())
                                        .times(reduction.applyAsDouble(point.strain())))
                                .toList());
        Meridian last = meridian.apply(0);
        for (int k = 1; k <= MERIDIANS; k++) {
            Meridian next = meridian.apply(2 * PI * k / MERIDIANS);
            fill(last, next, meridian, HALVINGS);
            last = next;
        }
    }

    /** Meshes between two meridians, with more of them where the surface bends or twists. */
    private void fill(Meridian one, Meridian next, DoubleFunction<Meridian> meridian, int halvings) {
        List<Vector3> a = one.points;
        List<Vector3> b = next.points;
        if (halvings > 0) {
            Meridian middle = meridian.apply((one.turn + next.turn) / 2);
            if (IntStream.range(2, a.size() - 3).anyMatch(k -> strays(middle.points, k, a, b))) {
                fill(one, middle, meridian, halvings - 1);
                fill(middle, next, meridian, halvings - 1);
                return;
            }
        }
        for (int level = 1; level < a.size(); level++) {
            add(a.get(level - 1), a.get(level), b.get(level));
            add(a.get(level - 1), b.get(level), b.get(level - 1));
        }
    }

    /** Whether the surface is too far from the middle of a triangle's side: that across the strip, or the diagonal. */
    private static boolean strays(List<Vector3> middle, int k, List<Vector3> a, List<Vector3> b) {
        Vector3 normal = b.get(k).minus(a.get(k - 1)).cross(b.get(k - 1).minus(a.get(k)));
        Vector3 across = a.get(k).plus(b.get(k)).times(0.5).minus(middle.get(k));
        Vector3 diagonal = a.get(k - 1).plus(b.get(k)).minus(middle.get(k - 1)).minus(middle.get(k));
        return max(abs(normal.dot(across)), abs(normal.dot(diagonal)) / 2) > STRAY * abs(normal.dot(middle.get(k)));
    }

    private Vector3 scaled(double n, double m2, double m3) {
        return new Vector3(m2 / scale.x(), m3 / scale.y(), n / scale.z());
    }

    /** The cell along one way. The sphere of directions is projected onto an octahedron, and each half laid flat. */
    private static int cell(double part) {
        return clamp((int) ((part + 1) / 2 * CELLS), 0, CELLS - 1);
    }

    private static Vector3 flat(Vector3 point) {
        return point.times(1 / (abs(point.x()) + abs(point.y()) + abs(point.z())));
    }

    private void add(Vector3 a, Vector3 b, Vector3 c) {
        double volume = a.dot(b.cross(c));
        if (abs(volume) < 1e-14) {
            return;
        }
        var facet = new Facet(
                b.cross(c).times(1 / volume),
                c.cross(a).times(1 / volume),
                a.cross(b).times(1 / volume));
        facets.add(facet);
        Vector3 p = flat(a);
        Vector3 q = flat(b);
        Vector3 r = flat(c);
        double margin = 0.02;
        for (int i = cell(min(p.x(), min(q.x(), r.x())) - margin);
                i <= cell(max(p.x(), max(q.x(), r.x())) + margin);
                i++) {
            for (int j = cell(min(p.y(), min(q.y(), r.y())) - margin);
                    j <= cell(max(p.y(), max(q.y(), r.y())) + margin);
                    j++) {
                cells.get(i * CELLS + j).add(facet);
            }
        }
    }

    /** The forces over the strength, along the ray from the origin through them. It is NaN if the ray meets none. */
    public double ratio(double n, double m2, double m3) {
        if (n == 0 && m2 == 0 && m3 == 0) {
            return 0;
        }
        Vector3 point = scaled(n, m2, m3);
        Vector3 place = flat(point);
        double ratio = nearest(cells.get(cell(place.x()) * CELLS + cell(place.y())), point);
        ratio = ratio > 0 ? ratio : nearest(facets, point);
        return ratio > 0 ? ratio : Double.NaN;
    }

    private static double nearest(List<Facet> among, Vector3 point) {
        double ratio = 0;
        for (Facet facet : among) {
            ratio = max(ratio, facet.ratio(point));
        }
        return ratio;
    }

    /**
     * The cut through the surface in the plane of the governing forces. Each of the others is drawn at its own axial
     * force's share of that cut, so that it lies inside exactly where it passes.
     *
     * @param cap the greatest axial force that is allowed
     */
    public Figure figure(List<Forces> demands, Forces governing, double cap) {
        double turn = atan2(governing.m2(), governing.m3());
        double unit = hypot(sin(turn) * scale.x(), cos(turn) * scale.y());
        List<Figure.Point> cut = new ArrayList<>();
        for (int k = 0; k <= 180; k++) {
            double n = scale.z() * cos(PI * k / 180);
            double moment = unit * sin(PI * k / 180);
            double ratio = max(n / cap, ratio(n, moment * sin(turn), moment * cos(turn)));
            cut.add(new Figure.Point(moment / ratio, n / ratio));
        }
        Figure figure = Figure.plot(
                        text("figure.interaction", Numbers.fixed(toDegrees(turn), 0)), "M", MOMENT, "P", FORCE)
                .add(new Figure.Curve(cut, Figure.Ink.CAPACITY));
        for (Forces demand : demands) {
            double moment = hypot(demand.m2(), demand.m3());
            double inPlane = ratio(demand.n(), moment * sin(turn), moment * cos(turn));
            double stretch = inPlane > 0
                    ? max(demand.n() / cap, ratio(demand.n(), demand.m2(), demand.m3()))
                            / max(demand.n() / cap, inPlane)
                    : 1;
            figure.dot(Figure.Ink.GUIDE, stretch * moment, stretch * demand.n(), 0);
        }
        return figure.dot(Figure.Ink.DEMAND, hypot(governing.m2(), governing.m3()), governing.n(), 0)
                .key(Figure.Ink.CAPACITY, text("key.strength"))
                .key(Figure.Ink.DEMAND, text("key.governing"))
                .key(Figure.Ink.GUIDE, text("key.others"));
    }

    /** The cut through the surface at the axial force of a demand. */
    public Figure contour(Forces demand) {
        List<Figure.Point> cut = new ArrayList<>();
        for (int k = 0; k <= 96; k++) {
            double m3 = scale.y() * cos(PI * k / 48);
            double m2 = scale.x() * sin(PI * k / 48);
            double reach = 0;
            for (double step = 2; step > 1e-4; step /= 2) {
                reach += ratio(demand.n(), (reach + step) * m2, (reach + step) * m3) <= 1 ? step : 0;
            }
            cut.add(new Figure.Point(reach * m3, reach * m2));
        }
        return Figure.plot(text("figure.contour"), "M3", MOMENT, "M2", MOMENT)
                .add(new Figure.Curve(cut, Figure.Ink.CAPACITY))
                .dot(Figure.Ink.DEMAND, demand.m3(), demand.m2(), 0);
    }
}
