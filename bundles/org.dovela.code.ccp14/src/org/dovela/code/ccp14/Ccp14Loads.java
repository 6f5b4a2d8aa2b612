package org.dovela.code.ccp14;

import static org.dovela.code.ccp14.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dovela.analysis.Progress;
import org.dovela.analysis.UnstableException;
import org.dovela.code.ccp14.bridge.Backfill;
import org.dovela.code.ccp14.bridge.BridgePackage;
import org.dovela.code.ccp14.bridge.BridgeSettings;
import org.dovela.code.ccp14.bridge.DeckLoad;
import org.dovela.design.Checker;
import org.dovela.design.Extension;
import org.dovela.design.LoadRule;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.model.CodeSettings;
import org.dovela.model.DesignItem;
import org.dovela.model.Model;
import org.dovela.model.query.ExtendedModel;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;

/** Brings the vehicles of CCP-14, and generates its traffic, its earthquake and the loads of its items. */
@Component(service = Extension.class)
public final class Ccp14Loads implements LoadRule {
    static final String CODE = "CCP-14";

    @Override
    public String name() {
        return CODE;
    }

    @Override
    public EClass settingsType() {
        return BridgePackage.Literals.BRIDGE_SETTINGS;
    }

    @Override
    public boolean suits(Model model) {
        return !model.getLanes().isEmpty();
    }

    @Override
    public Checker generate(ExtendedModel model, CodeSettings stated, Progress progress, Consumer<Problem> warnings)
            throws InvalidModelException, UnstableException {
        BridgeSettings settings = (BridgeSettings) stated;
        Optional<Hazard> hazard = Hazard.of(settings);
        if (hazard.isEmpty()
                && (settings.isSetPGA() || settings.isSetSs() || settings.isSetS1() || settings.isSetSoil())) {
            throw new InvalidModelException(Problem.of(settings, text("site.partial")));
        }
        if (settings.isSetRadius() != settings.isSetSpeed()) {
            throw new InvalidModelException(Problem.of(settings, text("site.curve")));
        }
        var loads = new SurfaceLoads(new Kinds(model, settings), hazard);
        addItems(model, loads);
        if (settings.getTemperature() > 0) {
            loads.addTemperature(settings.getTemperature());
        }
        var vehicles = new Vehicles(model);
        if (settings.isCombinations() && !model.getLanes().isEmpty()) {
            vehicles.addCases(settings);
        }
        if (settings.isCombinations()
                && hazard.isPresent()
                && !model.getJoints().isEmpty()) {
            Earthquake.addTo(model, hazard.get(), loads.kinds(), progress);
        }
        return new LoadChecker(loads);
    }

    private static void addItems(Model model, SurfaceLoads loads) throws InvalidModelException {
        for (DesignItem item : model.getItems()) {
            try {
                if (item instanceof DeckLoad deck) {
                    loads.add(deck);
                } else if (item instanceof Backfill fill) {
                    loads.add(fill);
                }
            } catch (OutOfScopeException e) {
                throw new InvalidModelException(Problem.of(item, e.reason()));
            }
        }
    }

    @Override
    public Map<String, Text> terms() {
        Map<String, Text> terms = new HashMap<>();
        List<Text> names = new ArrayList<>(
                List.of(text("state.permanent"), text("state.strengthEnvelope"), text("state.serviceEnvelope")));
        for (String state : List.of("strength", "service", "extreme", "fatigue")) {
            Stream.of("I", "II", "III", "IV", "V").forEach(numeral -> names.add(text("state." + state, numeral)));
        }
        Stream.of(
                        "modes",
                        "fatigue",
                        "truck",
                        "tandem",
                        "lane",
                        "truckAndLane",
                        "twoTrucks",
                        "tandemAndLane",
                        "fatigueTruck",
                        "brakingTruck",
                        "brakingTandem",
                        "brakingTruckAndLane",
                        "brakingTandemAndLane",
                        "turningTruck",
                        "turningTandem")
                .forEach(key -> names.add(text("term." + key)));
        names.forEach(name -> terms.put(name.in(Locale.ENGLISH), name));
        return terms;
    }
}
