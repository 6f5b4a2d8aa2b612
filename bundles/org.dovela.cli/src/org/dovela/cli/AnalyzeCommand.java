package org.dovela.cli;

import static org.dovela.cli.Texts.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.LoadingResult.Bound;
import org.dovela.analysis.Modes;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.analysis.UnstableException;
import org.dovela.design.engine.Analysed;
import org.dovela.design.engine.Engine;
import org.dovela.model.BucklingCase;
import org.dovela.model.Joint;
import org.dovela.model.Loading;
import org.dovela.model.ModalCase;
import org.dovela.model.Model;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.text.Numbers;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;
import org.dovela.model.units.Unit;
import org.dovela.model.units.UnitSystem;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/** {@code analyze}: runs every case and combination, and prints a line for each. */
final class AnalyzeCommand implements Command {
    private final Terminal terminal;
    private final Optional<JsonOutput> output;
    private final Set<ResultPart> parts;

    AnalyzeCommand(Arguments arguments, Terminal terminal) throws UsageException {
        arguments.require(1, Option.JSON, Option.ONLY);
        this.terminal = terminal;
        output = JsonOutput.of(arguments, terminal);
        parts = ResultPart.parse(arguments.value(Option.ONLY));
    }

    @Override
    public int run(Engine engine, LoadedModel loaded, Consumer<List<Problem>> warn)
            throws InvalidModelException, UnstableException, UsageException {
        Analysed analysed = engine.analyze(loaded.model(), new SlowProgress(terminal));
        if (output.isPresent()) {
            var json = new ResultsJson(loaded.model(), analysed.results(), parts);
            output.get()
                    .write(
                            json::write,
                            Stream.concat(loaded.warnings().stream(), analysed.warnings().stream())
                                    .toList());
        }
        if (output.filter(JsonOutput::isStandardOutput).isEmpty()) {
            print(loaded.model(), analysed.results());
        }
        warn.accept(analysed.warnings());
        return ExitStatus.DONE;
    }

    private void print(Model model, Results results) {
        UnitSystem units = UnitSystem.of(model);
        Unit force = units.display(Measure.FORCE);
        Unit movement = units.display(Measure.DISPLACEMENT);
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.of(
                        text("analyze.case"),
                        text("analyze.reaction", "X", force.label()),
                        text("analyze.reaction", "Y", force.label()),
                        text("analyze.reaction", "Z", force.label()),
                        text("analyze.displacement", movement.label()),
                        text("analyze.joint"))
                .map(title -> title.in(terminal.locale()))
                .toList());

        for (Loading loading : results.loadings()) {
            LoadingResult result = results.of(loading);
            for (Bound bound : result.isEnvelope() ? List.of(Bound.values()) : List.of(Bound.MAX)) {
                List<String> row = new ArrayList<>();
                row.add(loading.getName()
                        + (result.isEnvelope() ? " " + bound.name().toLowerCase(Locale.ROOT) : ""));
                for (double total : Arrays.copyOf(result.bound(bound, Response::baseReaction), 3)) {
                    row.add(Numbers.fixed(force.fromSi(total), 2));
                }
                row.addAll(
                        result.isEnvelope()
                                ? List.of("", "")
                                : largestDisplacement(results, result.single(), movement));
                rows.add(row);
            }
        }
        terminal.table(rows, column -> column > 0 && column < 5);
        ModesJson.cases(results, ModalCase.class).forEach(modal -> print(modal, results.modes(modal)));
        for (BucklingCase buckling : ModesJson.cases(results, BucklingCase.class)) {
            terminal.print("");
            String factors = results.buckling(buckling).stream()
                    .map(mode -> Numbers.significant(mode.factor()))
                    .collect(Collectors.joining(", "));
            terminal.print(text("analyze.buckling", buckling.getName(), factors.isEmpty() ? "-" : factors));
        }
        terminal.print("");
        terminal.print(text("analyze.balance", results.imbalance()));
    }

    private void print(ModalCase modal, Modes modes) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of(Text.plain(modal.getName()), text("analyze.period")),
                        Stream.of("X", "Y", "RZ", "ΣX", "ΣY", "ΣRZ").map(direction -> text("analyze.mass", direction)))
                .map(title -> title.in(terminal.locale()))
                .toList());
        double[] sums = new double[3];
        for (Modes.Mode mode : modes.modes()) {
            double[] shares = {mode.massRatio()[0], mode.massRatio()[1], mode.massRatio()[5]};
            Arrays.setAll(sums, k -> sums[k] + shares[k]);
            List<String> row = new ArrayList<>(List.of(String.valueOf(rows.size()), Numbers.fixed(mode.period(), 4)));
            DoubleStream.concat(Arrays.stream(shares), Arrays.stream(sums))
                    .forEach(share -> row.add(Numbers.fixed(100 * share, 1)));
            rows.add(row);
        }
        terminal.print("");
        terminal.table(rows, column -> column > 0);
    }

    private static List<String> largestDisplacement(Results results, Response response, Unit unit) {
        double largest = 0;
        String where = "";
        for (Joint joint : results.joints()) {
            double moved = Vector3.of(response.displacement(joint), 0).length();
            if (moved > largest * (1 + 1e-9)) {
                largest = moved;
                where = joint.getName();
            }
        }
        return List.of(Numbers.fixed(unit.fromSi(largest), 3), where);
    }
}
