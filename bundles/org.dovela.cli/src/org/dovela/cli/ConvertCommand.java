package org.dovela.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.dovela.analysis.UnstableException;
import org.dovela.design.engine.Engine;
import org.dovela.model.Model;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/** {@code convert}: saves a model in the format that the second file's ending names. */
final class ConvertCommand implements Command {
    private final Terminal terminal;
    private final String source;
    private final String target;

    ConvertCommand(Arguments arguments, Terminal terminal) throws UsageException {
        arguments.require(2);
        this.terminal = terminal;
        source = arguments.words().get(1);
        target = arguments.words().get(2);
    }

    @Override
    public int run(Engine engine, LoadedModel loaded, Consumer<List<Problem>> warn) throws UsageException {
        loaded.account()
                .ifPresent(account -> account.lines(loaded.model(), source).forEach(terminal::print));
        return save(engine, loaded.model(), target, terminal);
    }

    @Override
    public boolean givesAccount() {
        return true;
    }

    /** Saves a model, or says why not, and returns the exit status. */
    static int save(Engine engine, Model model, String target, Terminal terminal) throws UsageException {
        try {
            Path file = Arguments.path(target);
            boolean plain = engine.files().isOwn(file) || model.getCodes().isEmpty();
            terminal.warn(
                    target,
                    engine.files().save(plain ? model : engine.expanded(model, new SlowProgress(terminal)), file));
            return ExitStatus.DONE;
        } catch (InvalidModelException e) {
            terminal.report(target, e.problems());
            return ExitStatus.BAD_INPUT;
        } catch (UnstableException e) {
            terminal.report(target, List.of(e.problem()));
            return ExitStatus.UNSTABLE;
        }
    }
}
