package org.dovela.model.query;

import java.util.List;
import java.util.Map;
import org.dovela.model.Combination;
import org.dovela.model.LimitState;
import org.dovela.model.Loading;
import org.dovela.model.ModelFactory;
import org.dovela.model.Term;

/** Makes combinations in code. */
public final class Combinations {
    private Combinations() {}

    /** The sum of some loadings, each with its factor, in the map's order. */
    public static Combination sum(String name, LimitState state, Map<? extends Loading, Double> factors) {
        Combination sum = named(ModelFactory.eINSTANCE.createLinearCombination(), name, state);
        factors.forEach((loading, factor) -> add(sum, factor, loading));
        return sum;
    }

    /** The envelope of some loadings. */
    public static Combination envelope(String name, LimitState state, List<? extends Loading> loadings) {
        Combination envelope = named(ModelFactory.eINSTANCE.createEnvelope(), name, state);
        loadings.forEach(loading -> add(envelope, 1, loading));
        return envelope;
    }

    /** Adds a term to a combination. */
    public static void add(Combination combination, double factor, Loading loading) {
        Term term = ModelFactory.eINSTANCE.createTerm();
        term.setFactor(factor);
        term.setLoading(loading);
        combination.getTerms().add(term);
    }

    private static Combination named(Combination combination, String name, LimitState state) {
        combination.setName(name);
        combination.setLimitState(state);
        return combination;
    }
}
