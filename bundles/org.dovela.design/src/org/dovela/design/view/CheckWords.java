package org.dovela.design.view;

import static org.dovela.design.internal.Texts.text;

import org.dovela.design.record.Check;
import org.dovela.design.record.Outcome;
import org.dovela.model.text.Numbers;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;

/** A check in words. */
public final class CheckWords {
    private CheckWords() {}

    /** Its title, code and clause. */
    public static Text title(Check check) {
        String source = (check.topic().code() + " " + check.clause()).strip();
        return source.isEmpty()
                ? check.topic().title()
                : text("check.title", check.topic().title(), source);
    }

    /** Its demand, capacity, ratio and combination; or why it was not made. */
    public static Text outcome(Check check, UnitSystem units) {
        return switch (check.outcome()) {
            case Outcome.NotChecked(Text reason) -> reason;
            case Outcome.Rated rated -> {
                String ratio = Numbers.fixed(rated.ratio(), 3);
                String quotient = rated.measure() == Measure.NUMBER && rated.capacity() == 1
                        ? ratio
                        : units.format(rated.demand(), rated.measure()) + " / "
                                + units.format(rated.capacity(), rated.measure()) + " = " + ratio;
                if (rated.combination().isEmpty()) {
                    yield Text.plain(quotient);
                }
                yield rated.station().isPresent()
                        ? text(
                                "check.ratedAt",
                                quotient,
                                rated.combination(),
                                units.format(Math.round(1e4 * rated.station().getAsDouble()) / 1e4, Measure.LENGTH))
                        : text("check.rated", quotient, rated.combination());
            }
        };
    }
}
