package org.dovela.mechanics.bars;

import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.round;
import static org.dovela.mechanics.internal.Texts.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Figure;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.Shell;
import org.dovela.model.SpacedBars;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.sections.Bar;
import org.dovela.model.text.Text;

/** The mats of bars in a slab, a footing or any flat panel. Its x and y lie in its plane. */
public final class MatDrawing {
    /** What bars do at an edge. */
    public enum Edge {
        /** They stop at the cover, with a hook. */
        HOOKED,
        /** They run on into the next panel, by a lap. */
        LAPPED,
        /** The panel goes on, and this is only a sample of it. */
        ENDLESS
    }

    /**
     * Bars along x (0) or y (1).
     *
     * @param clear from their face
     */
    public record Mat(SpacedBars bars, int along, boolean top, double clear) {}

    private final Schedule schedule;
    private final Bond bond;
    private final List<List<Figure.Point>> panels;
    private final double thickness;
    private final double cover;

    /** At the least x, the greatest x, the least y and the greatest y. */
    private final List<Edge> edges;

    /** @param panels polygons that together make its plan */
    public MatDrawing(
            Schedule schedule,
            Bond bond,
            List<List<Figure.Point>> panels,
            double thickness,
            double cover,
            List<Edge> edges) {
        this.schedule = schedule;
        this.bond = bond;
        this.panels = panels;
        this.thickness = thickness;
        this.cover = cover;
        this.edges = edges;
    }

    /** A plan of one rectangle, from the origin. */
    public static List<List<Figure.Point>> rectangle(double x, double y) {
        return List.of(Figure.points(0, 0, x, 0, x, y, 0, y));
    }

    /** One drawing for each set of shells that share a plane, a section and their axes. The top is the +3 face. */
    public static List<BarDrawing> ofShells(
            Model model,
            Text kind,
            Named item,
            Collection<Shell> shells,
            double cover,
            Function<Shell, Bond> bond,
            Function<Shell, List<Mat>> mats) {
        Map<List<Object>, List<Shell>> planes = new LinkedHashMap<>();
        for (Shell shell : shells) {
            LocalAxes axes = LocalAxes.of(shell);
            planes.computeIfAbsent(
                            List.of(
                                    shell.getSection(),
                                    round(200
                                            * axes.axis3()
                                                    .dot(Vector3.of(
                                                            shell.getJoints().getFirst()))),
                                    Stream.of(axes.axis1(), axes.axis3())
                                            .flatMap(axis ->
                                                    IntStream.range(0, 3).mapToObj(k -> round(500 * axis.get(k))))
                                            .toList()),
                            _ -> new ArrayList<>())
                    .add(shell);
        }
        return planes.values().stream()
                .map(plane -> {
                    List<Named> subjects =
                            Stream.concat(Stream.of(item), plane.stream()).toList();
                    return BarDrawing.attempt(kind, subjects, () -> {
                        Shell first = plane.getFirst();
                        LocalAxes axes = LocalAxes.of(first);
                        Vector3 origin = Vector3.of(first.getJoints().getFirst());
                        var schedule = new Schedule(model);
                        schedule.note(text("bars.axes"));
                        schedule.note(text("bars.edges"));
                        List<Figure> views = new MatDrawing(
                                        schedule,
                                        bond.apply(first),
                                        plane.stream()
                                                .map(shell -> shell.getJoints().stream()
                                                        .map(joint -> axes.toLocal(Vector3.of(joint)
                                                                .minus(origin)))
                                                        .map(at -> new Figure.Point(at.x(), at.y()))
                                                        .toList())
                                                .toList(),
                                        first.getSection().getThickness(),
                                        cover,
                                        Collections.nCopies(4, Edge.HOOKED))
                                .draw(mats.apply(first));
                        return schedule.drawing(kind, subjects, new BarDrawing.Copies(1, 0), views);
                    });
                })
                .toList();
    }

    private static double get(Figure.Point point, int axis) {
        return axis == 0 ? point.x() : point.y();
    }

    private Range extent(int axis) {
        DoubleSummaryStatistics all = panels.stream()
                .flatMap(List::stream)
                .mapToDouble(point -> get(point, axis))
                .summaryStatistics();
        return new Range(all.getMin(), all.getMax());
    }

    /** Lists the bars, and returns a plan of each face that has any, and a section. */
    public List<Figure> draw(List<Mat> mats) {
        List<Figure> views = new ArrayList<>();
        Range x = extent(0);
        Range y = extent(1);
        for (boolean top : new boolean[] {false, true}) {
            List<Mat> face = mats.stream().filter(mat -> mat.top == top).toList();
            if (!face.isEmpty()) {
                Figure plan = Figure.drawing(top ? text("bars.planTop") : text("bars.planBottom"));
                panels.forEach(panel -> plan.add(new Figure.Area(panel, Figure.Ink.CONCRETE)));
                for (Mat mat : face) {
                    List<Mat> alike = face.stream()
                            .filter(other -> other.along == mat.along)
                            .toList();
                    lay(plan, mat, (mat.along == 0 ? 0.85 : 0.88) - 0.5 * alike.indexOf(mat) / alike.size());
                }
                views.add(plan.dimension(x.from(), y.from(), x.to(), y.from())
                        .dimension(x.from(), y.to(), x.from(), y.from()));
            }
        }
        views.add(section(mats));
        return views;
    }

    /** Where a line along an axis lies within the plan. */
    private List<Range> scan(int along, double at) {
        List<Range> inside = new ArrayList<>();
        for (List<Figure.Point> panel : panels) {
            double[] crossings = IntStream.range(0, panel.size())
                    .mapToDouble(k -> {
                        Figure.Point from = panel.get(k);
                        Figure.Point to = panel.get((k + 1) % panel.size());
                        double share = (at - get(from, 1 - along)) / (get(to, 1 - along) - get(from, 1 - along));
                        return get(from, 1 - along) <= at == get(to, 1 - along) <= at
                                ? Double.NaN
                                : get(from, along) + share * (get(to, along) - get(from, along));
                    })
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            IntStream.range(0, crossings.length / 2)
                    .forEach(k -> inside.add(new Range(crossings[2 * k], crossings[2 * k + 1])));
        }
        return Range.union(inside.stream());
    }

    private double[] positions(Mat mat) {
        Range across = extent(1 - mat.along);
        double spacing = mat.bars.getSpacing();
        if (edges.get(2 * (1 - mat.along)) == Edge.ENDLESS) {
            int count = Schedule.spaces(across.length(), spacing);
            return IntStream.range(0, count)
                    .mapToDouble(k -> across.from() + across.length() * (k + 0.5) / count)
                    .toArray();
        }
        double spread = max(0, across.length() - 2 * cover - mat.bars.getBar().diameter());
        int spaces = Schedule.spaces(spread, spacing);
        return IntStream.rangeClosed(0, spaces)
                .mapToDouble(k -> across.middle() + spread * ((double) k / spaces - 0.5))
                .toArray();
    }

    private double lap(Mat mat) {
        Bar bar = mat.bars.getBar();
        return bond.roundLap(
                bar,
                min(mat.clear + bar.diameter() / 2, mat.bars.getSpacing() / 2),
                mat.top && thickness - mat.clear > 0.3);
    }

    /** Wires of a mesh are anchored by their cross wires. */
    private Rod rod(Mat mat, Range over, int count) {
        Rod rod = Rod.straight(mat.bars.getBar(), count, over.from(), over.to());
        for (int sense : new int[] {-1, 1}) {
            Edge edge = edges.get(2 * mat.along + (sense + 1) / 2);
            rod = BarLine.reaching(
                    rod,
                    sense,
                    over.end(sense) + sense * (edge == Edge.HOOKED ? -cover : edge == Edge.LAPPED ? lap(mat) : 0));
            if (edge == Edge.HOOKED && !mat.bars.getBar().isWire()) {
                rod = rod.hooked(sense, (mat.top ? -1 : 1) * max(0.01, thickness - mat.clear - cover));
            } else if (edge == Edge.LAPPED) {
                schedule.note(text("bars.runOn"));
            }
        }
        return rod;
    }

    /** Bars of one length are drawn once, at some share of the way across them. */
    private void lay(Figure plan, Mat mat, double share) {
        Map<Range, List<Double>> groups = new LinkedHashMap<>();
        for (double at : positions(mat)) {
            scan(mat.along, at).stream()
                    .filter(over -> over.length() > 2 * cover + 0.05)
                    .forEach(over -> groups.computeIfAbsent(
                                    new Range(round(100 * over.from()) / 100.0, round(100 * over.to()) / 100.0),
                                    _ -> new ArrayList<>())
                            .add(at));
        }
        // Along a skew edge each bar differs, and only the schedule has room for them all.
        int every = 1 + groups.size() / 8;
        int index = 0;
        for (Map.Entry<Range, List<Double>> group : groups.entrySet()) {
            List<Double> places = group.getValue();
            Rod rod = rod(mat, group.getKey(), places.size())
                    .moved(0, places.get((int) ((mat.along == 0 ? share : 1 - share) * places.size())));
            if (index++ % every == 0) {
                schedule.draw(plan, mat.along == 0 ? rod : rod.upright(), mat.bars.getSpacing(), lap(mat));
            } else {
                schedule.list(rod, mat.bars.getSpacing(), lap(mat));
                schedule.note(text("bars.skew"));
            }
        }
    }

    /** Along x; of a long panel, only the start. */
    private Figure section(List<Mat> mats) {
        Range x = extent(0);
        boolean whole = x.length() <= 12 * thickness;
        Range shown = whole ? x : new Range(x.from(), x.from() + 6 * thickness);
        Figure figure = Figure.drawing(whole ? text("figure.section") : text("bars.edge"))
                .box(Figure.Ink.CONCRETE, shown.from(), 0, shown.to(), thickness)
                .dimension(shown.to(), 0, shown.to(), thickness);
        for (Mat mat : mats) {
            double diameter = mat.bars.getBar().diameter();
            double level = mat.top ? thickness - mat.clear - diameter / 2 : mat.clear + diameter / 2;
            if (mat.along == 0) {
                Rod rod = rod(mat, x, 1);
                figure.add(new Figure.Curve(
                        (whole
                                        ? rod
                                        : rod.between(
                                                0,
                                                rod.shank().from()
                                                        + shown.to()
                                                        - rod.extent().from()))
                                .moved(0, level).path().stream()
                                        .map(at -> new Figure.Point(
                                                at.x(),
                                                clamp(at.y(), min(level, cover), max(level, thickness - cover))))
                                        .toList(),
                        Figure.Ink.BAR));
            } else {
                DoubleStream.of(positions(mat))
                        .filter(shown::holds)
                        .forEach(at -> figure.dot(Figure.Ink.BAR, at, level, diameter));
            }
        }
        return figure.key(Figure.Ink.BAR, text("bars.cover", schedule.show(cover)));
    }
}
