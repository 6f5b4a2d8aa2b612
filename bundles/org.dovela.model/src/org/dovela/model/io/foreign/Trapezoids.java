package org.dovela.model.io.foreign;

import static java.lang.Math.clamp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;

/** Cuts a plane polygon with openings into convex pieces of three or four corners. */
public final class Trapezoids {
    /** More corners than any slab has, with its openings. */
    public static final int MOST_CORNERS = 2000;

    private static final double SAME = JointIndex.TOLERANCE;

    /** @param ring 0 for the outline, and then each opening */
    private record Edge(Vector3 from, Vector3 to, int ring) {
        double at(double y) {
            return from.x() + (to.x() - from.x()) * clamp((y - from.y()) / (to.y() - from.y()), 0, 1);
        }
    }

    private Trapezoids() {}

    /** Whether it turns the same way at every corner, and has no joint along a side. */
    public static boolean isConvex(Outline outline) {
        Vector3 normal = outline.area().unit();
        return IntStream.range(0, outline.corners().size())
                .allMatch(k ->
                        outline.side(k - 1).unit().cross(outline.side(k).unit()).dot(normal) > 1e-3
                                && outline.surrounds(outline.corner(k), SAME));
    }

    /** The pieces turn as the outline does. Their cuts are parallel to its longest side. */
    public static List<Outline> of(Outline outline, List<Outline> openings) {
        Vector3 normal = outline.area().unit();
        Vector3 along = IntStream.range(0, outline.corners().size())
                .mapToObj(outline::side)
                .max(Comparator.comparingDouble(Vector3::length))
                .orElseThrow()
                .across(normal)
                .unit();
        var axes = new LocalAxes(along, normal.cross(along), normal);
        Vector3 origin = outline.corner(0);
        List<Edge> edges = new ArrayList<>();
        for (int ring = 0; ring <= openings.size(); ring++) {
            Outline each = ring == 0 ? outline : openings.get(ring - 1);
            for (int k = 0; k < each.corners().size(); k++) {
                edges.add(new Edge(
                        axes.toLocal(each.corner(k).minus(origin)),
                        axes.toLocal(each.corner(k + 1).minus(origin)),
                        ring));
            }
        }
        List<Double> levels = new ArrayList<>();
        edges.stream()
                .mapToDouble(edge -> edge.from.y())
                .sorted()
                .filter(y -> levels.isEmpty() || y > levels.getLast() + 2 * SAME)
                .forEach(levels::add);
        List<Outline> pieces = new ArrayList<>();
        Map<List<Edge>, Double> open = new LinkedHashMap<>();
        for (int k = 0; k < levels.size(); k++) {
            double y = levels.get(k);
            Set<List<Edge>> next = k + 1 < levels.size() ? inside(edges, (y + levels.get(k + 1)) / 2) : Set.of();
            open.forEach((sides, since) -> {
                if (!next.contains(sides)) {
                    piece(sides, since, y)
                            .ifPresent(corners -> pieces.add(new Outline(corners.stream()
                                    .map(corner -> origin.plus(axes.toGlobal(corner)))
                                    .toList())));
                }
            });
            open.keySet().retainAll(next);
            next.forEach(sides -> open.putIfAbsent(sides, y));
        }
        return pieces;
    }

    /** The left and the right edge of each stretch of a line that is in the outline and in no opening. */
    private static Set<List<Edge>> inside(List<Edge> edges, double y) {
        List<Edge> met = edges.stream()
                .filter(edge -> edge.from.y() < y != edge.to.y() < y)
                .sorted(Comparator.comparingDouble(edge -> edge.at(y)))
                .toList();
        Set<List<Edge>> stretches = new LinkedHashSet<>();
        var within = new BitSet();
        for (int k = 0; k + 1 < met.size(); k++) {
            within.flip(met.get(k).ring);
            if (within.length() == 1 && met.get(k + 1).at(y) - met.get(k).at(y) > 2 * SAME) {
                stretches.add(List.of(met.get(k), met.get(k + 1)));
            }
        }
        return stretches;
    }

    private static Optional<List<Vector3>> piece(List<Edge> sides, double low, double high) {
        List<Vector3> corners = new ArrayList<>();
        for (double y : new double[] {low, high}) {
            double left = sides.getFirst().at(y);
            double right = sides.getLast().at(y);
            corners.add(new Vector3(y == low ? left : right, y, 0));
            if (right - left > 2 * SAME) {
                corners.add(new Vector3(y == low ? right : left, y, 0));
            }
        }
        return Optional.of(corners).filter(all -> all.size() > 2);
    }
}
