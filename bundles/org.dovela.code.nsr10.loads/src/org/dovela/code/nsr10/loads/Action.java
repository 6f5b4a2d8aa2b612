package org.dovela.code.nsr10.loads;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dovela.model.Loading;
import org.dovela.model.SpectrumCase;

/**
 * A load of the code's equations, such as D or W, as the ways in which it can act. Each way is some loadings with their
 * factors. A load that the model lacks has no way of acting.
 */
record Action(List<Map<Loading, Double>> ways) {
    static final Action ABSENT = new Action(List.of());

    private static final Action NOTHING = new Action(List.of(Map.of()));

    /** Loadings that all act at once. */
    static Action together(List<? extends Loading> loadings) {
        Map<Loading, Double> all = new LinkedHashMap<>();
        loadings.forEach(loading -> all.put(loading, 1.0));
        return all.isEmpty() ? ABSENT : new Action(List.of(all));
    }

    /** Loadings that act one at a time. */
    static Action oneOf(List<? extends Loading> loadings) {
        return new Action(loadings.stream()
                .map(loading -> Map.<Loading, Double>of(loading, 1.0))
                .toList());
    }

    boolean isAbsent() {
        return ways.isEmpty();
    }

    Action times(double factor) {
        return new Action(ways.stream().map(way -> add(Map.of(), factor, way)).toList());
    }

    /** This action or another. */
    Action or(Action other) {
        return new Action(
                Stream.concat(ways.stream(), other.ways.stream()).distinct().toList());
    }

    /** A spectrum case needs no second way: in a combination it acts with both signs. */
    Action eitherSign() {
        return new Action(ways.stream()
                .flatMap(way -> way.keySet().stream().allMatch(SpectrumCase.class::isInstance)
                        ? Stream.of(way)
                        : Stream.of(way, add(Map.of(), -1, way)))
                .toList());
    }

    /** This action with a principal load: without that load the combination does not exist. */
    Action with(double factor, Action principal) {
        Action own = isAbsent() ? NOTHING : this;
        return new Action(own.ways.stream()
                .flatMap(way -> principal.ways.stream().map(other -> add(way, factor, other)))
                .toList());
    }

    /** This action with a companion load, where there is one. A combination that does not exist stays so. */
    Action plus(double factor, Action companion) {
        return isAbsent() || companion.isAbsent() ? this : with(factor, companion);
    }

    private static Map<Loading, Double> add(Map<Loading, Double> way, double factor, Map<Loading, Double> other) {
        Map<Loading, Double> sum = new LinkedHashMap<>(way);
        other.forEach((loading, own) -> sum.merge(loading, factor * own, Double::sum));
        return sum;
    }
}
