package org.dovela.report.chapters;

import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.report.internal.Texts.text;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.dovela.analysis.Progress;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.bars.Piece;
import org.dovela.design.engine.Checked;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Verdict;
import org.dovela.design.view.Summary;
import org.dovela.drawing.Bounds;
import org.dovela.model.Named;
import org.dovela.model.text.Numbers;
import org.dovela.model.text.Text;
import org.dovela.report.document.Block;
import org.dovela.report.document.Cell;
import org.eclipse.emf.ecore.EObject;

/** The bar layouts with their schedules, and the dimensioned figures of the other items. */
record Details(Manuscript out, Checked checked, Progress progress) {
    /** All that a drawing stands for. */
    static String names(BarDrawing drawing) {
        return drawing.subjects().stream().map(Named::getName).collect(Collectors.joining(", "));
    }

    /** Its kind, and its items or its first members. */
    static Text title(BarDrawing drawing) {
        List<String> names = drawing.subjects().stream().map(Named::getName).toList();
        return text(
                "named",
                drawing.kind(),
                names.size() <= 4 ? String.join(", ", names) : String.join(", ", names.subList(0, 3)) + "…");
    }

    void write(List<Family> families) {
        List<BarDrawing> drawings = checked.drawings().get().stream()
                .filter(drawing -> !drawing.views().isEmpty())
                .toList();
        Map<EObject, Verdict> verdicts = new HashMap<>();
        Summary.of(checked)
                .forEach(row ->
                        verdicts.put(row.of().subjects().getFirst(), row.worst().verdict()));
        if (!drawings.isEmpty()) {
            out.write(
                    Block.Style.LEAD,
                    text("drawings.note", out.units.format(checked.model().getStock(), LENGTH)));
        }
        Set<EObject> drawn = new HashSet<>();
        for (int k = 0; k < drawings.size(); k++) {
            BarDrawing drawing = drawings.get(k);
            progress.report(text("progress.drawings"), (double) k / drawings.size());
            out.heading(2, title(drawing));
            flag(drawing.subjects().stream()
                    .map(subject -> verdicts.getOrDefault(subject, Verdict.PASS))
                    .max(Comparator.naturalOrder())
                    .orElse(Verdict.PASS));
            write(drawing);
            drawn.addAll(drawing.subjects());
        }
        for (Family family : families) {
            if (family.section().isEmpty()
                    && !drawn.contains(family.rows().getFirst().of().subjects().getFirst())) {
                item(family);
            }
        }
    }

    private void flag(Verdict verdict) {
        if (verdict != Verdict.PASS) {
            out.write(Block.Style.ALARM, verdict == Verdict.FAIL ? text("drawings.fails") : text("drawings.unchecked"));
        }
    }

    private void item(Family family) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        family.checks()
                .flatMap(Workings::figures)
                .filter(figure -> figure.axes().isEmpty())
                .forEach(figure -> figures.putIfAbsent(out.say(figure.title()), figure));
        if (!figures.isEmpty()) {
            out.heading(2, family.title());
            flag(family.verdict());
            figures.values()
                    .forEach(figure ->
                            out.figure(figure, figures.size() == 1 ? 380 : out.width / 2 - Block.Plates.GAP, 250));
        }
    }

    private void write(BarDrawing drawing) {
        for (Figure view : drawing.views()) {
            Bounds box = Bounds.of(view.marks().stream()
                    .flatMap(mark -> mark.points().stream())
                    .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
                    .toArray());
            boolean main = view.isLabelled();
            boolean tall = box.height() > 1.8 * box.width()
                    && view.marks().stream()
                            .anyMatch(mark -> mark instanceof Figure.Dimension zone
                                    && zone.words().isPresent());
            if (main) {
                boolean small = max(box.width(), box.height()) < 4 && box.width() < 2 * box.height();
                out.figure(
                        view,
                        tall ? 300 : small ? 0.62 * out.width : out.width,
                        tall ? clamp(60 * box.height(), 300, 440) : 270);
            } else {
                out.figure(view, box.width() > 2.5 * box.height() ? 0.38 * out.width - Block.Plates.GAP : 112, 120);
            }
        }
        out.table(
                List.of(
                        text("head.mark"),
                        text("head.bar"),
                        text("head.shape"),
                        out.head(text("head.legs"), LENGTH),
                        out.head(text("head.length"), LENGTH),
                        text("head.count"),
                        text("head.mass")),
                drawing.pieces().stream()
                        .map(piece -> List.of(
                                Manuscript.fixed(piece.mark(), 0),
                                out.words(piece.size().designation()),
                                Manuscript.sketch(piece.shape()),
                                legs(out, piece),
                                out.result(piece.length(), LENGTH),
                                Manuscript.fixed(piece.count(), 0),
                                Manuscript.fixed(piece.mass(), 1)))
                        .toList());
        String mass = Numbers.fixed(drawing.mass(), 1);
        Text total = switch (drawing.extent()) {
            case BarDrawing.Copies copies ->
                copies.count() == 1
                        ? text("drawings.mass", mass)
                        : text(
                                "drawings.copies",
                                mass,
                                copies.count(),
                                Numbers.fixed(copies.count() * drawing.mass(), 1));
            case BarDrawing.Sample sample -> text("drawings.sample", mass, sample.of());
        };
        out.write(total);
        List<Text> notes = Manuscript.join(
                drawing.subjects().size() > 4 ? List.of(text("drawings.for", names(drawing))) : List.of(),
                drawing.notes().stream());
        if (!notes.isEmpty()) {
            out.write(Block.Style.QUIET, Text.join(" ", notes));
        }
        drawing.warnings().forEach(warning -> out.write(Block.Style.ALARM, text("drawings.resolve", warning)));
    }

    static Cell legs(Manuscript out, Piece piece) {
        return out.words(
                piece.legs().stream().map(leg -> out.result(leg, LENGTH).text()).collect(Collectors.joining(" + ")));
    }
}
