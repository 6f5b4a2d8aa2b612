package org.dovela.cli;

import java.util.List;
import java.util.function.Consumer;
import org.dovela.analysis.UnstableException;
import org.dovela.design.engine.Engine;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/** A command that works on a model. */
interface Command {
    /**
     * Carries it out, and returns the exit status.
     *
     * @param warn shows warnings with their place in the model's file
     */
    int run(Engine engine, LoadedModel loaded, Consumer<List<Problem>> warn)
            throws InvalidModelException, UnstableException, UsageException;

    /** Whether it prints the account of an import, which holds its warnings. */
    default boolean givesAccount() {
        return false;
    }
}
