package org.dovela.code.ccp14;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.toDegrees;
import static org.dovela.code.ccp14.Texts.text;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.code.ccp14.bridge.Backfill;
import org.dovela.code.ccp14.bridge.DeckLoad;
import org.dovela.code.ccp14.bridge.LoadKind;
import org.dovela.code.ccp14.bridge.Seat;
import org.dovela.design.Checker;
import org.dovela.design.DesignModel;
import org.dovela.design.record.Check;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Working;
import org.dovela.model.DesignItem;
import org.dovela.model.LimitState;
import org.dovela.model.LoadPattern;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.SpectrumCase;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;

/** Checks that a bridge's loads are all there and all combined, shows their working, and checks its seats. */
final class LoadChecker implements Checker {
    private final SurfaceLoads loads;
    private final Model model;
    private final List<Rule> rules = new ArrayList<>();

    LoadChecker(SurfaceLoads loads) {
        this.loads = loads;
        model = loads.kinds().model();
    }

    @Override
    public void begin(DesignModel analysed) {
        if (!model.getJoints().isEmpty()) {
            List<Response> strength = analysed.responses(LimitState.STRENGTH);
            rules.add(new Rule(Topics.COMBINATIONS, w -> combined(strength, w)));
            rules.add(new Rule(Topics.EARTHQUAKE, w -> earthquake(analysed.results(), strength, w)));
        }
    }

    private Outcome combined(List<Response> strength, Working w) {
        Set<LoadPattern> used = strength.stream()
                .flatMap(response -> response.patterns().stream())
                .collect(Collectors.toSet());
        model.getPatterns()
                .forEach(pattern -> w.note(
                        Text.plain(pattern.getName() + ": " + loads.kinds().of(pattern))));
        List<String> missing = model.getPatterns().stream()
                .filter(pattern -> !used.contains(pattern))
                .map(Named::getName)
                .toList();
        if (!missing.isEmpty()) {
            return new Outcome.NotChecked(text("loads.missing", Text.names(missing)));
        }
        // What is neither concurrent nor seismic holds a moving load.
        if (model.getLanes().isEmpty()
                ? loads.kinds().patterns(LoadKind.LL, LoadKind.PL).isEmpty()
                : strength.stream().allMatch(response -> response.isConcurrent() || response.isSeismic())) {
            return new Outcome.NotChecked(text("loads.noTraffic"));
        }
        return Outcome.Rated.of("3.4.1", "", model.getPatterns().size(), max(1, used.size()), NUMBER);
    }

    private Outcome earthquake(Results results, List<Response> strength, Working w) {
        Hazard hazard = loads.hazard().orElseThrow(() -> new OutOfScopeException(text("quake.noSite")));
        hazard.record(w);
        if (strength.stream().noneMatch(Response::isSeismic)) {
            return new Outcome.NotChecked(text("quake.notCombined", hazard.zone()));
        }
        OptionalDouble moved = results.cases().stream()
                .filter(SpectrumCase.class::isInstance)
                .mapToDouble(shaking -> Earthquake.participation(results.modes(((SpectrumCase) shaking).getModal())))
                .min();
        if (moved.isEmpty()) {
            return new Outcome.NotChecked(text("quake.noSpectrum"));
        }
        return Outcome.Rated.of(
                "4.7.4.3.3", "", Earthquake.ENOUGH_MASS, w.given("ΣM", moved.getAsDouble(), NUMBER), NUMBER);
    }

    @Override
    public List<Check> checkStructure() {
        return rules.stream().map(rule -> rule.check(Ccp14Loads.CODE)).toList();
    }

    @Override
    public List<Problem> warnings() {
        List<String> absent = Stream.of(LoadKind.DC, LoadKind.DW, LoadKind.TU, LoadKind.WS)
                .filter(kind -> loads.kinds().patterns(kind).isEmpty())
                .map(LoadKind::getLiteral)
                .toList();
        return absent.isEmpty() || rules.isEmpty()
                ? List.of()
                : List.of(Problem.of(loads.kinds().settings(), text("warning.absent", Text.names(absent))));
    }

    @Override
    public boolean covers(DesignItem item) {
        return item instanceof DeckLoad || item instanceof Backfill || item instanceof Seat;
    }

    @Override
    public List<Check> check(DesignItem item) {
        if (item instanceof Seat seat) {
            return List.of(Check.of(item.getName(), Topics.SEAT, w -> seat(seat, w)));
        }
        return List.of(Check.of(item.getName(), Topics.LOADS, w -> {
            List<SurfaceLoads.Pressure> all =
                    item instanceof DeckLoad deck ? loads.of(deck, w) : loads.of((Backfill) item, w);
            return all.isEmpty()
                    ? new Outcome.NotChecked(text("deck.empty"))
                    : Outcome.Rated.of("3.3.2", "", 0, 1, NUMBER);
        }));
    }

    private Outcome seat(Seat seat, Working w) {
        Hazard hazard = loads.hazard().orElseThrow(() -> new OutOfScopeException(text("quake.noSite")));
        double least = w.step(
                "N",
                "(200 mm + 0.0017*L + 0.0067*H)*(1 + 0.000125*S^2)",
                (0.2 + 0.0017 * w.know("L", seat.getDeck(), LENGTH) + 0.0067 * w.know("H", seat.getHeight(), LENGTH))
                        * (1 + 0.000125 * pow(w.know("S", toDegrees(seat.getSkew()), NUMBER), 2)),
                SECTION_LENGTH,
                "4.7.4.4");
        w.note(text("quake.zone", hazard.zone()));
        double share = hazard.zone() > 1 ? 1.5 : hazard.ground(Working.NONE) < 0.05 ? 0.75 : 1;
        return Outcome.Rated.of(
                "4.7.4.4",
                "",
                w.step("Nmin", share + "*N", share * least, SECTION_LENGTH, "4.7.4.4"),
                seat.getProvided(),
                SECTION_LENGTH);
    }
}
