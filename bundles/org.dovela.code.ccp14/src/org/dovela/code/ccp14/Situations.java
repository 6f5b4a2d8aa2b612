package org.dovela.code.ccp14;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.code.ccp14.bridge.BridgeSettings;
import org.dovela.design.DesignModel;
import org.dovela.model.Combination;
import org.dovela.model.LimitState;

/**
 * The responses that a bridge is checked under.
 *
 * @param reduced for strength and extreme events, with the earthquake divided by R
 * @param elastic the same with the earthquake whole
 * @param service Service I, and the model's own service combinations
 */
record Situations(
        List<Response> reduced,
        List<Response> elastic,
        List<Response> service,
        List<Response> fatigue,
        Optional<Response> permanent) {
    static Situations of(DesignModel analysed, BridgeSettings settings, Optional<Combination> permanent) {
        Results results = analysed.results();
        Function<String, List<Response>> named = name -> results.loadings().stream()
                .filter(each -> settings.isCombinations() && each.getName().equals(name))
                .flatMap(each -> results.of(each).alternatives().stream())
                .toList();
        List<Response> reduced = analysed.responses(LimitState.STRENGTH);
        List<Response> elastic = new ArrayList<>(reduced);
        elastic.removeAll(new HashSet<>(named.apply(LimitStates.name(settings, "extreme", "I"))));
        elastic.addAll(named.apply(LimitStates.name(settings, "elastic", "I")));
        List<Response> service = new ArrayList<>(analysed.responses(LimitState.SERVICE));
        // The other rows of service are for steel and for prestressed concrete.
        Stream.of("II", "III", "IV")
                .forEach(numeral ->
                        service.removeAll(new HashSet<>(named.apply(LimitStates.name(settings, "service", numeral)))));
        return new Situations(
                reduced,
                elastic,
                service,
                analysed.responses(LimitState.FATIGUE),
                permanent.map(sum -> results.of(sum).single()));
    }
}
