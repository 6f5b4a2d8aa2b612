package org.dovela.testkit;

import java.util.List;
import java.util.Locale;
import org.dovela.design.record.Check;
import org.dovela.design.record.Line;
import org.dovela.design.record.Outcome;
import org.dovela.model.text.Text;

/** Tests that a check's working is fit to print. */
public final class Workings {
    private static final List<Locale> LANGUAGES = List.of(Locale.ENGLISH, Locale.of("es"));

    private Workings() {}

    /**
     * Fails unless each formula, with the values that it shows, gives the result that it shows; nothing was thrown; and
     * all its words can be had in English and Spanish. Missing messages are found where Java's assertions are on.
     */
    public static void verify(Check check) {
        verify(check, check.topic().title());
        if (check.outcome() instanceof Outcome.NotChecked(Text reason)) {
            verify(check, reason);
        }
        for (Line line : check.working()) {
            switch (line) {
                case Line.Heading(Text title) -> verify(check, title);
                case Line.Note(Text words) -> verify(check, words);
                case Line.Illustration drawn ->
                    require(
                            !drawn.figure().get().toString().matches(".*(NaN|Infinity).*"),
                            check,
                            "a figure is not finite");
                case Line.Step step -> {
                    double shown = step.result().value();
                    double computed = step.formula().isEmpty() ? shown : Recomputation.of(step);
                    require(
                            Double.compare(computed, shown) == 0
                                    || Math.abs(computed - shown) <= 1e-9 * Math.abs(shown) + 1e-12,
                            check,
                            step.symbol() + " = " + step.formula() + " gives " + computed + ", and " + shown
                                    + " is recorded");
                }
            }
        }
    }

    private static void verify(Check check, Text text) {
        for (Locale language : LANGUAGES) {
            String words = text.in(language);
            require(!words.matches("(?s).*(\\{\\d}|\\w(Exception|Error)\\b).*"), check, words);
        }
    }

    private static void require(boolean holds, Check check, String otherwise) {
        if (!holds) {
            throw new AssertionError(check.element() + ", " + check.topic().id() + ": " + otherwise);
        }
    }
}
