package org.dovela.analysis.internal;

import static org.dovela.analysis.internal.Texts.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.dovela.analysis.Progress;
import org.dovela.analysis.UnstableException;
import org.dovela.model.Loading;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.dovela.numerics.Elimination;
import org.dovela.numerics.SymmetricMatrix;

/** Factorises the elastic stiffness once, proves the structure stable, and solves loads with it. */
public final class StaticSolver {
    private static final double BALANCED = 1e-6;

    private final Equations equations;
    private final Equations.Factorised elastic;

    /** @param room says how much memory the whole run needs */
    StaticSolver(Structure structure, Progress progress, Room room) throws InvalidModelException {
        var freedoms = new Freedoms(structure);
        CompletableFuture<Elimination> ordering =
                CompletableFuture.supplyAsync(() -> new Elimination(freedoms.sparsity()));
        var tangent = new Tangent(structure, Condition.LINEAR);
        SymmetricMatrix matrix = tangent.assemble(freedoms);
        equations = new Equations(structure, freedoms, ordering.join(), progress);
        equations.requireMemory(room.factors, room.vectors);
        elastic = equations.factorise(
                tangent,
                matrix,
                text("progress.factorising", freedoms.sparsity().unknowns()));
    }

    /** How many factors, and vectors over the structure, a run holds at once. */
    record Room(int factors, double vectors) {}

    public Equations equations() {
        return equations;
    }

    public Equations.Factorised elastic() {
        return elastic;
    }

    /** Solves the loads of each loading, and with them the probe that finds any mechanism. */
    public <T extends Loading> Map<T, Solution> solve(Map<T, Loads> loadings, Equations.Factorised stiffness)
            throws UnstableException {
        for (var loading : loadings.entrySet()) {
            requireCarried(loading.getKey(), loading.getValue());
        }
        List<Refinement> all = Stream.concat(loadings.values().stream(), Stream.of(probe())).toList().parallelStream()
                .map(loads -> new Refinement(Balance.of(stiffness.tangent(), loads), equations.freedoms()))
                .toList();
        Refinement.run(
                stiffness.factor(),
                all,
                () -> equations.progress().report(text("progress.solving", loadings.size()), 0));
        if (!all.getLast().hasConverged()) {
            throw equations.unstable(all.getLast().freeMotion(), motion -> text("unstable.mechanism", motion));
        }
        List<Solution> solved = all.subList(0, loadings.size()).parallelStream()
                .map(Refinement::solution)
                .toList();
        Map<T, Solution> solutions = new LinkedHashMap<>();
        for (T loading : loadings.keySet()) {
            Refinement refinement = all.get(solutions.size());
            if (!refinement.hasConverged()) {
                throw equations.unstable(
                        refinement.freeMotion(), motion -> text("unstable.loaded", motion, loading.getName()));
            }
            solutions.put(loading, balanced(loading, solved.get(solutions.size())));
        }
        return solutions;
    }

    static Solution balanced(Loading loading, Solution solution) throws UnstableException {
        if (!(solution.imbalance() <= BALANCED)) {
            throw new UnstableException(Problem.of(loading, text("unstable.unbalanced", 100 * solution.imbalance())));
        }
        return solution;
    }

    /** Random forces on every joint. They drive any mechanism, loaded or not, but no idle rotation. */
    private Loads probe() {
        var random = new SplittableRandom(1);
        var loads = new Loads(equations.structure());
        for (int node = 0; node < equations.structure().nodeCount(); node++) {
            loads.addToNode(
                    node,
                    new double[] {random.nextDouble(1, 2), random.nextDouble(1, 2), random.nextDouble(1, 2), 0, 0, 0});
        }
        return loads;
    }

    private void requireCarried(Loading loading, Loads loads) throws UnstableException {
        for (int place = 0; place < loads.onNodes().length; place++) {
            if (Math.abs(loads.onNodes()[place]) > 1e-9
                    && !equations.freedoms().isReached(place)
                    && !equations.structure().ground().isStill(place)) {
                throw equations.unstable(place, motion -> text("unstable.loaded", motion, loading.getName()));
            }
        }
    }
}
