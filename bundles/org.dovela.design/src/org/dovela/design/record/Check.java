package org.dovela.design.record;

import static org.dovela.design.internal.Texts.text;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.dovela.design.internal.Fault;
import org.dovela.model.text.Text;

/** One check of one element, where it governs. Whatever is not a sound, finite ratio becomes "not checked". */
public record Check(String element, Topic topic, Outcome outcome, List<Line> working) {
    /** Refuses to let a NaN, an infinity or a negative value pass for a ratio. */
    public Check {
        if (outcome instanceof Outcome.Rated rated
                && !(rated.demand() >= 0
                        && rated.capacity() > 0
                        && Double.isFinite(rated.ratio() + rated.capacity()))) {
            outcome = new Outcome.NotChecked(text("check.notANumber", rated.combination()));
        }
        working = working instanceof Deferred ? working : List.copyOf(working);
    }

    /** A check that cannot be made at all. */
    public static Check notChecked(String element, Topic topic, Text reason) {
        return new Check(element, topic, new Outcome.NotChecked(reason), List.of());
    }

    /** Makes a check now, and records it when its working is read. Nothing that it reads may change meanwhile. */
    public static Check of(String element, Topic topic, Function<Working, Outcome> calculation) {
        return new Check(
                element,
                topic,
                attempt(element, topic, Working.NONE, calculation).outcome,
                new Deferred(() -> attempt(element, topic, new Working(), calculation).working));
    }

    /**
     * Tries a calculation in every situation without recording, then records it in the one that governs. One that
     * cannot be checked governs over those that pass, but not over one that fails.
     *
     * @param situations such as the responses to the strength combinations; at least one
     */
    public static <T> Check governing(
            String element, Topic topic, List<T> situations, BiFunction<T, Working, Outcome> calculation) {
        int governing = 0;
        Check worst = null;
        for (int i = 0; i < situations.size(); i++) {
            T situation = situations.get(i);
            Check trial = attempt(element, topic, Working.NONE, working -> calculation.apply(situation, working));
            if (worst == null || trial.isWorseThan(worst)) {
                worst = trial;
                governing = i;
            }
        }
        T situation = situations.get(governing);
        return attempt(element, topic, new Working(), working -> calculation.apply(situation, working));
    }

    private static Check attempt(String element, Topic topic, Working working, Function<Working, Outcome> calculation) {
        Outcome outcome = Fault.guard(() -> calculation.apply(working), reason -> {
            // A calculation may throw only while it records, after its verdict was given.
            if (reason instanceof Fault) {
                working.note(reason);
            }
            return new Outcome.NotChecked(reason);
        });
        return new Check(element, topic, outcome, working.lines());
    }

    /** Pass where the ratio is at most 1. */
    public Verdict verdict() {
        if (outcome instanceof Outcome.Rated rated) {
            return rated.ratio() <= 1 ? Verdict.PASS : Verdict.FAIL;
        }
        return Verdict.NOT_CHECKED;
    }

    /** The demand and the capacity, if the check was made. */
    public Optional<Outcome.Rated> rated() {
        return outcome instanceof Outcome.Rated rated ? Optional.of(rated) : Optional.empty();
    }

    /** The clause that governed, or the one that could not be applied. */
    public String clause() {
        return outcome instanceof Outcome.Rated rated ? rated.clause() : topic.clause();
    }

    /** Whether its verdict is worse than another's, or the same with a greater ratio. Rounding is no difference. */
    public boolean isWorseThan(Check other) {
        if (verdict() != other.verdict()) {
            return verdict().compareTo(other.verdict()) > 0;
        }
        return outcome instanceof Outcome.Rated own
                && other.outcome instanceof Outcome.Rated theirs
                && own.ratio() > theirs.ratio() * (1 + 1e-10);
    }
}
