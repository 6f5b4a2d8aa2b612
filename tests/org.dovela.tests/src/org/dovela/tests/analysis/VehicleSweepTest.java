package org.dovela.tests.analysis;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.KN;
import static org.dovela.tests.Fixtures.model;
import static org.dovela.tests.analysis.MovingLoadTest.beam;
import static org.dovela.tests.analysis.MovingLoadTest.influences;
import static org.dovela.tests.analysis.MovingLoadTest.list;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.Influence;
import org.dovela.analysis.Influences;
import org.dovela.analysis.LoadingResult;
import org.dovela.model.Dof;
import org.dovela.model.InternalForce;
import org.dovela.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact search against vehicles that are stepped along a grid. */
class VehicleSweepTest {
    /** The reactions of a continuous beam under a unit load, by the flexibility of the simple span over all of it. */
    private static double[] reactions(double[] supports, double at) {
        double span = supports[supports.length - 1];
        DoubleBinaryOperator sag =
                (p, q) -> min(p, q) * (span - max(p, q)) * (span * span - pow(min(p, q), 2) - pow(span - max(p, q), 2));
        double[] inner = new double[supports.length];
        for (int sweep = 0; sweep < 3000; sweep++) {
            for (int i = 1; i < supports.length - 1; i++) {
                double gap = sag.applyAsDouble(supports[i], at);
                for (int j = 1; j < supports.length - 1; j++) {
                    gap -= inner[j] * sag.applyAsDouble(supports[i], supports[j]);
                }
                inner[i] += gap / sag.applyAsDouble(supports[i], supports[i]);
            }
        }
        inner[supports.length - 1] = (at
                        - IntStream.range(0, supports.length)
                                .mapToDouble(k -> inner[k] * supports[k])
                                .sum())
                / span;
        inner[0] = 1 - DoubleStream.of(inner).sum();
        return inner;
    }

    /** The worst of every place on a grid, each way and with each gap, of a vehicle whose gaps are counted in steps. */
    private static double sweep(double[] line, int sign, double[] weights, int[] gaps, int variable, int longest) {
        double worst = 0;
        for (int extra = 0; extra <= longest - gaps[variable]; extra++) {
            for (int way : new int[] {1, -1}) {
                for (int front = -line.length; front < 2 * line.length; front++) {
                    double sum = 0;
                    for (int axle = 0, place = front; axle < weights.length; axle++) {
                        place -= way * (gaps[axle] + (axle == variable ? extra : 0));
                        sum += place >= 0 && place < line.length ? weights[axle] * max(0, sign * line[place]) : 0;
                    }
                    worst = max(worst, sum);
                }
            }
        }
        return worst;
    }

    private static int[] steps(int fine, int... decimetres) {
        return IntStream.of(decimetres).map(gap -> fine * gap).toArray();
    }

    /** @param fine the steps in a decimetre */
    private static double bruteForce(double[] line, int fine, int sign, boolean twoTrucks) {
        double lane = 10.3
                * 0.1
                / fine
                * IntStream.range(1, line.length)
                        .mapToDouble(k -> max(0, sign * (line[k - 1] + line[k]) / 2))
                        .sum();
        double one = max(
                sweep(line, sign, new double[] {40, 160, 160}, steps(fine, 0, 43, 43), 2, 90 * fine),
                sweep(line, sign, new double[] {125, 125}, steps(fine, 0, 12), 1, 12 * fine));
        double two = twoTrucks
                ? sweep(
                        line,
                        sign,
                        new double[] {40, 160, 160, 40, 160, 160},
                        steps(fine, 0, 43, 43, 150, 43, 43),
                        3,
                        line.length)
                : 0;
        return sign * KN * max(1.33 * one + lane, 0.9 * (1.33 * two + lane));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 12 31 39", "0 28 66 91", "0 5 11.5 16 23", "0 9 17"})
    void unequalSpansAgreeWithABruteForceSweep(String places) throws Exception {
        double[] supports =
                Stream.of(places.split(" ")).mapToDouble(Double::parseDouble).toArray();
        Model model = model(
                beam(supports)
                        + "'lanes': [{'name':'L','groups':['G']}], 'codes': [{'type':'ccp14:bridge','combinations':false}],"
                        + "'cases': [{'type':'moving','name':'M','standard':['CC-14 truck and lane','CC-14 tandem and lane','CC-14 two trucks and lane'],'impact':0.33}]");
        Influences found = influences(model);
        int fine = supports[1] < 10 ? 2 : 1;
        double[][] reactions = IntStream.rangeClosed(0, (int) Math.round(10 * fine * supports[supports.length - 1]))
                .mapToObj(k -> reactions(supports, k / 10.0 / fine))
                .toArray(double[][]::new);
        for (int span = 0; span < supports.length - 1; span++) {
            for (double part : new double[] {0, 0.1, 0.4, 0.7}) {
                double x = Math.round(10 * (supports[span] + part * (supports[span + 1] - supports[span]))) / 10.0;
                double[] line = IntStream.range(0, reactions.length)
                        .mapToDouble(k -> IntStream.range(0, supports.length)
                                        .mapToDouble(j -> reactions[k][j] * max(0, x - supports[j]))
                                        .sum()
                                - max(0, x - k / 10.0 / fine))
                        .toArray();
                Influence moment = found.force(
                        model.getMembers().get(span),
                        span % 2 == 0 ? x - supports[span] : supports[span + 1] - x,
                        InternalForce.M3);
                double scale = bruteForce(line, fine, 1, false) - bruteForce(line, fine, -1, false) + 1;
                assertEquals(
                        bruteForce(line, fine, 1, false),
                        moment.extreme(LoadingResult.Bound.MAX).value(),
                        2e-4 * scale);
                assertEquals(
                        bruteForce(line, fine, -1, DoubleStream.of(line).sum() < 0),
                        moment.extreme(LoadingResult.Bound.MIN).value(),
                        2e-4 * scale);
            }
            int support = span;
            double[] line =
                    Stream.of(reactions).mapToDouble(all -> all[support]).toArray();
            within(
                    2e-4,
                    bruteForce(line, fine, 1, span > 0),
                    found.reaction(model.getJoints().get(span), Dof.UZ)
                            .extreme(LoadingResult.Bound.MAX)
                            .value());
        }
    }

    @Test
    void anyVehicleAgreesWithASweepOfItsOwnInfluenceLine() throws Exception {
        var random = new Random(11);
        for (int trial = 0; trial < 25; trial++) {
            double[] weights = random.doubles(2 + random.nextInt(4), 20, 200).toArray();
            int[] gaps = IntStream.range(0, weights.length)
                    .map(k -> k == 0 ? 0 : random.nextInt(10, 80))
                    .toArray();
            int variable = random.nextInt(1, weights.length);
            int longest = trial % 5 == 0 ? 99_999 : gaps[variable] + random.nextInt(150);
            Model model = model(beam(0, random.nextInt(3, 8), random.nextInt(10, 15), 20)
                    + "'lanes': [{'name':'L','groups':['G']}], 'vehicles': [{'name':'V',"
                    + list("axles", weights.length, k -> "[" + weights[k] + "," + gaps[k] / 20.0 + "]") + "'variable':"
                    + (variable + 1) + ",'longestGap':" + longest / 20.0
                    + "}], 'cases': [{'type':'moving','name':'M','vehicles':['V']}]");
            Influence moment = influences(model)
                    .force(model.getMembers().get(trial % 3), random.nextInt(60) / 20.0, InternalForce.M3);
            double[] line = IntStream.rangeClosed(0, 400)
                    .mapToDouble(
                            k -> moment.lines().get(model.getLanes().getFirst()).at(k / 20.0))
                    .toArray();
            for (LoadingResult.Bound bound : LoadingResult.Bound.values()) {
                int sign = bound == LoadingResult.Bound.MAX ? 1 : -1;
                double stepped = KN * sweep(line, sign, weights, gaps, variable, min(longest, 400));
                assertEquals(stepped, sign * moment.extreme(bound).value(), 1e-3 * stepped + 1e-6);
                assertTrue(sign * moment.extreme(bound).value() >= stepped * (1 - 1e-9) - 1e-6);
            }
        }
    }
}
