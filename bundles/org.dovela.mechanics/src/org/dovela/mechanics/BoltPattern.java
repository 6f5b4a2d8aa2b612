package org.dovela.mechanics;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.pow;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.model.derived.Polygon;

/** Equal bolts under a shear in their plane, by the instantaneous centre of rotation (AISC Manual, part 7). */
public record BoltPattern(List<Polygon.Point> bolts) {
    /** Rows along axis 3 and lines along axis 2, about their centroid. */
    public static BoltPattern grid(int rows, double pitch, int lines, double gauge) {
        return new BoltPattern(IntStream.range(0, rows * lines)
                .mapToObj(k -> new Polygon.Point(
                        (k % lines - (lines - 1) / 2.0) * gauge, (k / lines - (rows - 1) / 2.0) * pitch))
                .toList());
    }

    /**
     * The strength that each bolt needs. It is NaN where one bolt is asked for a moment.
     *
     * @param moment about the origin, from axis 3 towards axis 2
     */
    public double demand(double along3, double along2, double moment) {
        if (moment == 0) {
            return hypot(along3, along2) / bolts.size();
        }
        double[] secant = new double[bolts.size()];
        Arrays.fill(secant, 1);
        double demand = Double.NaN;
        for (int round = 0; round < 2000; round++) {
            double[] slips = slips(secant, along3, along2, moment);
            double greatest = DoubleStream.of(slips).max().orElseThrow();
            if (!Double.isFinite(greatest) || abs(greatest - demand) < 1e-9 * greatest) {
                return greatest;
            }
            demand = greatest;
            // Crawford and Kulak's curve, with the farthest bolt at its limit of 0.34 in.
            Arrays.setAll(secant, k -> {
                double part = max(slips[k] / greatest, 1e-9);
                return pow(1 - exp(-3.4 * part), 0.55) / part;
            });
        }
        return demand;
    }

    private double[] slips(double[] stiffness, double along3, double along2, double moment) {
        double sum = DoubleStream.of(stiffness).sum();
        double centre3 = weighted(stiffness, Polygon.Point::x3) / sum;
        double centre2 = weighted(stiffness, Polygon.Point::x2) / sum;
        double turn = (moment - centre3 * along2 + centre2 * along3)
                / weighted(stiffness, bolt -> pow(bolt.x3() - centre3, 2) + pow(bolt.x2() - centre2, 2));
        return bolts.stream()
                .mapToDouble(bolt ->
                        hypot(along3 / sum - turn * (bolt.x2() - centre2), along2 / sum + turn * (bolt.x3() - centre3)))
                .toArray();
    }

    /** The sum over the bolts of the square of a coordinate. */
    public double inertia(ToDoubleFunction<Polygon.Point> coordinate) {
        return bolts.stream().mapToDouble(coordinate).map(x -> x * x).sum();
    }

    private double weighted(double[] weights, ToDoubleFunction<Polygon.Point> value) {
        return IntStream.range(0, weights.length)
                .mapToDouble(k -> weights[k] * value.applyAsDouble(bolts.get(k)))
                .sum();
    }
}
