package org.dovela.code.ccp14;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.dovela.design.Forces;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Rule;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Working;
import org.dovela.model.units.Measure;

/**
 * Forces that act together on a section.
 *
 * @param nearEnd whether it lies where the closer ties are
 */
record Demand(Forces forces, OptionalDouble station, boolean nearEnd) {
    Outcome.Rated rated(String clause, double demand, double capacity, Measure measure) {
        return placed(Outcome.Rated.of(clause, forces.combination(), demand, capacity, measure));
    }

    Outcome.Rated placed(Outcome.Rated rated) {
        return station.isPresent() ? rated.at(station.getAsDouble()) : rated;
    }

    /** The rule for the worst of some situations. It keeps that one alone, since there may be very many. */
    static <T> Rule worst(Topic topic, List<T> situations, BiFunction<T, Working, Outcome.Rated> calculation) {
        try {
            double[] ratios = situations.parallelStream()
                    .mapToDouble(each -> calculation.apply(each, Working.NONE).ratio())
                    .toArray();
            int worst = 0;
            for (int k = 1; k < ratios.length; k++) {
                worst = Double.isNaN(ratios[k]) || ratios[k] > ratios[worst] * (1 + 1e-10) ? k : worst;
            }
            return Rule.worstOf(
                    topic, situations.isEmpty() ? List.<T>of() : List.of(situations.get(worst)), calculation);
        } catch (OutOfScopeException e) {
            return Rule.notChecked(topic, e.reason());
        }
    }
}
