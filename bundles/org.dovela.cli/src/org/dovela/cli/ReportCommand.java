package org.dovela.cli;

import static org.dovela.cli.Texts.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.analysis.UnstableException;
import org.dovela.design.engine.Checked;
import org.dovela.design.engine.Engine;
import org.dovela.design.view.Summary;
import org.dovela.model.Model;
import org.dovela.model.internal.TextFiles;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.dovela.report.ReportFormat;
import org.dovela.report.Reporter;

/** {@code report}: checks a model and writes its report, in the format that the file's ending names. */
final class ReportCommand implements Command {
    private final Arguments arguments;
    private final Terminal terminal;
    private final String version;
    private final Path target;
    private final ReportFormat format;

    ReportCommand(Arguments arguments, Terminal terminal, String version) throws UsageException {
        arguments.require(1, Option.OUTPUT);
        this.arguments = arguments;
        this.terminal = terminal;
        this.version = version;
        String endings =
                Stream.of(ReportFormat.values()).map(ReportFormat::ending).collect(Collectors.joining(", "));
        target = Arguments.path(arguments
                .value(Option.OUTPUT)
                .orElseThrow(() -> new UsageException(text("usage.reportFile", endings))));
        format = ReportFormat.of(target).orElseThrow(() -> new UsageException(text("usage.reportFile", endings)));
        Arguments.requireWritable(target);
    }

    @Override
    public int run(Engine engine, LoadedModel loaded, Consumer<List<Problem>> warn)
            throws InvalidModelException, UnstableException, UsageException {
        Model model = loaded.model();
        var progress = new SlowProgress(terminal);
        Checked checked = engine.check(model, progress);
        warn.accept(checked.warnings());
        Locale locale = Reporter.language(model)
                .filter(_ -> arguments.value(Option.LANG).isEmpty())
                .orElse(terminal.locale());
        Path folder = Arguments.path(arguments.words().get(1)).toAbsolutePath().getParent();
        try {
            new Reporter(checked, loaded.warnings(), folder, engine.files().digest(model), version)
                    .write(format, target, locale, progress);
        } catch (IOException e) {
            terminal.report(target.toString(), List.of(Problem.general(TextFiles.cannotWrite(e))));
            return ExitStatus.BAD_INPUT;
        }
        terminal.print(Summary.tally(Summary.of(checked)));
        return ExitStatus.DONE;
    }
}
