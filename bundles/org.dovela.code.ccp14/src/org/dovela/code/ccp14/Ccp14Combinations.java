package org.dovela.code.ccp14;

import static org.dovela.code.ccp14.Texts.text;

import java.util.List;
import java.util.function.Consumer;
import org.dovela.code.ccp14.bridge.BridgePackage;
import org.dovela.code.ccp14.bridge.BridgeSettings;
import org.dovela.design.CombinationRule;
import org.dovela.design.Extension;
import org.dovela.model.CodeSettings;
import org.dovela.model.Combination;
import org.dovela.model.Model;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;

/** The combinations of CCP-14 3.4.1. */
@Component(service = Extension.class)
public final class Ccp14Combinations implements CombinationRule {
    @Override
    public String name() {
        return Ccp14Loads.CODE;
    }

    @Override
    public EClass settingsType() {
        return BridgePackage.Literals.BRIDGE_SETTINGS;
    }

    @Override
    public List<Combination> combinations(Model model, CodeSettings settings, Consumer<Problem> warnings) {
        if (!((BridgeSettings) settings).isCombinations()) {
            return List.of();
        }
        var states = new LimitStates(new Kinds(model, (BridgeSettings) settings));
        states.ownEarthquakes().forEach(own -> warnings.accept(Problem.of(own, text("warning.ownEarthquake"))));
        return states.all();
    }
}
