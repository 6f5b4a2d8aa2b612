package org.dovela.cli;

import static org.dovela.cli.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.LoadingResult.Bound;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.analysis.UnstableException;
import org.dovela.design.engine.Analysed;
import org.dovela.design.engine.Engine;
import org.dovela.model.Joint;
import org.dovela.model.Loading;
import org.dovela.model.Model;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.text.Numbers;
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
        List<Joint> grounded = results.groundedJoints();
        for (Loading loading : results.loadings()) {
            LoadingResult result = results.of(loading);
            for (Bound bound : result.isEnvelope() ? List.of(Bound.values()) : List.of(Bound.MAX)) {
                List<String> row = new ArrayList<>();
                row.add(loading.getName()
                        + (result.isEnvelope() ? " " + bound.name().toLowerCase(Locale.ROOT) : ""));
                for (double total : result.bound(bound, response -> totalReaction(response, grounded))) {
                    row.add(Numbers.fixed(force.fromSi(total), 2));
                }
                row.addAll(
                        result.isEnvelope() ? List.of("", "") : largestDisplacement(model, result.single(), movement));
                rows.add(row);
            }
        }
        terminal.table(rows, column -> column > 0 && column < 5);
        terminal.print("");
        terminal.print(text("analyze.balance", results.imbalance()));
    }

    private static double[] totalReaction(Response response, List<Joint> grounded) {
        double[] total = new double[3];
        grounded.forEach(joint -> Vector3.of(response.reaction(joint), 0).addTo(total, 0));
        return total;
    }

    private static List<String> largestDisplacement(Model model, Response response, Unit unit) {
        double largest = 0;
        String where = "";
        for (Joint joint : model.getJoints()) {
            double moved = Vector3.of(response.displacement(joint), 0).length();
            if (moved > largest * (1 + 1e-9)) {
                largest = moved;
                where = joint.getName();
            }
        }
        return List.of(Numbers.fixed(unit.fromSi(largest), 3), where);
    }
}
