package org.dovela.cli;

import java.util.List;
import java.util.function.Consumer;
import org.dovela.design.engine.Engine;
import org.dovela.model.Model;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/** {@code convert}: saves a model in the format that the second file's ending names. */
final class ConvertCommand implements Command {
    private final Terminal terminal;
    private final String target;

    ConvertCommand(Arguments arguments, Terminal terminal) throws UsageException {
        arguments.require(2);
        this.terminal = terminal;
        target = arguments.words().get(2);
    }

    @Override
    public int run(Engine engine, LoadedModel loaded, Consumer<List<Problem>> warn) throws UsageException {
        return save(engine, loaded.model(), target, terminal);
    }

    /** Saves a model, or says why not, and returns the exit status. */
    static int save(Engine engine, Model model, String target, Terminal terminal) throws UsageException {
        try {
            engine.files().save(model, Arguments.path(target));
            return ExitStatus.DONE;
        } catch (InvalidModelException e) {
            terminal.report(target, e.problems());
            return ExitStatus.BAD_INPUT;
        }
    }
}
