package org.dovela.drawing;

import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.hypot;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovela.design.record.Figure;
import org.dovela.model.text.Numbers;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;
import org.dovela.model.units.Unit;
import org.dovela.model.units.UnitSystem;

/** Lays out figures: to scale, or as plots with axes, in a language and a system of units. */
public record Draughtsman(Ruler ruler, Lettering lettering, UnitSystem units, Locale locale) {
    private static final int TICKS = 4;

    /** A drawing under this size is of a detail, and is dimensioned in the units of a section. */
    private static final double DETAIL = 1.5;

    /** The size on the page of one unit of each coordinate. */
    private record Scale(double across, double up) {
        double[] of(List<Figure.Point> points) {
            return points.stream()
                    .flatMapToDouble(point -> DoubleStream.of(across * point.x(), -up * point.y()))
                    .toArray();
        }
    }

    /** The figure, as large as fits a box with all its words. */
    public Picture draw(Figure figure, double width, double height) {
        boolean plot = figure.axes().isPresent();
        Bounds extent = Bounds.of(Stream.concat(
                        figure.marks().stream().flatMap(mark -> points(mark).stream()),
                        figure.axes().stream().map(_ -> new Figure.Point(0, 0)))
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray());
        double wide = extent.width() > 0 ? extent.width() : plot ? 1 : 1e-6;
        double tall = extent.height() > 0 ? extent.height() : plot ? 1 : 1e-6;
        double across = width - 5 * lettering.size();
        double up = height - 4 * lettering.size();
        for (int round = 0; ; round++) {
            double even = min(across / wide, up / tall);
            Scale scale = plot ? new Scale(across / wide, up / tall) : new Scale(even, even);
            Picture picture = draw(figure, extent, scale, width);
            if (picture.width() <= width && picture.height() <= height || round == 6) {
                return picture;
            }
            across = picture.width() <= width
                    ? across
                    : max(width / 8, scale.across * wide - (picture.width() - width) - 3 * round - 1);
            up = picture.height() <= height
                    ? up
                    : max(height / 8, scale.up * tall - (picture.height() - height) - 3 * round - 1);
        }
    }

    private static List<Figure.Point> points(Figure.Mark mark) {
        return mark.points().stream()
                .filter(point -> Double.isFinite(point.x() + point.y()))
                .toList();
    }

    private static Tone tone(Figure.Ink ink) {
        return ink == Figure.Ink.GUIDE ? Tone.OUTLINE : Tone.valueOf(ink.name());
    }

    /** @param extent that of the figure, whose "top" is its least y */
    private Picture draw(Figure figure, Bounds extent, Scale scale, double width) {
        var room = new Room(ruler, lettering);
        boolean plot = figure.axes().isPresent();
        figure.axes().ifPresent(axes -> {
            axis(room, true, axes.x(), units.display(axes.xMeasure()), extent, scale);
            axis(room, false, axes.y(), units.display(axes.yMeasure()), extent, scale);
        });
        List<Figure.Mark> marks =
                figure.marks().stream().filter(mark -> !points(mark).isEmpty()).toList();
        marks.forEach(mark -> trace(room, mark, scale, plot));
        var annotations = new Annotations(room);
        Measure measure = max(extent.width(), extent.height()) < DETAIL ? SECTION_LENGTH : LENGTH;
        marks.stream()
                .filter(Figure.Dimension.class::isInstance)
                .map(Figure.Dimension.class::cast)
                .filter(each -> length(each) > 1e-9)
                .sorted(Comparator.<Figure.Dimension, Boolean>comparing(
                                each -> each.words().isEmpty())
                        .thenComparingDouble(Draughtsman::length))
                .forEach(each -> {
                    double[] ends = scale.of(List.of(each.from(), each.to()));
                    annotations.dimension(
                            ends[0],
                            ends[1],
                            ends[2],
                            ends[3],
                            each.words()
                                    .map(words -> words.in(locale))
                                    .orElseGet(() -> units.format(length(each), measure)));
                });
        for (Figure.Mark mark : marks) {
            if (mark instanceof Figure.Label(Figure.Point at, Text words, boolean upright)) {
                annotations.label(scale.across * at.x(), -scale.up * at.y(), words.in(locale), upright);
            }
        }
        legend(room, figure, width);
        return Picture.around(room.traces(), plot ? 0 : scale.across);
    }

    private static double length(Figure.Dimension dimension) {
        return hypot(
                dimension.to().x() - dimension.from().x(),
                dimension.to().y() - dimension.from().y());
    }

    private void trace(Room room, Figure.Mark mark, Scale scale, boolean plot) {
        double letter = lettering.size();
        double[] at = scale.of(points(mark));
        switch (mark) {
            case Figure.Area area -> {
                room.shade(new Trace.Fill(tone(area.ink()), at));
                room.add(new Trace.Stroke(
                        Tone.OUTLINE,
                        0.06 * letter,
                        DoubleStream.concat(DoubleStream.of(at), DoubleStream.of(at[0], at[1]))
                                .toArray()));
            }
            case Figure.Curve curve ->
                room.add(new Trace.Stroke(
                        tone(curve.ink()),
                        letter
                                * (plot || curve.ink() == Figure.Ink.BAR
                                        ? 0.14
                                        : curve.ink() == Figure.Ink.TIE ? 0.06 : 0.08),
                        at));
            case Figure.Dot dot ->
                room.add(new Trace.Disc(
                        tone(dot.ink()),
                        at[0],
                        at[1],
                        dot.diameter() > 0
                                ? max(0.1 * letter, dot.diameter() * scale.across / 2)
                                : letter * (dot.ink() == Figure.Ink.GUIDE ? 0.15 : 0.33)));
            default -> {}
        }
    }

    private void legend(Room room, Figure figure, double width) {
        Bounds drawn =
                room.traces().stream().map(Trace::bounds).reduce(Bounds::and).orElse(Bounds.of(0, 0));
        double letter = lettering.size();
        double y = drawn.bottom() + letter;
        double x = drawn.left();
        for (Figure.Mark mark : figure.marks()) {
            if (mark instanceof Figure.Key(Text words, Figure.Ink ink)) {
                List<String> lines = ruler.wrap(words.in(locale), lettering, width - 2 * letter);
                double wide = letter + ruler.width(words.in(locale), lettering);
                if (x > drawn.left() && x + wide > drawn.right()) {
                    x = drawn.left();
                    y += lettering.pitch();
                }
                room.shade(Trace.Fill.box(tone(ink), x, y - 0.3 * letter, 0.6 * letter, 0.6 * letter));
                for (int k = 0; k < lines.size(); k++) {
                    y += k > 0 ? lettering.pitch() : 0;
                    room.add(room.words(lines.get(k), x + letter, y, 1, 0, false));
                }
                x += wide + 1.5 * letter;
            }
        }
    }

    private void axis(Room room, boolean level, String name, Unit unit, Bounds extent, Scale scale) {
        double letter = lettering.size();
        double left = scale.across * extent.left();
        double right = scale.across * extent.right();
        double bottom = -scale.up * extent.top();
        double top = -scale.up * extent.bottom();
        double low = unit.fromSi(level ? extent.left() : extent.top());
        double high = unit.fromSi(level ? extent.right() : extent.bottom());
        double rough = high > low ? (high - low) / TICKS : 1;
        double decade = pow(10, floor(log10(rough)));
        double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : rough > decade ? 2 : 1);
        for (long tick = (long) ceil(low / step); tick * step <= high + 1e-9 * step; tick++) {
            double at = unit.toSi(tick * step) * (level ? scale.across : -scale.up);
            room.shade(new Trace.Stroke(
                    tick == 0 ? Tone.OUTLINE : Tone.GRID,
                    0.06 * letter,
                    level ? new double[] {at, bottom, at, top} : new double[] {left, at, right, at}));
            String value = Numbers.significant(tick * step);
            Trace.Words words = level
                    ? room.words(value, at, bottom + 0.7 * letter, 0, 1, false)
                    : room.words(value, left - 0.6 * letter, at, -1, 0, false);
            if (!room.hasWords(words.bounds().grown(letter / 20))) {
                room.add(words);
            }
        }
        String title = name + (unit.label().isEmpty() ? "" : " (" + unit.label() + ")");
        room.add(
                level
                        ? room.words(title, right, bottom + 2 * letter, -1, 1, false)
                        : room.words(title, left - letter, top - 0.8 * letter, 1, -1, false));
    }
}
