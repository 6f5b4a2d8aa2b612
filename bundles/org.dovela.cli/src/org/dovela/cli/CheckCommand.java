package org.dovela.cli;

import static org.dovela.cli.Texts.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dovela.analysis.UnstableException;
import org.dovela.design.engine.Checked;
import org.dovela.design.engine.Engine;
import org.dovela.design.record.Check;
import org.dovela.design.record.Verdict;
import org.dovela.design.view.CheckWords;
import org.dovela.design.view.Column;
import org.dovela.design.view.Summary;
import org.dovela.model.Model;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.text.Text;
import org.dovela.model.units.UnitSystem;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/** {@code check}: prints the governing ratios of each member, then whatever fails or is not checked. */
final class CheckCommand implements Command {
    private final Terminal terminal;
    private final Optional<JsonOutput> output;

    CheckCommand(Arguments arguments, Terminal terminal) throws UsageException {
        arguments.require(1, Option.JSON);
        this.terminal = terminal;
        output = JsonOutput.of(arguments, terminal);
    }

    @Override
    public int run(Engine engine, LoadedModel loaded, Consumer<List<Problem>> warn)
            throws InvalidModelException, UnstableException, UsageException {
        Checked checked = engine.check(loaded.model(), new SlowProgress(terminal));
        if (output.isPresent()) {
            var json = new ChecksJson(checked.checks(), terminal.locale());
            output.get()
                    .write(
                            json::write,
                            Stream.concat(loaded.warnings().stream(), checked.warnings().stream())
                                    .toList());
        }
        if (output.filter(JsonOutput::isStandardOutput).isEmpty()) {
            print(loaded.model(), checked);
        }
        warn.accept(checked.warnings());
        return checked.passes() ? ExitStatus.DONE : ExitStatus.CHECKS_NOT_PASSED;
    }

    private void print(Model model, Checked checked) {
        List<Check> checks = checked.checks();
        UnitSystem units = UnitSystem.of(model);
        Locale locale = terminal.locale();
        List<Column> columns = List.of(Column.values());
        List<Summary> summaries = Summary.of(checked);
        List<List<String>> rows = new ArrayList<>();
        rows.add(columns.stream().map(column -> column.title(units).in(locale)).toList());
        summaries.forEach(row -> rows.add(
                columns.stream().map(column -> column.cell(row, units, locale)).toList()));
        terminal.table(rows, column -> columns.get(column).isNumeric());

        for (Verdict verdict : List.of(Verdict.FAIL, Verdict.NOT_CHECKED)) {
            // Members that are not checked for one reason share a line.
            Map<String, List<String>> lines = new LinkedHashMap<>();
            checks.stream()
                    .filter(check -> check.verdict() == verdict)
                    .forEach(check -> lines.computeIfAbsent(
                                    CheckWords.title(check).in(locale) + ": "
                                            + CheckWords.outcome(check, units).in(locale),
                                    _ -> new ArrayList<>())
                            .add(check.element()));
            if (!lines.isEmpty()) {
                terminal.print("");
                terminal.print(text(verdict == Verdict.FAIL ? "check.failing" : "check.notChecked"));
                lines.forEach(
                        (what, who) -> terminal.print("  " + Text.names(who).in(locale) + ": " + what));
            }
        }
        terminal.print("");
        terminal.print(Summary.tally(summaries));
    }
}
