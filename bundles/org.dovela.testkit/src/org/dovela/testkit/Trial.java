package org.dovela.testkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.dovela.analysis.Progress;
import org.dovela.analysis.UnstableException;
import org.dovela.design.Extension;
import org.dovela.design.engine.Checked;
import org.dovela.design.engine.Engine;
import org.dovela.design.record.Check;
import org.dovela.design.record.Line;
import org.dovela.design.record.Outcome;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;

/**
 * A model that was checked with some extensions and no others. Every working has passed {@link Workings#verify}.
 *
 * {@snippet :
 * Trial trial = Trial.of(Path.of("beam.dovela"), new En1990(), new Eurocode3());
 * assertEquals(147.7e3, trial.rated("B1", "bending").capacity(), 100);
 * }
 */
public final class Trial {
    private final Checked checked;

    private Trial(Checked checked) {
        this.checked = checked;
        checked.checks().forEach(Workings::verify);
    }

    /** Checks the model in a file. It is saved and opened again first, which tries the extensions' own types. */
    public static Trial of(Path file, Extension... extensions) {
        try {
            return of(Files.readString(file), extensions);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    /** The same for the text of a {@code .dovela} file. */
    public static Trial of(String model, Extension... extensions) {
        var engine = new Engine(List.of(), List.of(extensions));
        try {
            Path file = Files.writeString(Files.createTempFile("trial", ".dovela"), model);
            try {
                engine.files().save(engine.files().open(file).model(), file);
                return new Trial(engine.check(engine.files().open(file).model(), Progress.NONE));
            } finally {
                Files.delete(file);
                Files.deleteIfExists(Path.of(file + ".bak"));
            }
        } catch (IOException | InvalidModelException | UnstableException e) {
            throw new AssertionError(e.getMessage(), e);
        }
    }

    /** All that came of it. */
    public Checked checked() {
        return checked;
    }

    /** The check of an element with a topic's id. */
    public Check check(String element, String id) {
        List<Check> own = checked.checks().stream()
                .filter(check -> check.element().equals(element))
                .toList();
        return own.stream()
                .filter(check -> check.topic().id().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError(element + " has no check " + id + ", only "
                        + own.stream().map(check -> check.topic().id()).toList()));
    }

    /** Its demand and capacity. It fails, with the reason, if the check was not made. */
    public Outcome.Rated rated(String element, String id) {
        return switch (check(element, id).outcome()) {
            case Outcome.Rated rated -> rated;
            case Outcome.NotChecked(Text reason) -> throw new AssertionError(reason.in(Locale.ENGLISH));
        };
    }

    /** The last value of a symbol in its working, in SI units. */
    public double value(String element, String id, String symbol) {
        for (Line line : check(element, id).working().reversed()) {
            if (line instanceof Line.Step step && step.symbol().equals(symbol)) {
                return step.result().value();
            }
        }
        throw new AssertionError("The working of " + id + " has no " + symbol);
    }
}
