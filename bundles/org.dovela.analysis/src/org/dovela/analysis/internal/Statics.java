package org.dovela.analysis.internal;

import static org.dovela.analysis.internal.Texts.text;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dovela.analysis.Response;
import org.dovela.analysis.UnstableException;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.Theory;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;

/** The static responses of one run: linear ones by superposition, and the others each solved whole, once. */
final class Statics {
    private record Key(Theory theory, Map<LoadPattern, Double> factors) {}

    private final StaticSolver solver;
    private final Superposition.Scene scene;
    private final Map<LoadPattern, Solution> linear;
    private final Map<Key, Solution> nonlinear = new HashMap<>();

    Statics(StaticSolver solver, Superposition.Scene scene, Map<LoadPattern, Loads> loads) throws UnstableException {
        this.solver = solver;
        this.scene = scene;
        linear = solver.solve(loads, solver.elastic());
    }

    Map<LoadPattern, Solution> patterns() {
        return linear;
    }

    double imbalance() {
        return Stream.concat(linear.values().stream(), nonlinear.values().stream())
                .mapToDouble(Solution::imbalance)
                .max()
                .orElse(0);
    }

    private boolean isLinear(Sum sum) {
        return sum.theory() == Theory.LINEAR
                || sum.theory() == Theory.NONLINEAR && !scene.structure().hasContacts();
    }

    /** @param loading what to blame where there is no solution */
    Response response(Loading loading, Sum sum) throws UnstableException {
        Map<LoadPattern, Double> acting = new LinkedHashMap<>(sum.factors());
        acting.values().removeIf(factor -> factor == 0);
        List<Superposition.Share> shares = isLinear(sum)
                ? acting.keySet().stream()
                        .map(pattern -> new Superposition.Share(sum.factors().get(pattern), linear.get(pattern)))
                        .toList()
                : List.of(new Superposition.Share(1, solution(loading, sum)));
        return new Superposition(sum.name(), scene, shares, Collections.unmodifiableMap(acting));
    }

    /** The whole solution of a sum. */
    Solution solution(Loading loading, Sum sum) throws UnstableException {
        var key = new Key(sum.theory(), sum.factors());
        if (nonlinear.containsKey(key)) {
            return nonlinear.get(key);
        }
        var loads = new Loads(scene.structure());
        double[] displacements = new double[loads.onNodes().length];
        sum.factors().forEach((pattern, factor) -> {
            Solution alone = linear.get(pattern);
            loads.addAll(factor, alone.loads());
            Arrays.setAll(displacements, place -> displacements[place] + factor * alone.displacements()[place]);
        });
        if (isLinear(sum)) {
            return Balance.of(solver.elastic().tangent(), loads).solution(displacements);
        }
        nonlinear.put(
                key, new NonlinearSolver(solver, loading, loads, displacements).solve(sum.theory() == Theory.PDELTA));
        return nonlinear.get(key);
    }

    /** The stiffness in the condition of a solution. */
    Equations.Factorised stiffness(Loading loading, Solution solution, Text stage) throws UnstableException {
        if (solution.condition() == Condition.LINEAR) {
            return solver.elastic();
        }
        Equations.Factorised stiffness =
                solver.equations().factorise(new Tangent(scene.structure(), solution.condition()), stage);
        if (!stiffness.factor().isPositiveDefinite()) {
            throw new UnstableException(Problem.of(loading, text("unstable.buckles")));
        }
        return stiffness;
    }
}
