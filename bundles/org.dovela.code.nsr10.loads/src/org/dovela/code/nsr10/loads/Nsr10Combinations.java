package org.dovela.code.nsr10.loads;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dovela.code.nsr10.loads.settings.CombinationSettings;
import org.dovela.code.nsr10.loads.settings.SettingsPackage;
import org.dovela.design.CombinationRule;
import org.dovela.design.Extension;
import org.dovela.model.CodeSettings;
import org.dovela.model.Combination;
import org.dovela.model.LimitState;
import org.dovela.model.Loading;
import org.dovela.model.Model;
import org.dovela.model.query.Combinations;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;

/** The combinations of NSR-10 B.2.3 and B.2.4, named after their equations: B.2.4-5.6 is the sixth of B.2.4-5. */
@Component(service = Extension.class)
public final class Nsr10Combinations implements CombinationRule {
    @Override
    public String name() {
        return "NSR-10 B.2";
    }

    @Override
    public EClass settingsType() {
        return SettingsPackage.Literals.COMBINATION_SETTINGS;
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public List<Combination> combinations(Model model, CodeSettings settings, Consumer<Problem> warnings) {
        var equations = new Equations(model, (CombinationSettings) settings, warnings);
        List<Combination> all = new ArrayList<>(name("B.2.4", LimitState.STRENGTH, equations.strength()));
        all.addAll(name("B.2.3", LimitState.SERVICE, equations.service()));
        return all;
    }

    private static List<Combination> name(String clause, LimitState state, List<Action> equations) {
        List<Combination> named = new ArrayList<>();
        for (int equation = 0; equation < equations.size(); equation++) {
            List<Map<Loading, Double>> ways = equations.get(equation).ways().stream()
                    .map(Nsr10Combinations::acting)
                    .filter(way -> !way.isEmpty())
                    .toList();
            for (int way = 0; way < ways.size(); way++) {
                String name = clause + "-" + (equation + 1) + (ways.size() == 1 ? "" : "." + (way + 1));
                named.add(Combinations.sum(name, state, ways.get(way)));
            }
        }
        if (!named.isEmpty()) {
            named.add(Combinations.envelope(clause + "-ENV", LimitState.NONE, List.copyOf(named)));
        }
        return named;
    }

    private static Map<Loading, Double> acting(Map<Loading, Double> way) {
        Map<Loading, Double> acting = new LinkedHashMap<>(way);
        acting.values().removeIf(factor -> factor == 0);
        return acting;
    }
}
