package org.dovela.analysis.internal;

import static org.dovela.analysis.internal.Texts.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dovela.analysis.Progress;
import org.dovela.analysis.UnstableException;
import org.dovela.model.Axis;
import org.dovela.model.Dof;
import org.dovela.model.Joint;
import org.dovela.model.LoadPattern;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;
import org.dovela.numerics.Cholesky;
import org.dovela.numerics.Elimination;

/** Factorises the stiffness once, proves the structure stable, and solves every load pattern. */
final class StaticSolver {
    private static final double BALANCED = 1e-6;

    private final Structure structure;
    private final Freedoms freedoms;
    private final Cholesky factor;

    StaticSolver(Structure structure, Progress progress) {
        this.structure = structure;
        freedoms = new Freedoms(structure);
        Text stage = text("progress.factorising", freedoms.sparsity().unknowns());
        progress.report(stage, 0);
        factor = new Cholesky(
                new Elimination(freedoms.sparsity()),
                Assembly.stiffness(structure, freedoms),
                fraction -> progress.report(stage, fraction));
    }

    /** The joints that nothing is connected to. */
    List<Joint> looseJoints() {
        return structure.joints().stream()
                .filter(joint -> !freedoms.isConnected(structure.node(joint)))
                .toList();
    }

    Map<LoadPattern, Solution> solve(Map<LoadPattern, Loads> patterns) throws UnstableException {
        Map<LoadPattern, Refinement> refinements = new LinkedHashMap<>();
        for (var pattern : patterns.entrySet()) {
            requireCarried(pattern.getKey(), pattern.getValue());
            refinements.put(pattern.getKey(), new Refinement(structure, freedoms, pattern.getValue()));
        }
        var probe = new Refinement(structure, freedoms, probe());
        Refinement.run(
                factor,
                Stream.concat(Stream.of(probe), refinements.values().stream()).toList());
        if (!probe.hasConverged()) {
            throw unstable(probe.freeMotion(), dof -> text("unstable.mechanism", motion(dof)));
        }
        Map<LoadPattern, Solution> solutions = new LinkedHashMap<>();
        for (var entry : refinements.entrySet()) {
            LoadPattern pattern = entry.getKey();
            if (!entry.getValue().hasConverged()) {
                throw unstable(
                        entry.getValue().freeMotion(), dof -> text("unstable.loaded", motion(dof), pattern.getName()));
            }
            Solution solution = entry.getValue().solution();
            if (!(solution.imbalance() <= BALANCED)) {
                throw new UnstableException(
                        Problem.of(pattern, text("unstable.unbalanced", 100 * solution.imbalance())));
            }
            solutions.put(pattern, solution);
        }
        return solutions;
    }

    /** Random forces on every joint. They drive any mechanism, loaded or not, but no idle rotation. */
    private Loads probe() {
        var random = new SplittableRandom(1);
        var loads = new Loads(structure);
        for (int node = 0; node < structure.nodeCount(); node++) {
            loads.addToNode(
                    node,
                    new double[] {random.nextDouble(1, 2), random.nextDouble(1, 2), random.nextDouble(1, 2), 0, 0, 0});
        }
        return loads;
    }

    private void requireCarried(LoadPattern pattern, Loads loads) throws UnstableException {
        for (int place = 0; place < loads.onNodes().length; place++) {
            if (loads.onNodes()[place] != 0
                    && !freedoms.isFree(place)
                    && !structure.ground().isStill(place)) {
                throw new UnstableException(Problem.of(
                        structure.joints().get(place / 6),
                        text("unstable.loaded", motion(Dof.get(place % 6)), pattern.getName())));
            }
        }
    }

    /** Names the largest translation of a free motion, or its largest rotation where it hardly moves any joint. */
    private UnstableException unstable(double[] motion, Function<Dof, Text> cause) {
        int largest = 0;
        double size = 0;
        for (int place = 0; place < 6 * structure.joints().size(); place++) {
            double value = Math.abs(motion[place]) * (place % 6 < 3 ? 1 : 1e-3);
            if (value > size * (1 + 1e-6)) {
                size = value;
                largest = place;
            }
        }
        return new UnstableException(
                Problem.of(structure.joints().get(largest / 6), cause.apply(Dof.get(largest % 6))));
    }

    private static Text motion(Dof dof) {
        return text(dof.getValue() < 3 ? "motion.translation" : "motion.rotation", Axis.get(dof.getValue() % 3), dof);
    }
}
