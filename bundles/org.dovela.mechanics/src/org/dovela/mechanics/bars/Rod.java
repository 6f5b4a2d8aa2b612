package org.dovela.mechanics.bars;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.clamp;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.signum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.design.record.Figure;
import org.dovela.model.sections.Bar;

/**
 * Equal bars along one path, however long.
 *
 * @param path with x along the member, and y across it
 */
public record Rod(Bar size, int count, List<Figure.Point> path) {
    /** Straight bars on the line y = 0. */
    public static Rod straight(Bar size, int count, double from, double to) {
        return new Rod(size, count, Figure.points(from, 0, to, 0));
    }

    /**
     * The same with a standard hook at its start (-1) or its end (1): of 90°, or of 180° where that does not fit.
     *
     * @param room how far the hook may reach across, with the sign of its side
     */
    public Rod hooked(int end, double room) {
        double diameter = size.diameter();
        double radius = (diameter > 0.026 ? 5 : 4) * diameter;
        double leg = ceil(100 * (12 * diameter + radius)) / 100;
        Figure.Point tip = end < 0 ? path.getFirst() : path.getLast();
        double side = signum(room);
        List<Figure.Point> hook = leg <= abs(room)
                ? Figure.points(tip.x(), tip.y() + side * leg)
                : Figure.points(
                        tip.x(),
                        tip.y() + side * 2 * radius,
                        tip.x() - end * (radius + max(4 * diameter, 0.065)),
                        tip.y() + side * 2 * radius);
        return new Rod(
                size,
                count,
                (end < 0
                                ? Stream.concat(hook.reversed().stream(), path.stream())
                                : Stream.concat(path.stream(), hook.stream()))
                        .toList());
    }

    /** So many of the same. */
    public Rod times(int bars) {
        return new Rod(size, bars, path);
    }

    /** The same, moved. */
    public Rod moved(double x, double y) {
        return new Rod(
                size,
                count,
                path.stream()
                        .map(at -> new Figure.Point(at.x() + x, at.y() + y))
                        .toList());
    }

    /** The same, running up a drawing. */
    public Rod upright() {
        return new Rod(
                size,
                count,
                path.stream().map(at -> new Figure.Point(at.y(), at.x())).toList());
    }

    List<Double> legs() {
        return IntStream.range(1, path.size())
                .mapToObj(k -> hypot(
                        path.get(k).x() - path.get(k - 1).x(),
                        path.get(k).y() - path.get(k - 1).y()))
                .toList();
    }

    double length() {
        return legs().stream().mapToDouble(Double::doubleValue).sum();
    }

    Range extent() {
        DoubleSummaryStatistics all = path.stream().mapToDouble(Figure.Point::x).summaryStatistics();
        return new Range(all.getMin(), all.getMax());
    }

    /** The distances along it of its longest leg. */
    Range shank() {
        List<Double> legs = legs();
        int longest = legs.indexOf(Collections.max(legs));
        double before = legs.subList(0, longest).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        return new Range(before, before + legs.get(longest));
    }

    /** The place at a distance along it. */
    Figure.Point at(double distance) {
        return between(0, distance).path.getLast();
    }

    Rod between(double from, double to) {
        List<Figure.Point> part = new ArrayList<>();
        List<Double> legs = legs();
        double start = 0;
        for (int k = 0; k < legs.size(); start += legs.get(k++)) {
            if (start + legs.get(k) > from && start <= to && legs.get(k) > 0) {
                for (double at : part.isEmpty() ? new double[] {from, to} : new double[] {to}) {
                    double share = clamp((at - start) / legs.get(k), 0, 1);
                    part.add(new Figure.Point(
                            path.get(k).x()
                                    + share * (path.get(k + 1).x() - path.get(k).x()),
                            path.get(k).y()
                                    + share * (path.get(k + 1).y() - path.get(k).y())));
                }
            }
        }
        return new Rod(size, count, List.copyOf(part));
    }
}
