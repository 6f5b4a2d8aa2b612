package org.dovela.code.nsr10.concrete.anchors;

import static java.lang.Math.abs;
import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.STRESS;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.design.record.Working;
import org.dovela.model.Concrete;
import org.dovela.model.derived.Polygon;

/**
 * The block of concrete that holds some anchors.
 *
 * @param centre that of the block, in the axes of the anchors
 * @param supplementary condition A of C-D.4.4
 * @param tensionBars As fy of the bars that cross the breakout in tension; 0 for none
 */
public record Pedestal(
        Concrete concrete,
        Polygon.Point centre,
        double length3,
        double length2,
        double depth,
        boolean cracked,
        boolean supplementary,
        double tensionBars,
        double shearBars) {
    /** f'c, of a concrete that is covered. */
    public double strength() {
        return Grade.strength(concrete);
    }

    /** From a point to the edge on one side, 1 or -1, along axis 2 or 3. */
    public double toEdge(Polygon.Point point, int axis, int side) {
        return (axis == 2 ? length2 : length3) / 2 + side * (Anchors.along(axis, centre) - Anchors.along(axis, point));
    }

    /** The same from the nearest of some points. */
    double toEdge(List<Polygon.Point> points, int axis, int side) {
        return points.stream()
                .mapToDouble(point -> toEdge(point, axis, side))
                .min()
                .orElseThrow();
    }

    /** To each of the four edges. */
    DoubleStream toEdges(List<Polygon.Point> points) {
        return IntStream.range(0, 4).mapToDouble(k -> toEdge(points, 2 + k / 2, 1 - 2 * (k % 2)));
    }

    /** The length within the block that is within reach of some points, along an axis. */
    double covered(List<Polygon.Point> points, int axis, double reach) {
        double end = 0;
        double sum = 0;
        for (double at : points.stream()
                .mapToDouble(point -> toEdge(point, axis, -1))
                .sorted()
                .toArray()) {
            double next = min(at + reach, axis == 2 ? length2 : length3);
            sum += max(0, next - max(end, at - reach));
            end = next;
        }
        return sum;
    }

    /** The area of its top that squares round some points cover. */
    double covered(List<Polygon.Point> points, double reach) {
        double[] cuts = points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x2() - reach, point.x2() + reach))
                .map(x -> clamp(x, centre.x2() - length2 / 2, centre.x2() + length2 / 2))
                .sorted()
                .toArray();
        return IntStream.range(1, cuts.length)
                .mapToDouble(k -> (cuts[k] - cuts[k - 1])
                        * covered(
                                points.stream()
                                        .filter(point -> abs(point.x2() - (cuts[k] + cuts[k - 1]) / 2) < reach)
                                        .toList(),
                                3,
                                reach))
                .sum();
    }

    /** C-D.3.5 holds f'c to 70 MPa. */
    double root(Working w) {
        return w.know("√f'c", 1e6 * sqrt(min(strength(), 70e6) / 1e6), STRESS);
    }

    double phi(Working w) {
        return w.know("φ", supplementary ? 0.75 : 0.7, NUMBER);
    }
}
