package org.dovela.code.nsr10.loads;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.model.units.Measure.DISPLACEMENT;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.Analysis;
import org.dovela.analysis.Progress;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.analysis.UnstableException;
import org.dovela.design.record.Working;
import org.dovela.model.Axis;
import org.dovela.model.Combination;
import org.dovela.model.LimitState;
import org.dovela.model.LoadPattern;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Nature;
import org.dovela.model.SectionCut;
import org.dovela.model.Theory;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Combinations;
import org.dovela.model.query.ExtendedModel;
import org.dovela.model.units.Unit;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Validation;

/**
 * How each storey sways in one direction under the equivalent forces, by a first-order analysis.
 *
 * @param weights the dead and live load that each storey carries
 * @param drifts at the centre of mass
 * @param torsion the greater drift of the two ends over their mean; 1 where there is no rigid diaphragm
 * @param amplification Ax of A.3.6.7.1, at the level where it is greatest
 */
record Sway(
        LateralForces forces,
        double[] weights,
        double[] shears,
        double[] drifts,
        double[] torsion,
        double amplification) {
    /** The sway in each direction, from one analysis. */
    static List<Sway> of(Model model, List<LateralForces> directions, Progress progress)
            throws InvalidModelException, UnstableException {
        ExtendedModel trial = ExtendedModel.withoutCases(model);
        List<Level> levels = directions.getFirst().levels();
        for (Level level : levels) {
            SectionCut cut = ModelFactory.eINSTANCE.createSectionCut();
            cut.setName("A.6.2.3-" + trial.getCuts().size());
            cut.setNormal(Axis.Z);
            cut.setZ(level.below());
            trial.getCuts().add(cut);
        }
        Map<LoadPattern, Double> gravity = new LinkedHashMap<>();
        Stream.of(Nature.DEAD, Nature.LIVE)
                .forEach(nature -> Patterns.of(model, nature).forEach(pattern -> gravity.put(pattern, 1.0)));
        List<List<LoadPattern>> pushes = directions.stream()
                .map(each -> DoubleStream.of(1, -1)
                        .mapToObj(sign ->
                                each.addTo(trial, "A.3.6.7-" + each.axis() + sign, sign * LateralForces.ECCENTRICITY))
                        .toList())
                .toList();
        List<Combination> sums = Stream.concat(
                        pushes.stream().flatMap(List::stream).map(pattern -> Map.of(pattern, 1.0)), Stream.of(gravity))
                .map(factors -> Combinations.sum("A.6.2.3", LimitState.NONE, factors))
                .toList();
        sums.forEach(sum -> sum.setTheory(Theory.LINEAR));
        Results results = Analysis.run(Validation.require(trial), sums, progress);
        Response loaded = results.of(sums.getLast()).single();
        double[] masses = directions.getFirst().vibration().masses();
        double[] weights = IntStream.range(0, levels.size())
                .mapToDouble(k -> max(-loaded.cut(trial.getCuts().get(k))[0], Unit.GRAVITY * above(masses, k)))
                .toArray();
        return IntStream.range(0, directions.size())
                .mapToObj(k -> of(
                        directions.get(k),
                        weights,
                        sums.subList(2 * k, 2 * k + 2).stream()
                                .map(sum -> results.of(sum).single())
                                .toList()))
                .toList();
    }

    private static double above(double[] values, int level) {
        return Arrays.stream(values, level, values.length).sum();
    }

    private static Sway of(LateralForces forces, double[] weights, List<Response> pushed) {
        int axis = forces.axis();
        int count = forces.levels().size();
        double[] each = forces.forces(Working.NONE);
        double[] drifts = new double[count];
        double[] torsion = DoubleStream.generate(() -> 1).limit(count).toArray();
        double amplification = 1;
        for (int k = 0; k < count; k++) {
            Level level = forces.levels().get(k);
            for (Response response : level.lines().isEmpty() ? List.<Response>of() : pushed) {
                drifts[k] += level.driftAt(forces.vibration().centres().get(k), axis, response) / 2;
                if (level.rigid()) {
                    Comparator<Level.Upright> across = Comparator.comparingDouble(
                            line -> Vector3.of(line.upper()).get(1 - axis));
                    List<Level.Upright> ends =
                            List.of(Collections.min(level.lines(), across), Collections.max(level.lines(), across));
                    torsion[k] =
                            max(torsion[k], unevenness(ends, line -> response.drift(line.lower(), line.upper())[axis]));
                    amplification = max(
                            amplification,
                            pow(unevenness(ends, line -> response.displacement(line.upper())[axis]) / 1.2, 2));
                }
            }
        }
        return new Sway(
                forces,
                weights,
                IntStream.range(0, count).mapToDouble(k -> above(each, k)).toArray(),
                drifts,
                torsion,
                min(3, amplification));
    }

    private static double unevenness(List<Level.Upright> ends, ToDoubleFunction<Level.Upright> movement) {
        double one = movement.applyAsDouble(ends.getFirst());
        double other = movement.applyAsDouble(ends.getLast());
        return max(abs(one), abs(other)) < 1e-9 ? 1 : min(100, max(abs(one), abs(other)) / abs((one + other) / 2));
    }

    /** The stability index of a storey. */
    double index(int storey, Working w) {
        w.know("P", weights[storey], FORCE);
        w.know("Δcm", abs(drifts[storey]), DISPLACEMENT);
        w.know("V", shears[storey], FORCE);
        double height = w.know("hp", forces.levels().get(storey).height(), LENGTH);
        return shears[storey] > 0
                ? w.step(
                        "Q" + (storey + 1),
                        "P*Δcm/(V*hp)",
                        weights[storey] * abs(drifts[storey]) / (shears[storey] * height),
                        NUMBER,
                        "A.6.2-2")
                : 0;
    }

    double greatestIndex() {
        return IntStream.range(0, drifts.length)
                .mapToDouble(storey -> index(storey, Working.NONE))
                .max()
                .orElse(0);
    }

    /** The factor for P-Delta of A.6.2.3. Past the limit of Q, which fails, it grows no further. */
    static double secondOrder(double index) {
        return index > 0.1 ? 1 / (1 - min(index, 0.5)) : 1;
    }
}
