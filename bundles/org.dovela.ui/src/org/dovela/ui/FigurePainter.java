package org.dovela.ui;

import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.design.record.Figure;
import org.dovela.model.text.Numbers;
import org.dovela.model.units.Measure;
import org.dovela.model.units.Unit;
import org.dovela.model.units.UnitSystem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;

/** Paints a figure into a box: to scale, or as a plot with axes in the display units. */
final class FigurePainter {
    private static final int TICKS = 4;

    private final Figure figure;
    private final UnitSystem units;
    private final Palette palette;
    private final double[] low = {Double.MAX_VALUE, Double.MAX_VALUE};
    private final double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE};
    private final double[] scale = new double[2];
    private final double[] origin = new double[2];

    FigurePainter(Figure figure, UnitSystem units, Palette palette) {
        this.figure = figure;
        this.units = units;
        this.palette = palette;
        Stream.concat(
                        figure.axes().stream().map(_ -> new Figure.Point(0, 0)),
                        figure.marks().stream().flatMap(FigurePainter::points))
                .forEach(point -> {
                    Arrays.setAll(low, k -> min(low[k], k == 0 ? point.x() : point.y()));
                    Arrays.setAll(high, k -> max(high[k], k == 0 ? point.x() : point.y()));
                });
        Arrays.setAll(high, k -> high[k] > low[k] ? high[k] : low[k] + 1);
    }

    private static Stream<Figure.Point> points(Figure.Mark mark) {
        return switch (mark) {
            case Figure.Area area -> area.corners().stream();
            case Figure.Curve curve -> curve.points().stream();
            case Figure.Dot dot -> Stream.of(dot.centre());
            case Figure.Dimension dimension -> Stream.of(dimension.from(), dimension.to());
            case Figure.Key _ -> Stream.empty();
        };
    }

    private List<Figure.Key> keys() {
        return figure.marks().stream()
                .filter(Figure.Key.class::isInstance)
                .map(Figure.Key.class::cast)
                .toList();
    }

    /** The height that suits a width, for lines of text of some height. */
    int height(int width, int line) {
        int drawing = figure.axes().isPresent()
                ? 3 * width / 5
                : (int) min(3 * width / 5.0, (width - 6 * line) * (high[1] - low[1]) / (high[0] - low[0]) + 8);
        return drawing + line * (keys().size() + (figure.axes().isPresent() ? 3 : 2));
    }

    void paint(GC gc, int x, int y, int width, int height) {
        int line = gc.getFontMetrics().getHeight();
        boolean plot = figure.axes().isPresent();
        double left = x + 3.2 * line;
        double top = y + (plot ? 1.4 * line : 4);
        double[] room = {
            width - (plot ? 4.6 : 6.4) * line, y + height - top - line * (keys().size() + (plot ? 2.3 : 1.8))
        };
        Arrays.setAll(scale, k -> room[k] / (high[k] - low[k]));
        if (!plot) {
            Arrays.fill(scale, min(scale[0], scale[1]));
        }
        origin[0] = left + (room[0] - scale[0] * (high[0] - low[0])) / 2 - scale[0] * low[0];
        origin[1] = top + scale[1] * high[1];
        gc.setAntialias(SWT.ON);
        figure.axes().ifPresent(axes -> axes(gc, axes, x, y));
        figure.marks().forEach(mark -> draw(gc, mark));
        int row = y + height - line * keys().size();
        for (Figure.Key key : keys()) {
            gc.setBackground(colour(key.ink()));
            gc.fillRectangle((int) left, row + line / 3, line / 2, line / 2);
            gc.setForeground(palette.colour(Palette.INK));
            gc.drawString(Words.of(key.words()), (int) left + line, row, true);
            row += line;
        }
    }

    private int across(double x) {
        return (int) Math.round(origin[0] + scale[0] * x);
    }

    private int down(double y) {
        return (int) Math.round(origin[1] - scale[1] * y);
    }

    private int[] pixels(List<Figure.Point> points) {
        return points.stream()
                .flatMapToInt(point -> IntStream.of(across(point.x()), down(point.y())))
                .toArray();
    }

    private Color colour(Figure.Ink ink) {
        return palette.colour(
                switch (ink) {
                    case CONCRETE -> palette.dark() ? 0x565C63 : 0xD5D9DD;
                    case SOIL -> palette.dark() ? 0x6B5A3A : 0xE6D3AC;
                    case STEEL -> Palette.INK;
                    case DEMAND -> Palette.NEGATIVE;
                    case CAPACITY -> Palette.POSITIVE;
                    case GUIDE -> Palette.FAINT;
                });
    }

    private void draw(GC gc, Figure.Mark mark) {
        gc.setForeground(palette.colour(Palette.FAINT));
        switch (mark) {
            case Figure.Area(List<Figure.Point> corners, Figure.Ink ink) -> {
                gc.setBackground(colour(ink));
                gc.fillPolygon(pixels(corners));
                gc.drawPolygon(pixels(corners));
            }
            case Figure.Curve(List<Figure.Point> points, Figure.Ink ink) -> {
                gc.setForeground(colour(ink));
                gc.setLineWidth(figure.axes().isPresent() ? 2 : 1);
                gc.drawPolyline(pixels(points));
                gc.setLineWidth(1);
            }
            case Figure.Dot(Figure.Point centre, double diameter, Figure.Ink ink) -> {
                int size =
                        diameter > 0 ? (int) max(3, Math.round(diameter * scale[0])) : ink == Figure.Ink.GUIDE ? 4 : 8;
                gc.setBackground(colour(ink));
                gc.fillOval(across(centre.x()) - size / 2, down(centre.y()) - size / 2, size, size);
            }
            case Figure.Dimension dimension -> dimension(gc, dimension.from(), dimension.to());
            case Figure.Key _ -> {}
        }
    }

    private void dimension(GC gc, Figure.Point from, Figure.Point to) {
        double length = hypot(to.x() - from.x(), to.y() - from.y());
        int right = (int) Math.round(8 * (to.y() - from.y()) / length);
        int below = (int) Math.round(8 * (to.x() - from.x()) / length);
        int[] ends = pixels(List.of(from, to));
        gc.drawPolyline(new int[] {
            ends[0] + right / 3,
            ends[1] + below / 3,
            ends[0] + right,
            ends[1] + below,
            ends[2] + right,
            ends[3] + below,
            ends[2] + right / 3,
            ends[3] + below / 3
        });
        write(
                gc,
                units.format(length, Measure.LENGTH),
                (ends[0] + ends[2]) / 2 + right * 3 / 2,
                (ends[1] + ends[3]) / 2 + below * 5 / 4,
                right / 8.0,
                below / 8.0);
    }

    /** Writes beside a place: -1 is to its left or above it, 0 on it, and 1 to its right or below. */
    private void write(GC gc, String words, int x, int y, double side, double level) {
        org.eclipse.swt.graphics.Point size = gc.stringExtent(words);
        gc.setForeground(palette.colour(Palette.INK));
        gc.drawString(words, (int) (x + (side - 1) * size.x / 2), (int) (y + (level - 1) * size.y / 2), true);
    }

    private void axes(GC gc, Figure.Axes axes, int x, int y) {
        for (int k = 0; k < 2; k++) {
            Unit unit = units.display(k == 0 ? axes.xMeasure() : axes.yMeasure());
            double rough = unit.fromSi(high[k] - low[k]) / TICKS;
            double decade = pow(10, floor(Math.log10(rough)));
            double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : rough > decade ? 2 : 1);
            for (long tick = (long) ceil(unit.fromSi(low[k]) / step);
                    tick * step <= unit.fromSi(high[k]) * (1 + 1e-9);
                    tick++) {
                double at = unit.toSi(tick * step);
                gc.setForeground(palette.colour(tick == 0 ? Palette.FAINT : palette.dark() ? 0x44484D : 0xE2E2E2));
                if (k == 0) {
                    gc.drawLine(across(at), down(low[1]), across(at), down(high[1]));
                    write(gc, Numbers.significant(tick * step), across(at), down(low[1]) + 2, 0, 1);
                } else {
                    gc.drawLine(across(low[0]), down(at), across(high[0]), down(at));
                    write(gc, Numbers.significant(tick * step), across(low[0]) - 4, down(at), -1, 0);
                }
            }
            String title = (k == 0 ? axes.x() : axes.y()) + (unit.label().isEmpty() ? "" : " (" + unit.label() + ")");
            write(
                    gc,
                    title,
                    k == 0 ? across(high[0]) : x,
                    k == 0 ? down(low[1]) + gc.getFontMetrics().getHeight() + 2 : y,
                    k == 0 ? -1 : 1,
                    1);
        }
    }
}
