package org.dovela.design.internal;

import static org.dovela.design.internal.Texts.text;

import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dovela.design.Extension;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.model.text.Text;

/** What an extension threw, as the reason why something is not checked. */
public record Fault(Throwable cause) implements Text {
    /** Runs code that is not the engine's. A fault in it must neither pass an element nor stop the other checks. */
    public static <T> T guard(Supplier<T> work, Function<Text, T> otherwise) {
        try {
            return Objects.requireNonNull(work.get(), "it returned null");
        } catch (Exception | Error e) {
            return otherwise.apply(of(e));
        }
    }

    /** The reason that something thrown stands for. A cancellation or a lack of memory is thrown on. */
    public static Text of(Throwable thrown) {
        return switch (thrown) {
            case OutOfScopeException scope -> scope.reason();
            case CancellationException cancelled -> throw cancelled;
            case OutOfMemoryError full -> throw full;
            default -> new Fault(thrown);
        };
    }

    /** A reason, with the extension's bundle if it is a fault. */
    public static Text blame(Text reason, Extension extension) {
        return reason instanceof Fault(Throwable cause)
                ? text("check.fault", Services.origin(extension.getClass()), cause)
                : reason;
    }

    @Override
    public String in(Locale locale) {
        return text("check.faultInWorking", cause).in(locale);
    }
}
