package org.dovela.code.aisc360.connections;

import static java.lang.Math.max;
import static org.dovela.code.aisc360.Texts.text;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.dovela.code.aisc360.Profile;
import org.dovela.code.aisc360.Sketch;
import org.dovela.code.aisc360.settings.BasePlate;
import org.dovela.code.aisc360.settings.BoltGroup;
import org.dovela.code.aisc360.settings.EndPlate;
import org.dovela.code.aisc360.settings.Rod;
import org.dovela.code.aisc360.settings.ShearTab;
import org.dovela.code.aisc360.settings.Splice;
import org.dovela.design.record.Figure;
import org.dovela.mechanics.BoltPattern;

/** The dimensioned figures of bolted and welded connections. Plates are shaded and members are outlined. */
final class Drawings {
    private static final Figure.Ink PLATE = Figure.Ink.CONCRETE;
    private static final Figure.Ink STEEL = Figure.Ink.STEEL;

    private Drawings() {}

    /** The side, and over it the plan of a flange. */
    static Figure splice(Splice item, Profile.Flanged shape) {
        double first = item.getSetback() / 2 + item.getEdge();
        double last = first + (item.getRows() - 1) * item.getPitch();
        double end = last + item.getEdge();
        double far = end + 0.05;
        double top = shape.d() / 2;
        double plan = top + 0.35 * shape.d() + max(item.getWidth(), shape.bf()) / 2;
        double half = item.getWidth() / 2;
        Figure figure = Figure.drawing(text("figure.splice")).box(PLATE, -end, plan - half, end, plan + half);
        if (item.getWebT() > 0) {
            double wide = first + (item.getWebLines() - 1) * item.getGauge() + item.getEdge();
            double tall = (item.getWebRows() - 1) * item.getPitch() / 2 + item.getEdge();
            figure.box(PLATE, -wide, -tall, wide, tall).dimension(wide, -tall, wide, tall);
        }
        for (int side = -1; side <= 1; side += 2) {
            double near = side * item.getSetback() / 2;
            beam(figure, shape, near, side * far)
                    .loop(STEEL, near, plan - shape.bf() / 2, side * far, plan + shape.bf() / 2)
                    .box(PLATE, -end, side * top, end, side * (top + item.getT()));
            if (item.getInnerWidth() > 0) {
                figure.box(
                        PLATE,
                        -end,
                        side * (top - shape.tf()),
                        end,
                        side * (top - shape.tf() - (item.isSetInnerT() ? item.getInnerT() : item.getT())));
            }
            dots(
                    figure,
                    BoltPattern.grid(2, item.getGauge(), item.getRows(), item.getPitch()),
                    side * (first + last) / 2,
                    plan,
                    item.getBolt());
            if (item.getWebT() > 0) {
                dots(
                        figure,
                        BoltPattern.grid(item.getWebRows(), item.getPitch(), item.getWebLines(), item.getGauge()),
                        side * (first + (item.getWebLines() - 1) * item.getGauge() / 2),
                        0,
                        item.getBolt());
            }
        }
        return figure.dimension(-end, -top - item.getT(), end, -top - item.getT())
                .dimension(-far, top, -far, -top)
                .dimension(-far, plan + half, -far, plan - half)
                .dimension(far, plan - item.getGauge() / 2, far, plan + item.getGauge() / 2)
                .dimension(first, plan - half, last, plan - half);
    }

    private static Figure beam(Figure figure, Profile.Flanged shape, double from, double to) {
        return figure.loop(STEEL, from, -shape.d() / 2, to, shape.d() / 2)
                .loop(STEEL, from, shape.tf() - shape.d() / 2, to, shape.d() / 2 - shape.tf());
    }

    private static Figure dots(Figure figure, BoltPattern pattern, double x, double y, double diameter) {
        pattern.bolts().forEach(at -> figure.dot(Figure.Ink.DEMAND, x + at.x3(), y + at.x2(), diameter));
        return figure;
    }

    static Figure shearTab(ShearTab item, Profile.Flanged shape) {
        double wide = (item.getLines() - 1) * item.getGauge();
        double tall = (item.getRows() - 1) * item.getPitch() / 2;
        double end = item.getA() + wide + item.getEdge();
        double far = end + shape.d() / 2;
        Figure figure = Figure.drawing(text("figure.elevation"))
                .box(STEEL, -0.012, -0.55 * shape.d(), 0, 0.55 * shape.d())
                .box(PLATE, 0, -tall - item.getEdge(), end, tall + item.getEdge());
        return dots(
                        beam(figure, shape, item.getA() - item.getEdge(), far),
                        BoltPattern.grid(item.getRows(), item.getPitch(), item.getLines(), item.getGauge()),
                        item.getA() + wide / 2,
                        0,
                        item.getBolt())
                .dimension(0, -0.55 * shape.d(), item.getA(), -0.55 * shape.d())
                .dimension(end, -tall, end, tall)
                .dimension(-0.012, tall + item.getEdge(), -0.012, -tall - item.getEdge())
                .dimension(far, -shape.d() / 2, far, shape.d() / 2);
    }

    static Figure bolts(BoltGroup item, BoltPattern pattern) {
        double wide = (item.getLines() - 1) * item.getGauge() / 2 + item.getEdge();
        double tall = (item.getRows() - 1) * item.getPitch() / 2 + item.getEdge();
        Figure figure = dots(plate(wide, tall), pattern, 0, 0, item.getBolt());
        return item.getRows() == 1
                ? figure
                : figure.dimension(wide, tall - item.getEdge() - item.getPitch(), wide, tall - item.getEdge());
    }

    private static Figure plate(double wide, double tall) {
        return Figure.drawing(text("figure.plan"))
                .box(PLATE, -wide, -tall, wide, tall)
                .dimension(-wide, -tall, wide, -tall)
                .dimension(-wide, tall, -wide, -tall);
    }

    static Figure endPlate(EndPlate item, Profile.Flanged shape, List<EndPlateSide> sides) {
        double half = item.getWidth() / 2;
        double[] ends = sides.stream()
                .mapToDouble(side ->
                        -side.sense() * (shape.d() / 2 + (side.isExtended() ? item.getPfo() + item.getEdge() : 0.01)))
                .toArray();
        Figure figure = Sketch.flanged(
                Figure.drawing(text("figure.elevation")).box(PLATE, -half, ends[1], half, ends[0]), shape, 0);
        for (EndPlateSide side : sides) {
            double[] levels = side.numbers()
                    .mapToDouble(row -> side.sense() * (shape.d() / 2 - side.height(row)))
                    .sorted()
                    .toArray();
            for (int k = 0; k < levels.length; k++) {
                dots(figure, BoltPattern.grid(1, 0, 2, item.getGauge()), 0, levels[k], item.getBolt());
                if (k > 0) {
                    figure.dimension(half, levels[k - 1], half, levels[k]);
                }
            }
        }
        return figure.dimension(-half, ends[0], -half, ends[1])
                .dimension(-half, ends[1], half, ends[1])
                .dimension(item.getGauge() / 2, ends[0], -item.getGauge() / 2, ends[0]);
    }

    static Figure welds(WeldLines lines) {
        DoubleSummaryStatistics across = lines.runs().stream()
                .flatMapToDouble(
                        run -> DoubleStream.of(run.from().x3(), run.to().x3()))
                .summaryStatistics();
        DoubleSummaryStatistics up = lines.runs().stream()
                .flatMapToDouble(
                        run -> DoubleStream.of(run.from().x2(), run.to().x2()))
                .summaryStatistics();
        Figure figure = runs(Figure.drawing(text("figure.plan")), lines)
                .dot(Figure.Ink.DEMAND, 0, 0, 0)
                .key(Figure.Ink.DEMAND, text("figure.origin"));
        if (across.getMax() > across.getMin()) {
            figure.dimension(across.getMin(), up.getMin(), across.getMax(), up.getMin());
        }
        return up.getMax() > up.getMin()
                ? figure.dimension(across.getMin(), up.getMax(), across.getMin(), up.getMin())
                : figure;
    }

    private static Figure runs(Figure figure, WeldLines lines) {
        lines.runs()
                .forEach(run -> figure.line(
                        STEEL,
                        run.from().x3(),
                        run.from().x2(),
                        run.to().x3(),
                        run.to().x2()));
        return figure;
    }

    static Figure basePlate(BasePlate item, WeldLines column) {
        double left = -item.getOffset3() - item.getPedestal3() / 2;
        double low = -item.getOffset2() - item.getPedestal2() / 2;
        double right = left + item.getPedestal3();
        double high = low + item.getPedestal2();
        Figure figure = runs(plate(item.getLength3() / 2, item.getLength2() / 2), column)
                .loop(Figure.Ink.GUIDE, left, low, right, high)
                .dimension(left, low, right, low)
                .dimension(right, low, right, high);
        item.getAnchors().forEach(rod -> figure.dot(Figure.Ink.DEMAND, rod.getX3(), rod.getX2(), item.getAnchor()));
        DoubleSummaryStatistics across =
                item.getAnchors().stream().mapToDouble(Rod::getX3).summaryStatistics();
        DoubleSummaryStatistics up =
                item.getAnchors().stream().mapToDouble(Rod::getX2).summaryStatistics();
        if (across.getMax() > across.getMin()) {
            figure.dimension(across.getMax(), item.getLength2() / 2, across.getMin(), item.getLength2() / 2);
        }
        return up.getMax() > up.getMin()
                ? figure.dimension(item.getLength3() / 2, up.getMin(), item.getLength3() / 2, up.getMax())
                : figure;
    }
}
