package org.example.eurocode;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.dovela.design.CombinationRule;
import org.dovela.design.Extension;
import org.dovela.model.CodeSettings;
import org.dovela.model.Combination;
import org.dovela.model.LimitState;
import org.dovela.model.LoadPattern;
import org.dovela.model.Model;
import org.dovela.model.Nature;
import org.dovela.model.query.Combinations;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;

/**
 * Expression 6.10 of EN 1990, with the factors that Tables A1.1 and A1.2(B) recommend. Dovela warns of any pattern
 * that no combination uses, such as an earthquake.
 */
@Component(service = Extension.class)
public final class En1990 implements CombinationRule {
    /** A variable action. Its patterns act together. */
    private record Action(List<LoadPattern> patterns, double psi0) {}

    private static final double GAMMA_Q = 1.5;

    @Override
    public String name() {
        return "EN 1990";
    }

    @Override
    public EClass settingsType() {
        return Settings.COMBINATIONS;
    }

    @Override
    public List<Combination> combinations(Model model, CodeSettings settings, Consumer<Problem> warnings) {
        // Each variable action is there or not, since it may be favourable. Winds exclude each other.
        List<List<Action>> sets = List.of(List.of());
        sets = with(sets, List.of(new Action(patterns(model, Nature.LIVE), Settings.PSI_0.of(settings))));
        sets = with(sets, List.of(new Action(patterns(model, Nature.ROOF_LIVE), 0)));
        sets = with(sets, List.of(new Action(patterns(model, Nature.HAIL), 0.5)));
        sets = with(
                sets,
                patterns(model, Nature.WIND).stream()
                        .map(wind -> new Action(List.of(wind), 0.6))
                        .toList());

        Set<Map<LoadPattern, Double>> sums = new LinkedHashSet<>();
        for (double gammaG : List.of(1.35, 1.0)) {
            for (List<Action> set : sets) {
                for (int leading = 0; leading < Math.max(1, set.size()); leading++) {
                    sums.add(sum(patterns(model, Nature.DEAD), gammaG, set, leading));
                }
            }
        }
        sums.remove(Map.of());
        List<Combination> all = new ArrayList<>();
        sums.forEach(sum -> all.add(Combinations.sum("6.10-" + (all.size() + 1), LimitState.STRENGTH, sum)));
        return all;
    }

    private static Map<LoadPattern, Double> sum(List<LoadPattern> dead, double gammaG, List<Action> set, int leading) {
        Map<LoadPattern, Double> sum = new LinkedHashMap<>();
        dead.forEach(pattern -> sum.put(pattern, gammaG));
        for (int k = 0; k < set.size(); k++) {
            double factor = GAMMA_Q * (k == leading ? 1 : set.get(k).psi0());
            set.get(k).patterns().forEach(pattern -> sum.put(pattern, factor));
        }
        sum.values().removeIf(factor -> factor == 0);
        return sum;
    }

    private static List<List<Action>> with(List<List<Action>> sets, List<Action> alternatives) {
        List<List<Action>> more = new ArrayList<>(sets);
        for (Action action : alternatives) {
            for (List<Action> set : action.patterns().isEmpty() ? List.<List<Action>>of() : sets) {
                more.add(new ArrayList<>(set));
                more.getLast().add(action);
            }
        }
        return more;
    }

    private static List<LoadPattern> patterns(Model model, Nature nature) {
        return model.getPatterns().stream()
                .filter(pattern -> pattern.getNature() == nature)
                .toList();
    }
}
