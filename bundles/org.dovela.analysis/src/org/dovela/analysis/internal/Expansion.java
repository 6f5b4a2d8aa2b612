package org.dovela.analysis.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dovela.model.Combination;
import org.dovela.model.Envelope;
import org.dovela.model.LinearCombination;
import org.dovela.model.LoadCase;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.MovingCase;
import org.dovela.model.SpectrumCase;
import org.dovela.model.StaticCase;
import org.dovela.model.Term;
import org.dovela.model.Theory;

/** Writes each case and combination as the sums of patterns that it chooses among. */
final class Expansion {
    /** One sum, or those of an envelope. */
    record Sums(boolean isEnvelope, List<Sum> sums) {}

    private final Map<Loading, Sums> known = new HashMap<>();

    private final Theory usual;

    /** @param usual the theory of whatever states none */
    Expansion(Theory usual) {
        this.usual = usual;
    }

    Sums of(Loading loading) {
        Sums sums = known.get(loading);
        if (sums == null) {
            sums = expand(loading);
            if (loading instanceof Combination combination && combination.isSetTheory()) {
                sums = new Sums(
                        sums.isEnvelope,
                        sums.sums.stream()
                                .map(sum -> sum.solvedBy(combination.getTheory()))
                                .toList());
            }
            known.put(loading, sums);
        }
        return sums;
    }

    private Sums expand(Loading loading) {
        return switch (loading) {
            case LoadPattern pattern ->
                new Sums(false, List.of(new Sum(pattern.getName(), usual, Map.of(pattern, 1.0), Map.of())));
            case StaticCase loadCase ->
                new Sums(
                        false,
                        List.of(Sum.of(
                                loadCase.getName(),
                                loadCase.isSetTheory() ? loadCase.getTheory() : usual,
                                loadCase.getLoads())));
            case SpectrumCase _, MovingCase _ ->
                new Sums(
                        false,
                        List.of(new Sum(loading.getName(), Theory.LINEAR, Map.of(), Map.of((LoadCase) loading, 1.0))));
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
        List<Sum> sums = List.of(Sum.of(combination.getName(), usual, List.of()));
        boolean envelope = false;
        for (Term term : combination.getTerms()) {
            Sums part = of(term.getLoading());
            envelope |= part.isEnvelope;
            sums = sums.stream()
                    .flatMap(sum -> part.sums.stream()
                            .map(choice -> sum.plus(term.getFactor(), choice)
                                    .named(
                                            part.isEnvelope && !choice.isEmpty()
                                                    ? sum.name() + " [" + choice.name() + "]"
                                                    : sum.name())))
                    .toList();
        }
        return new Sums(envelope, sums);
    }
}
