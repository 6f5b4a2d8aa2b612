package org.dovela.cli;

import static org.dovela.cli.Texts.text;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.dovela.analysis.UnstableException;
import org.dovela.design.Proposal;
import org.dovela.design.engine.Checked;
import org.dovela.design.engine.Engine;
import org.dovela.design.view.Summary;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/** {@code design}: accepts the bars and sizes that the codes propose, saves the model, and checks it. */
final class DesignCommand implements Command {
    private final Terminal terminal;
    private final String target;

    DesignCommand(Arguments arguments, Terminal terminal) throws UsageException {
        arguments.require(arguments.words().size() > 2 ? 2 : 1);
        this.terminal = terminal;
        target = arguments.words().getLast();
    }

    @Override
    public int run(Engine engine, LoadedModel loaded, Consumer<List<Problem>> warn)
            throws InvalidModelException, UnstableException, UsageException {
        if (!target.toLowerCase(Locale.ROOT).endsWith(".dovela")) {
            throw new UsageException(text("usage.designTarget", target));
        }
        Proposal proposal =
                engine.check(loaded.model(), new SlowProgress(terminal)).proposal();
        proposal.applyTo(loaded.model(), UnaryOperator.identity());
        Checked checked = engine.check(loaded.model(), new SlowProgress(terminal));
        int status = ConvertCommand.save(engine, loaded.model(), target, terminal);
        if (status == ExitStatus.DONE) {
            warn.accept(checked.warnings());
            terminal.print(text("design.saved", proposal.size(), target));
            terminal.print(Summary.tally(Summary.of(checked)));
        }
        return status;
    }
}
