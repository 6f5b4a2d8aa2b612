package org.dovela.model.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.dovela.model.Model;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/** A file format that models are read from. A bundle adds one by registering it as an OSGi service. */
public interface ModelFormat {
    /** The endings of its files, in lower case and with the dot. */
    List<String> endings();

    /**
     * Builds the model that a file's text describes. It need not be validated: {@link ModelFiles} does that. A stiffness
     * that cannot be represented is refused. Any other loss is marked as {@code missing} from the loading that it touches.
     */
    LoadedModel read(String text) throws InvalidModelException;

    /** The text of a file for the model; empty if this format is only read. */
    default Optional<String> write(Model model) {
        return Optional.empty();
    }

    /** What {@link #write} leaves out of a model or changes. */
    default List<Problem> unwritten(Model model) {
        return List.of();
    }

    /** The encoding that it is written in. */
    default Charset charset() {
        return StandardCharsets.UTF_8;
    }
}
