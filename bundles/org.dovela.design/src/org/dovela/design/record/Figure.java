package org.dovela.design.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;

/**
 * A drawing that goes with a check, as plain geometry in SI units, with y up.
 *
 * @param axes those of a plot; without them the figure is to scale
 */
public record Figure(Text title, Optional<Axes> axes, List<Mark> marks) {
    /** What a plot's two coordinates are. */
    public record Axes(String x, Measure xMeasure, String y, Measure yMeasure) {}

    /** A place in a figure. */
    public record Point(double x, double y) {}

    /** What a mark stands for, which decides how it is drawn. */
    public enum Ink {
        CONCRETE,
        STEEL,
        SOIL,
        DEMAND,
        CAPACITY,
        GUIDE,
        /** A main reinforcing bar. */
        BAR,
        /** A stirrup, a hoop or a tie. */
        TIE
    }

    /** Something that is drawn. */
    public sealed interface Mark {
        /** The places that it is drawn through. */
        default List<Point> points() {
            return switch (this) {
                case Area area -> area.corners();
                case Dot dot -> List.of(dot.centre());
                case Dimension dimension -> List.of(dimension.from(), dimension.to());
                case Label label -> List.of(label.at());
                default -> List.of();
            };
        }
    }

    /** A filled polygon. */
    public record Area(List<Point> corners, Ink ink) implements Mark {}

    /** A line through some points. */
    public record Curve(List<Point> points, Ink ink) implements Mark {}

    /** A bar seen from its end; or, with no diameter, a point of a plot. */
    public record Dot(Point centre, double diameter, Ink ink) implements Mark {}

    /** The distance between two points, written on a line to the right of the way from the first to the second. Any words stand in its place. */
    public record Dimension(Point from, Point to, Optional<Text> words) implements Mark {}

    /**
     * Words about a place, which are put in the nearest free room.
     *
     * @param upright whether they run up the page
     */
    public record Label(Point at, Text words, boolean upright) implements Mark {}

    /** An entry of the legend. */
    public record Key(Text words, Ink ink) implements Mark {}

    /** An empty drawing to scale. */
    public static Figure drawing(Text title) {
        return new Figure(title, Optional.empty(), new ArrayList<>());
    }

    /** An empty plot. */
    public static Figure plot(Text title, String x, Measure xMeasure, String y, Measure yMeasure) {
        return new Figure(title, Optional.of(new Axes(x, xMeasure, y, yMeasure)), new ArrayList<>());
    }

    /** Whether any of its marks is a label. */
    public boolean isLabelled() {
        return marks.stream().anyMatch(Label.class::isInstance);
    }

    /** Adds a mark. */
    public Figure add(Mark mark) {
        marks.add(mark);
        return this;
    }

    /** Adds a filled rectangle between two corners. */
    public Figure box(Ink ink, double x1, double y1, double x2, double y2) {
        return add(new Area(points(x1, y1, x2, y1, x2, y2, x1, y2), ink));
    }

    /** Adds a line through points given as x, y, x, y and so on. */
    public Figure line(Ink ink, double... coordinates) {
        return add(new Curve(points(coordinates), ink));
    }

    /** Adds the outline of a rectangle between two corners. */
    public Figure loop(Ink ink, double x1, double y1, double x2, double y2) {
        return line(ink, x1, y1, x2, y1, x2, y2, x1, y2, x1, y1);
    }

    /** Adds a dot. */
    public Figure dot(Ink ink, double x, double y, double diameter) {
        return add(new Dot(new Point(x, y), diameter, ink));
    }

    /** Adds a dimension. */
    public Figure dimension(double x1, double y1, double x2, double y2) {
        return add(new Dimension(new Point(x1, y1), new Point(x2, y2), Optional.empty()));
    }

    /** Adds a label. */
    public Figure label(double x, double y, Text words) {
        return add(new Label(new Point(x, y), words, false));
    }

    /** Adds an entry to the legend. */
    public Figure key(Ink ink, Text words) {
        return add(new Key(words, ink));
    }

    /** Points from x, y, x, y and so on. */
    public static List<Point> points(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(k -> new Point(coordinates[2 * k], coordinates[2 * k + 1]))
                .toList();
    }
}
