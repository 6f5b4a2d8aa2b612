package org.dovela.code.ccp14;

import static java.lang.Math.min;
import static org.dovela.code.ccp14.Texts.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovela.code.ccp14.bridge.BridgeSettings;
import org.dovela.code.ccp14.bridge.LoadKind;
import org.dovela.model.Combination;
import org.dovela.model.LimitState;
import org.dovela.model.LoadCase;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.MovingCase;
import org.dovela.model.SpectrumCase;
import org.dovela.model.query.Combinations;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The rows of table 3.4.1-1 for one model. A load that may take several factors is an envelope of them, so each row is
 * one combination that stands for every choice.
 */
final class LimitStates {
    private static final double ORTHOGONAL = 0.3;

    private final Kinds kinds;
    private final BridgeSettings settings;

    LimitStates(Kinds kinds) {
        this.kinds = kinds;
        settings = kinds.settings();
    }

    /** The name of a limit state, in the language that the model asks for. */
    static String name(BridgeSettings settings, String key, String numeral) {
        return text("state." + key, numeral).in(Locale.of(settings.isSpanishNames() ? "es" : "en"));
    }

    List<Combination> all() {
        double eta = settings.getEta();
        List<Combination> strength = List.of(
                strength("I", 1.25).traffic(1.75 * eta, null).done(),
                strength("II", 1.25).traffic(1.35 * eta, settings.getPermit()).done(),
                strength("III", 1.25).eitherWay(1.4 * eta, LoadKind.WS).done(),
                strength("IV", 1.5).done(),
                strength("V", 1.25)
                        .traffic(1.35 * eta, null)
                        .eitherWay(0.4 * eta, LoadKind.WS)
                        .eitherWay(eta, LoadKind.WL)
                        .done());
        List<Combination> service = List.of(
                service("I")
                        .traffic(1, null)
                        .eitherWay(0.3, LoadKind.WS)
                        .eitherWay(1, LoadKind.WL)
                        .optional(1, LoadKind.SE)
                        .done(),
                service("II").traffic(1.3, null).done(),
                service("III").traffic(0.8, null).optional(1, LoadKind.SE).done(),
                service("IV")
                        .eitherWay(0.7, LoadKind.WS)
                        .optional(1, LoadKind.SE)
                        .done());
        List<Combination> all = new ArrayList<>(strength);
        all.addAll(extremes());
        all.addAll(service);
        all.add(new Row("fatigue", "I", LimitState.FATIGUE)
                .moving(1.5, Vehicles.FATIGUE)
                .done());
        all.add(new Row("fatigue", "II", LimitState.FATIGUE)
                .moving(0.75, Vehicles.FATIGUE)
                .done());
        all.add(Combinations.envelope(name(settings, "strengthEnvelope", ""), LimitState.NONE, acting(strength)));
        all.add(Combinations.envelope(name(settings, "serviceEnvelope", ""), LimitState.NONE, acting(service)));
        return acting(all);
    }

    private static List<Combination> acting(List<Combination> all) {
        return all.stream().filter(each -> !each.getTerms().isEmpty()).toList();
    }

    /** Table 3.4.1-2, with η on a greatest factor and 1/η, up to 1, on a least one (1.3.2.1). */
    private Row strength(String numeral, double dead) {
        double up = settings.getEta();
        double down = min(1, 1 / up);
        return new Row("strength", numeral, LimitState.STRENGTH)
                .between(dead * up, 0.9 * down, LoadKind.DC)
                .between(1.5 * up, 0.65 * down, LoadKind.DW)
                .between(1.35 * up, down, LoadKind.EV)
                .between(1.5 * up, 0.9 * down, LoadKind.EH)
                .between(1.5 * up, 0.75 * down, LoadKind.ES)
                .optional(up, LoadKind.SH)
                .optional(up, LoadKind.SE)
                .optional(up, LoadKind.WA)
                .eitherWay(settings.getGammaTU() * up, LoadKind.TU);
    }

    private Row service(String numeral) {
        var row = new Row("service", numeral, LimitState.SERVICE);
        kinds.patterns(LoadKind.DC, LoadKind.DW, LoadKind.EV, LoadKind.EH, LoadKind.ES)
                .forEach(pattern -> Combinations.add(row.sum, 1, pattern));
        return row.optional(1, LoadKind.SH).optional(1, LoadKind.WA).eitherWay(1, LoadKind.TU);
    }

    /** The weights are all at their greatest, or all at their least. */
    private Row extreme(String key, String numeral, LimitState state, double live) {
        var row = new Row(key, numeral, state);
        row.choose(
                Stream.of(weights("DC DW EV max", 1.25, 1.5, 1.35), weights("DC DW EV min", 0.9, 0.65, 1))
                        .filter(each -> !each.getTerms().isEmpty())
                        .toList(),
                1);
        return row.between(1.5, 0.9, LoadKind.EH)
                .between(1.5, 0.75, LoadKind.ES)
                .optional(1, LoadKind.SH)
                .optional(1, LoadKind.WA)
                .traffic(live, null);
    }

    private Combination weights(String name, double dead, double wearing, double earth) {
        Map<LoadPattern, Double> factors = new LinkedHashMap<>();
        kinds.patterns(LoadKind.DC).forEach(pattern -> factors.put(pattern, dead));
        kinds.patterns(LoadKind.DW).forEach(pattern -> factors.put(pattern, wearing));
        kinds.patterns(LoadKind.EV).forEach(pattern -> factors.put(pattern, earth));
        return Combinations.sum(name, LimitState.NONE, factors);
    }

    private List<Combination> extremes() {
        List<Combination> all = new ArrayList<>();
        for (boolean reduced : shakings(true).isEmpty() ? List.<Boolean>of() : List.of(true, false)) {
            Row row = extreme(
                    reduced ? "extreme" : "elastic",
                    "I",
                    reduced ? LimitState.EXTREME : LimitState.NONE,
                    settings.getGammaEQ());
            all.add(row.choose(shakings(reduced), 1).optional(1, LoadKind.AE).done());
        }
        if (!kinds.patterns(LoadKind.CT).isEmpty()) {
            all.add(extreme("extreme", "II", LimitState.EXTREME, 0.5)
                    .choose(kinds.patterns(LoadKind.CT), 1)
                    .done());
        }
        return all;
    }

    /** 100 % along one axis with 30 % along the other (3.10.8), and then the model's own earthquakes as they stand. */
    private List<Loading> shakings(boolean reduced) {
        List<Loading> all = new ArrayList<>();
        for (int leading = 0; leading < 2; leading++) {
            Map<LoadCase, Double> factors = new LinkedHashMap<>();
            for (int axis = 0; axis < 2; axis++) {
                double factor = (axis == leading ? 1 : ORTHOGONAL)
                        / (reduced && Hazard.of(settings).isPresent() ? new Hazard(settings).reduction(axis) : 1);
                generated(Earthquake.caseName(axis)).ifPresent(shaking -> factors.put(shaking, factor));
            }
            if (!factors.isEmpty()) {
                all.add(Combinations.sum(leading == 0 ? "X + 0.3 Y" : "Y + 0.3 X", LimitState.NONE, factors));
            }
        }
        for (Loading own : ownEarthquakes()) {
            all.add(own);
            if (own instanceof LoadPattern) {
                all.add(Combinations.sum("-" + own.getName(), LimitState.NONE, Map.of(own, -1.0)));
            }
        }
        return all;
    }

    List<Loading> ownEarthquakes() {
        return Stream.<Loading>concat(
                        kinds.patterns(LoadKind.EQ).stream(),
                        kinds.model().getCases().stream()
                                .filter(each -> each instanceof SpectrumCase shaking
                                        && !shaking.getModal().getName().equals(Earthquake.MODES)))
                .toList();
    }

    private Optional<LoadCase> generated(String name) {
        return kinds.model().getCases().stream()
                .filter(each -> each.getName().equals(name))
                .findFirst();
    }

    /** One combination, as it is built. A load that the model lacks adds nothing. */
    private final class Row {
        private final Combination sum;

        Row(String key, String numeral, LimitState state) {
            sum = Combinations.sum(name(settings, key, numeral), state, Map.of());
        }

        Combination done() {
            return sum;
        }

        /** One of some loadings, with one of some factors. */
        Row choose(List<? extends Loading> loadings, double... factors) {
            Combination choice = Combinations.envelope("", LimitState.NONE, List.of());
            loadings.forEach(loading ->
                    DoubleStream.of(factors).distinct().forEach(factor -> Combinations.add(choice, factor, loading)));
            if (!loadings.isEmpty()) {
                Combinations.add(sum, 1, choice);
            }
            return this;
        }

        /** All the patterns of a kind together. */
        Row between(double greatest, double least, LoadKind kind) {
            Map<LoadPattern, Double> together = new LinkedHashMap<>();
            kinds.patterns(kind).forEach(pattern -> together.put(pattern, 1.0));
            return together.isEmpty()
                    ? this
                    : choose(List.of(Combinations.sum(kind.getLiteral(), LimitState.NONE, together)), greatest, least);
        }

        Row optional(double factor, LoadKind kind) {
            return between(factor, 0, kind);
        }

        /** The patterns of a kind one at a time, each with either sign. */
        Row eitherWay(double factor, LoadKind kind) {
            return choose(kinds.patterns(kind), factor, -factor);
        }

        Row moving(double factor, String name) {
            generated(name).filter(_ -> factor > 0).ifPresent(moving -> Combinations.add(sum, factor, moving));
            return this;
        }

        Row traffic(double factor, @Nullable MovingCase permit) {
            if (permit == null) {
                moving(factor, Vehicles.DESIGN);
            } else {
                Combinations.add(sum, factor, permit);
            }
            return moving(factor, Vehicles.BRAKING)
                    .moving(factor, Vehicles.CENTRIFUGAL)
                    .optional(factor, LoadKind.LL)
                    .optional(factor, LoadKind.PL)
                    .optional(factor, LoadKind.LS)
                    .optional(factor, LoadKind.CE)
                    .eitherWay(factor, LoadKind.BR);
        }
    }
}
