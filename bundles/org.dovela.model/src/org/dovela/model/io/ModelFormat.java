package org.dovela.model.io;

import java.util.List;
import java.util.Optional;
import org.dovela.model.Model;
import org.dovela.model.validation.InvalidModelException;

/** A file format that models are read from. A bundle adds one by registering it as an OSGi service. */
public interface ModelFormat {
    /** The endings of its files, in lower case and with the dot. */
    List<String> endings();

    /**
     * Builds the model that a file's text describes. It need not be validated: {@link ModelFiles} does that. Whatever
     * would change a result and cannot be represented is refused, never left out.
     */
    LoadedModel read(String text) throws InvalidModelException;

    /** The text of a file for the model; empty if this format is only read. */
    default Optional<String> write(Model model) {
        return Optional.empty();
    }
}
