package org.dovela.tests.design;

import static java.lang.Math.PI;
import static java.lang.Math.atan2;
import static java.lang.Math.clamp;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.within;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.mechanics.BarLayout;
import org.dovela.mechanics.ConcreteSection;
import org.dovela.mechanics.ContactPressure;
import org.dovela.mechanics.EarthPressure;
import org.dovela.mechanics.InteractionSurface;
import org.dovela.mechanics.StressBlock;
import org.dovela.model.ColumnBars;
import org.dovela.model.ModelFactory;
import org.dovela.model.derived.Bars;
import org.dovela.model.derived.Polygon;
import org.dovela.model.sections.Bar;
import org.dovela.model.sections.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MechanicsTest {
    private static final StressBlock BLOCK = new StressBlock(0.85 * 28e6, 0.85, 420e6);
    private static final Bar N8 = Bar.number(8);

    private static ConcreteSection twoLayers() {
        return ConcreteSection.rectangle(
                0.4,
                0.6,
                DoubleStream.of(-0.14, 0, 0.14)
                        .boxed()
                        .flatMap(x -> Stream.of(
                                new ConcreteSection.Rebar(x, 0.24, N8), new ConcreteSection.Rebar(x, -0.24, N8)))
                        .toList());
    }

    /** An L, which is neither convex nor symmetric. */
    private static ConcreteSection angle() {
        List<Polygon.Point> corners = Figure.points(0, 0, 0.9, 0, 0.9, 0.25, 0.25, 0.25, 0.25, 0.6, 0, 0.6).stream()
                .map(p -> new Polygon.Point(p.x(), p.y()))
                .toList();
        return ConcreteSection.of(
                corners.reversed(),
                Figure.points(0.06, 0.06, 0.45, 0.06, 0.84, 0.06, 0.84, 0.19, 0.19, 0.19, 0.19, 0.54, 0.06, 0.54)
                        .stream()
                        .map(p -> new ConcreteSection.Rebar(p.x(), p.y(), N8))
                        .toList());
    }

    private static ConcreteSection round() {
        return ConcreteSection.circle(
                0.6,
                IntStream.range(0, 9)
                        .mapToObj(k ->
                                new ConcreteSection.Rebar(0.24 * sin(k * 2 * PI / 9), 0.24 * cos(k * 2 * PI / 9), N8))
                        .toList());
    }

    private static ConcreteSection wall() {
        return ConcreteSection.rectangle(
                0.2,
                4,
                IntStream.range(0, 40)
                        .mapToObj(k -> new ConcreteSection.Rebar(k % 2 * 0.12 - 0.06, k / 2 * 0.2 - 1.9, Bar.number(4)))
                        .toList());
    }

    static List<ConcreteSection> sections() {
        return List.of(twoLayers(), angle(), round(), wall());
    }

    @Test
    void theBalancedPointIsThatOfAHandCalculation() {
        double c = 0.54 * 0.003 / 0.0051;
        double concrete = 23.8e6 * 0.4 * 0.85 * c;
        double top = 3 * N8.area() * (420e6 - 23.8e6);
        double bottom = 3 * N8.area() * 420e6;
        ConcreteSection.Strength found = twoLayers().bending(BLOCK, 0, concrete + top - bottom);
        within(1e-9, c, found.depth());
        within(1e-9, concrete * (0.3 - 0.85 * c / 2) + 0.24 * (top + bottom), found.m3());
    }

    @Test
    void theCrackedInertiaIsThatOfTheQuadratic() {
        double steel = 8 * N8.area();
        double depth = (sqrt(steel * steel + 2 * 0.3 * steel * 0.44) - steel) / 0.3;
        ConcreteSection.Cracked cracked = ConcreteSection.rectangle(
                        0.3, 0.5, List.of(new ConcreteSection.Rebar(0, -0.19, N8)))
                .cracked(8, 0);
        exact(depth, cracked.depth());
        exact(0.3 * pow(depth, 3) / 3 + steel * pow(0.44 - depth, 2), cracked.inertia());
    }

    /** N, M2, M3 and the tension strain, by fibres on a grid. */
    private static double[] fibres(ConcreteSection section, double angle, double depth) {
        double face = section.outline().corners().stream()
                .mapToDouble(p -> p.x3() * sin(angle) + p.x2() * cos(angle))
                .max()
                .orElseThrow();
        double[] sum = {0, 0, 0, -1};
        int count = 500;
        double width = section.reach(PI / 2) + section.reach(-PI / 2);
        double height = section.reach(0) + section.reach(PI);
        for (int k = 0; k < count * count; k++) {
            double x = (k % count + (k / count * 0.618) % 1) / count * width - section.reach(-PI / 2);
            double y = (k / count + (k % count * 0.618) % 1) / count * height - section.reach(PI);
            if (face - x * sin(angle) - y * cos(angle) < 0.85 * depth
                    && section.outline().holds(new Polygon.Point(x, y))) {
                add(sum, 23.8e6 * width * height / count / count, x, y);
            }
        }
        for (ConcreteSection.Rebar bar : section.bars()) {
            double below = face - bar.x3() * sin(angle) - bar.x2() * cos(angle);
            add(
                    sum,
                    bar.size().area()
                            * (clamp(600e6 * (depth - below) / depth, -420e6, 420e6)
                                    - (below < 0.85 * depth ? 23.8e6 : 0)),
                    bar.x3(),
                    bar.x2());
            sum[3] = max(sum[3], 0.003 * (below - depth) / depth);
        }
        return sum;
    }

    private static void add(double[] sum, double force, double x, double y) {
        sum[0] += force;
        sum[1] += force * x;
        sum[2] += force * y;
    }

    @ParameterizedTest
    @MethodSource("sections")
    void pointsOfAFibreModelLieOnTheSurface(ConcreteSection section) {
        DoubleUnaryOperator phi = strain -> clamp(0.65 + 0.25 * (strain - 0.0021) / 0.0029, 0.65, 0.9);
        var surface = new InteractionSurface(section, BLOCK, phi);
        var random = new Random(5);
        for (int k = 0; k < 12; k++) {
            double turn = random.nextDouble(2 * PI);
            double angle = atan2(section.reach(0) * sin(turn), section.reach(PI / 2) * cos(turn));
            double[] point = fibres(
                    section, angle, random.nextDouble(0.1, 1) * (section.reach(angle) + section.reach(angle + PI)));
            double factor = phi.applyAsDouble(point[3]);
            assertEquals(1, surface.ratio(factor * point[0], factor * point[1], factor * point[2]), 0.012);
        }
    }

    @ParameterizedTest
    @MethodSource("sections")
    void everyRayMeetsTheSurfaceAndItsRatioGrowsWithTheForces(ConcreteSection section) {
        var surface = new InteractionSurface(section, BLOCK, _ -> 1);
        var random = new Random(7);
        for (int k = 0; k < 2000; k++) {
            double[] f = random.doubles(3, -1e6, 1e6)
                    .map(value -> random.nextInt(3) == 0 ? 0 : value * pow(10, -random.nextInt(4)))
                    .toArray();
            exact(3 * surface.ratio(f[0], f[1], f[2]) + 1, surface.ratio(3 * f[0], 3 * f[1], 3 * f[2]) + 1);
            assertTrue(surface.ratio(f[0], f[1], f[2]) >= 0);
        }
    }

    @Test
    void theSurfaceEndsAtTheSquashLoadAndAtTheYieldOfTheBars() {
        var surface = new InteractionSurface(twoLayers(), BLOCK, _ -> 1);
        double steel = 6 * N8.area();
        within(1e-4, 1, surface.ratio(23.8e6 * (0.24 - steel) + 420e6 * steel, 0, 0));
        within(1e-4, 1, surface.ratio(-420e6 * steel, 0, 0));
    }

    @Test
    void theContactPressureHasItsClosedForms() {
        exact(
                100 / 6.0 * (1 + 6 * 0.2 / 3 + 6 * 0.1 / 2),
                ContactPressure.of(3, 2, 100, 0.2, 0.1).orElseThrow().peak());
        within(
                1e-7,
                2 * 100 / (3 * 2 * (1.5 - 1.1)),
                ContactPressure.of(3, 2, 100, 1.1, 0).orElseThrow().peak());
        // Near a corner, a pyramid whose legs are four times the distances to the edges.
        within(
                1e-7,
                6 * 100 / (4 * 0.3 * 4 * 0.2),
                ContactPressure.of(3, 2, 100, -1.2, 0.8).orElseThrow().peak());
        assertEquals(Optional.empty(), ContactPressure.of(3, 2, 100, 1.6, 0));
    }

    @Test
    void theContactPressureBalancesAnyLoadWithinTheBase() {
        var random = new Random(3);
        for (int k = 0; k < 300; k++) {
            double ex = random.nextDouble(-1.45, 1.45);
            double ey = random.nextDouble(-0.97, 0.97);
            ContactPressure contact = ContactPressure.of(3, 2, 100, ex, ey).orElseThrow();
            within(1e-6, 100, contact.within(3, 2));
            within(1e-6, 100 * (ex + 1.5), contact.beyond(-1.5, 1, 0).moment());
            within(1e-6, 100 * (ey + 1), contact.beyond(-1, 0, 1).moment());
        }
    }

    /** The greatest thrust of any plane wedge, by the equilibrium of its forces. */
    private static double wedge(double friction, double slope, double wall, double kh) {
        return DoubleStream.iterate(slope + 1e-4, angle -> angle < PI / 2, angle -> angle + 1e-4)
                .map(angle -> (sin(angle - friction) + kh * cos(angle - friction))
                        / cos(angle - friction - wall)
                        / (tan(angle) - tan(slope)))
                .max()
                .orElseThrow();
    }

    @Test
    void theCoefficientsOfEarthPressureAreThoseOfTheWorstWedge() {
        var soil = new EarthPressure(0.6, 0.15, 0.3);
        within(1e-6, wedge(0.6, 0.15, 0.3, 0), soil.coulomb(Working.NONE));
        within(1e-6, wedge(0.6, 0.15, 0.3, 0.2), soil.seismic(0.2, 0, Working.NONE));
        within(1e-6, wedge(0.6, 0.15, 0.15, 0), soil.rankine(Working.NONE));
        assertThrows(OutOfScopeException.class, () -> soil.seismic(0.6, 0, Working.NONE));
    }

    @Test
    void aRoundColumnIsDimensionedByItsDiameter() {
        ColumnBars bars = ModelFactory.eINSTANCE.createColumnBars();
        bars.setTies(Bars.spaced(Bar.number(5), 0.1));
        List<Double> widths =
                BarLayout.figure(ConcreteSection.circle(1.4, List.of()), new Shape.Circle(1.4), bars).marks().stream()
                        .filter(Figure.Dimension.class::isInstance)
                        .map(Figure.Dimension.class::cast)
                        .map(dimension -> dimension.to().x() - dimension.from().x())
                        .toList();
        assertEquals(List.of(1.4), widths);
    }
}
