package org.dovela.report.chapters;

import static java.lang.Math.min;
import static org.dovela.report.internal.Texts.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.engine.Checked;
import org.dovela.design.record.Verdict;
import org.dovela.design.view.CheckWords;
import org.dovela.design.view.Summary;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;
import org.dovela.report.document.Block;
import org.dovela.report.document.Cell;

/** The summary: all that fails, is not checked or drew a warning. No list in it is cut short. */
record Findings(Manuscript out, Checked checked, List<Problem> warnings) {
    void write() {
        List<Summary> rows = Summary.of(checked);
        out.write(
                checked.passes() ? Block.Style.PLAIN : Block.Style.ALARM,
                Text.join(
                        " ",
                        List.of(
                                rows.isEmpty()
                                        ? text("summary.nothing")
                                        : checked.passes() ? text("summary.passes") : text("summary.notAll"),
                                Summary.tally(rows))));
        list(Verdict.FAIL, text("summary.failing"), text("head.result"));
        list(Verdict.NOT_CHECKED, text("summary.unchecked"), text("head.reason"));
        List<List<Cell>> cautions = new ArrayList<>();
        warnings.forEach(warning -> cautions.add(List.of(out.words(warning.message()))));
        for (BarDrawing drawing : checked.drawings().get()) {
            drawing.warnings()
                    .forEach(warning -> cautions.add(List.of(out.words(Text.join(
                            ": ",
                            List.of(
                                    drawing.views().isEmpty()
                                            ? text("summary.undrawn", Details.names(drawing))
                                            : text("summary.drawing", Details.names(drawing)),
                                    warning))))));
        }
        if (cautions.isEmpty()) {
            out.write(text("summary.noWarnings"));
        }
        out.table(List.of(text("summary.warnings")), cautions);
    }

    /** Elements with the same finding share a row. */
    private void list(Verdict verdict, Text title, Text last) {
        Map<List<String>, List<String>> lines = new LinkedHashMap<>();
        checked.checks().stream()
                .filter(check -> check.verdict() == verdict)
                .forEach(check -> lines.computeIfAbsent(
                                List.of(
                                        out.say(CheckWords.title(check)),
                                        out.say(CheckWords.outcome(check, out.units))),
                                _ -> new ArrayList<>())
                        .add(check.element()));
        if (!lines.isEmpty()) {
            out.write(Block.Style.STRONG, title);
            List<List<Cell>> rows = new ArrayList<>();
            lines.forEach((what, who) -> {
                for (int first = 0; first < who.size(); first += 200) {
                    rows.add(List.of(
                            out.words(String.join(", ", who.subList(first, min(who.size(), first + 200)))),
                            out.words(what.getFirst()),
                            out.words(what.getLast())));
                }
            });
            out.table(List.of(text("head.element"), text("head.check"), last), rows);
        }
    }
}
