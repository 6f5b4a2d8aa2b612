package org.dovela.tests.design;

import static java.lang.Math.sqrt;
import static org.dovela.tests.Expect.alike;
import static org.dovela.tests.Expect.printed;
import static org.dovela.tests.Expect.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.dovela.mechanics.AnchoredPlate;
import org.dovela.mechanics.BoltPattern;
import org.dovela.mechanics.ContactPressure;
import org.dovela.model.derived.Polygon;
import org.dovela.model.geometry.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectionMechanicsTest {
    /** AISC Manual, table 7-6: one line of bolts at 3 in. */
    @ParameterizedTest
    @CsvSource({"2, 3, 0.88", "3, 3, 1.75", "4, 3, 2.81", "6, 6, 3.55"})
    void anEccentricLineOfBoltsHasTheCoefficientOfTheManual(int bolts, double eccentricity, String coefficient) {
        printed(coefficient, 1 / BoltPattern.grid(bolts, 3, 1, 0).demand(0, 1, eccentricity));
    }

    @Test
    void turningAPatternWithItsLoadChangesNothing() {
        var random = new Random(7);
        for (int trial = 0; trial < 50; trial++) {
            List<Vector3> bolts = Stream.generate(() -> new Vector3(random.nextDouble(), random.nextDouble(), 0))
                    .limit(2 + random.nextInt(8))
                    .toList();
            var load = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            DoubleUnaryOperator turned = angle -> new BoltPattern(bolts.stream()
                            .map(at -> at.turnedInPlan(angle))
                            .map(at -> new Polygon.Point(at.x(), at.y()))
                            .toList())
                    .demand(
                            load.turnedInPlan(angle).x(),
                            load.turnedInPlan(angle).y(),
                            load.z());
            within(1e-6, turned.applyAsDouble(0), turned.applyAsDouble(6 * random.nextDouble()));
        }
    }

    /** The cracked elastic section: k = √(2ρn + (ρn)²) − ρn, and T = M / (d − kd/3). */
    @Test
    void aBentPlateIsACrackedSection() {
        var plate = new AnchoredPlate(
                0.3, 0.5, List.of(new Polygon.Point(-0.1, -0.2), new Polygon.Point(0.1, -0.2)), 0.004);
        double ratio = 0.008 / (0.3 * 0.45);
        double k = sqrt(2 * ratio + ratio * ratio) - ratio;
        within(
                1e-6,
                50e3 / (0.45 * (1 - k / 3)) / 2,
                plate.tensions(plate.under(0, 0, 50e3).orElseThrow())[0]);
    }

    @Test
    void anAnchoredPlateBalancesAnyForces() {
        var random = new Random(11);
        for (int trial = 0; trial < 300; trial++) {
            var plate = new AnchoredPlate(
                    0.3,
                    0.5,
                    Stream.generate(() ->
                                    new Polygon.Point(random.nextDouble(-0.12, 0.12), random.nextDouble(-0.22, 0.22)))
                            .limit(2 + random.nextInt(6))
                            .toList(),
                    0.003);
            double[] load = {2e5 * random.nextGaussian(), 1e4 * random.nextGaussian(), 3e4 * random.nextGaussian()};
            ContactPressure p = plate.under(load[0], load[1], load[2]).orElseThrow();
            Polygon.Integrals on = p.contact().integrals();
            double[] sum = {
                p.centre() * on.area() + p.slopeX() * on.of3() + p.slopeY() * on.of2(),
                p.centre() * on.of3() + p.slopeX() * on.of33() + p.slopeY() * on.of23(),
                p.centre() * on.of2() + p.slopeX() * on.of23() + p.slopeY() * on.of22()
            };
            double[] tensions = plate.tensions(p);
            for (int k = 0; k < tensions.length; k++) {
                new Vector3(
                                1,
                                plate.anchors().get(k).x3(),
                                plate.anchors().get(k).x2())
                        .times(-tensions[k])
                        .addTo(sum, 0);
            }
            alike(1e-6, load, sum);
        }
    }
}
