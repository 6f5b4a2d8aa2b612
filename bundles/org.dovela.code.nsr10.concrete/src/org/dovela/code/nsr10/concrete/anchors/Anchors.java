package org.dovela.code.nsr10.concrete.anchors;

import static java.lang.Math.PI;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.STRESS;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.dovela.design.record.Working;
import org.dovela.model.derived.Polygon;

/**
 * Equal headed rods of ductile steel under one plate.
 *
 * @param head the bearing area of a head
 * @param welded whether they are welded to the plate, through their washers
 */
public record Anchors(
        List<Polygon.Point> places,
        double d,
        double fya,
        double futa,
        double hef,
        double head,
        boolean grouted,
        boolean welded) {
    private static final double INCH = 0.0254;

    /** Sizes in eighths of an inch, and their coarse threads in each inch. */
    private static final double[] SIZES = {3, 4, 5, 6, 7, 8, 10, 12, 14, 18};

    private static final double[] THREADS = {16, 13, 11, 10, 9, 8, 7, 6, 5, 4.5};

    /** The bearing area of a heavy hexagonal nut. */
    public static double nut(double d) {
        return sqrt(3) / 2 * pow(1.5 * d + INCH / 8, 2) - PI * d * d / 4;
    }

    /** The area at the threads. A size between two has those of the larger. */
    public double area() {
        double threads = IntStream.range(0, SIZES.length)
                .filter(k -> SIZES[k] * INCH / 8 > d - 6e-5)
                .mapToDouble(k -> THREADS[k])
                .findFirst()
                .orElse(4);
        return PI / 4 * pow(d - 0.9743 * INCH / threads, 2);
    }

    /** The coordinate of a point along axis 2 or 3. */
    static double along(int axis, Polygon.Point point) {
        return axis == 2 ? point.x2() : point.x3();
    }

    static DoubleSummaryStatistics spread(int axis, List<Polygon.Point> points) {
        return points.stream().mapToDouble(point -> along(axis, point)).summaryStatistics();
    }

    double strength(Working w) {
        w.know("Ase", area(), AREA);
        w.know("fya", fya, STRESS);
        w.know("fu", futa, STRESS);
        return area()
                * w.step("futa", "min(fu, 1.9*fya, 860 MPa)", min(futa, min(1.9 * fya, 860e6)), STRESS, "C-D.5.1.2");
    }
}
