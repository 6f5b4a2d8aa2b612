package org.dovela.analysis.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dovela.model.Envelope;
import org.dovela.model.LinearCombination;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.StaticCase;
import org.dovela.model.Term;

/** Writes each case and combination as the sums of patterns that it chooses among. */
final class Expansion {
    /** One sum, or those of an envelope. */
    record Sums(boolean isEnvelope, List<Sum> sums) {}

    private final Map<Loading, Sums> known = new HashMap<>();

    Sums of(Loading loading) {
        Sums sums = known.get(loading);
        if (sums == null) {
            sums = expand(loading);
            known.put(loading, sums);
        }
        return sums;
    }

    private Sums expand(Loading loading) {
        return switch (loading) {
            case LoadPattern pattern -> new Sums(false, List.of(new Sum(pattern.getName(), Map.of(pattern, 1.0))));
            case StaticCase loadCase -> {
                Map<LoadPattern, Double> factors = new LinkedHashMap<>();
                loadCase.getLoads().forEach(term -> factors.merge(term.getPattern(), term.getFactor(), Double::sum));
                yield new Sums(false, List.of(new Sum(loadCase.getName(), factors)));
            }
            case Envelope envelope ->
                new Sums(
                        true,
                        envelope.getTerms().stream()
                                .flatMap(term ->
                                        of(term.getLoading()).sums.stream().map(sum -> sum.times(term.getFactor())))
                                .toList());
            case LinearCombination combination -> add(combination);
            default ->
                throw new IllegalStateException(
                        "No way to run a " + loading.eClass().getName());
        };
    }

    /** A sum of envelopes takes one alternative from each, in every way. */
    private Sums add(LinearCombination combination) {
        List<Sum> sums = List.of(new Sum(combination.getName(), Map.of()));
        boolean envelope = false;
        for (Term term : combination.getTerms()) {
            Sums part = of(term.getLoading());
            envelope |= part.isEnvelope;
            sums = sums.stream()
                    .flatMap(sum -> part.sums.stream()
                            .map(choice -> sum.plus(term.getFactor(), choice)
                                    .named(part.isEnvelope ? sum.name() + " [" + choice.name() + "]" : sum.name())))
                    .toList();
        }
        return new Sums(envelope, sums);
    }
}
