package org.dovela.design.record;

import static org.dovela.design.internal.Texts.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.dovela.model.text.Text;

/** A check that is yet to be made, so that a proposal can be tried against it. */
public record Rule(Topic topic, Function<Working, Outcome> calculation) {
    /** A calculation in the worst of some situations. With none, it is not checked. */
    public static <T> Rule worstOf(Topic topic, List<T> situations, BiFunction<T, Working, Outcome.Rated> calculation) {
        return new Rule(topic, working -> {
            T governing = null;
            double greatest = -1;
            for (T situation : situations) {
                double ratio = calculation.apply(situation, Working.NONE).ratio();
                if (Double.isNaN(ratio) || ratio > greatest * (1 + 1e-10)) {
                    governing = situation;
                    greatest = ratio;
                }
            }
            return governing == null
                    ? new Outcome.NotChecked(text("check.noForces"))
                    : calculation.apply(governing, working);
        });
    }

    /** One that applies and cannot be made. */
    public static Rule notChecked(Topic topic, Text reason) {
        return new Rule(topic, _ -> new Outcome.NotChecked(reason));
    }

    /** Makes some checks for an element, and keeps the worst of each topic. */
    public static List<Check> worstOfEach(String element, List<Rule> rules) {
        Map<String, Check> worst = new LinkedHashMap<>();
        rules.forEach(rule -> worst.merge(
                rule.topic.id(), rule.check(element), (known, other) -> other.isWorseThan(known) ? other : known));
        return List.copyOf(worst.values());
    }

    /** Makes the check, for an element. */
    public Check check(String element) {
        return Check.of(element, topic, calculation);
    }

    /** Whether it can be made and does not pass. */
    public boolean fails() {
        try {
            return calculation.apply(Working.NONE) instanceof Outcome.Rated rated && !(rated.ratio() <= 1);
        } catch (OutOfScopeException e) {
            return false;
        }
    }
}
