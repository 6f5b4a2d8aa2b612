package org.dovela.analysis.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dovela.model.LoadCase;
import org.dovela.model.LoadPattern;
import org.dovela.model.PatternTerm;
import org.dovela.model.SpectrumCase;
import org.dovela.model.Theory;
import org.dovela.model.text.Numbers;

/**
 * One of the sums that a case or a combination stands for.
 *
 * @param swings the factor on each moving or spectrum case. A spectrum's is never negative, since it acts with both signs
 */
record Sum(String name, Theory theory, Map<LoadPattern, Double> factors, Map<LoadCase, Double> swings) {
    static Sum of(String name, Theory theory, List<PatternTerm> terms) {
        Map<LoadPattern, Double> factors = new LinkedHashMap<>();
        terms.forEach(term -> factors.merge(term.getPattern(), term.getFactor(), Double::sum));
        return new Sum(name, theory, factors, Map.of());
    }

    Sum times(double factor) {
        return of(factor == 1 ? name : Numbers.significant(factor) + " " + name, theory, List.of())
                .plus(factor, this);
    }

    /** The sum of two takes the higher of their theories. */
    Sum plus(double factor, Sum other) {
        Map<LoadPattern, Double> all = new LinkedHashMap<>(factors);
        other.factors.forEach((pattern, own) -> all.merge(pattern, factor * own, Double::sum));
        Map<LoadCase, Double> swinging = new LinkedHashMap<>(swings);
        other.swings.forEach((each, own) ->
                swinging.merge(each, (each instanceof SpectrumCase ? Math.abs(factor) : factor) * own, Double::sum));
        return new Sum(name, other.theory.getValue() > theory.getValue() ? other.theory : theory, all, swinging);
    }

    /** Whether nothing acts in it. */
    boolean isEmpty() {
        return swings.isEmpty() && factors.values().stream().allMatch(factor -> factor == 0);
    }

    Sum named(String newName) {
        return new Sum(newName, theory, factors, swings);
    }

    Sum solvedBy(Theory stated) {
        return new Sum(name, stated, factors, swings);
    }
}
