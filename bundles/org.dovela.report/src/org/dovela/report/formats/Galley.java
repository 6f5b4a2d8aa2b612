package org.dovela.report.formats;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dovela.drawing.Box;
import org.dovela.drawing.Equation;
import org.dovela.drawing.Lettering;
import org.dovela.drawing.Picture;
import org.dovela.drawing.Ruler;
import org.dovela.drawing.Tone;
import org.dovela.drawing.Trace;
import org.dovela.drawing.Typesetter;
import org.dovela.report.document.Block;
import org.dovela.report.document.Cell;
import org.dovela.report.document.Typeface;

/** Sets blocks as strips of one width, between which a page may break. */
final class Galley {
    /**
     * @param before room above it, except at the top of a page
     * @param kept whether it stays with the next
     * @param head what is repeated above it at the top of a page
     */
    record Strip(
            double before,
            double height,
            List<Trace> traces,
            boolean kept,
            List<Strip> head,
            Optional<Block.Heading> starts) {
        Strip(double before, double height, List<Trace> traces, boolean kept) {
            this(before, height, traces, kept, List.of(), Optional.empty());
        }
    }

    /** A row of more lines is set as several, so that it can run over a page. */
    private static final int TALLEST_ROW = 12;

    private static final double INDENT = 18;

    private final Ruler ruler;
    private final double width;
    private final Typesetter typesetter;

    Galley(Ruler ruler, double width) {
        this.ruler = ruler;
        this.width = width;
        typesetter = new Typesetter(ruler, Lettering.plain(8.3));
    }

    List<Strip> set(Block block) {
        return switch (block) {
            case Block.Heading heading -> heading(heading);
            case Block.Paragraph paragraph -> paragraph(paragraph);
            case Block.Table table -> table(table);
            case Block.Plates plates -> List.of(plates(plates.plates()));
            case Block.Steps steps -> steps(steps.equations());
        };
    }

    /** @param align 0 to start at x, and 1 to end there */
    Trace.Words words(String text, Lettering type, Tone tone, double x, double y, double align) {
        double wide = ruler.width(text, type);
        return new Trace.Words(tone, text, type, x - align * wide, y, wide, false);
    }

    List<Strip> lines(String text, Lettering type, Tone tone, double before, boolean kept) {
        List<String> lines = ruler.wrap(text, type, width);
        return IntStream.range(0, lines.size())
                .mapToObj(k -> new Strip(
                        k == 0 ? before : 0,
                        type.pitch(),
                        List.of(words(lines.get(k), type, tone, 0, type.above(), 0)),
                        kept && lines.size() < 6 || lines.size() > 1 && (k == 0 || k == lines.size() - 2)))
                .toList();
    }

    private List<Strip> heading(Block.Heading heading) {
        Lettering type = Typeface.heading(heading.level());
        List<Strip> strips = new ArrayList<>(lines(heading.text(), type, Tone.INK, 1.3 * type.size(), true));
        Strip first = strips.getFirst();
        strips.set(0, new Strip(first.before, first.height, first.traces, true, List.of(), Optional.of(heading)));
        if (heading.level() == 1) {
            strips.add(new Strip(1, 3, List.of(new Trace.Stroke(Tone.INK, 0.8, 0, 0, width, 0)), true));
        }
        return strips;
    }

    List<Strip> paragraph(Block.Paragraph paragraph) {
        return switch (paragraph.style()) {
            case PLAIN -> lines(paragraph.text(), Typeface.BODY, Tone.INK, 4, false);
            case QUIET, LEAD ->
                lines(paragraph.text(), Lettering.plain(8.3), Tone.QUIET, 3, paragraph.style() == Block.Style.LEAD);
            case STRONG -> lines(paragraph.text(), Lettering.plain(8.6).strong(), Tone.INK, 6, true);
            case ALARM -> lines(paragraph.text(), Typeface.BODY.strong(), Tone.ALARM, 4, false);
        };
    }

    private List<Strip> table(Block.Table table) {
        Columns columns = Columns.of(table, ruler, width);
        List<Strip> head = row(
                table.heads().stream()
                        .<Cell>map(title -> new Cell.Words(title, false))
                        .toList(),
                columns,
                List.of());
        List<Strip> strips = new ArrayList<>(List.of(new Strip(5, 0, List.of(), true)));
        strips.addAll(head);
        table.rows().forEach(row -> strips.addAll(row(row, columns, head)));
        // A short table is not split.
        if (strips.size() <= 10) {
            strips.replaceAll(
                    strip -> new Strip(strip.before, strip.height, strip.traces, true, strip.head, strip.starts));
        }
        strips.add(new Strip(0, 3, List.of(), false));
        return strips;
    }

    /** @param head empty for the head itself */
    private List<Strip> row(List<Cell> cells, Columns columns, List<Strip> head) {
        IntFunction<Lettering> type = k -> head.isEmpty() || cells.get(k) instanceof Cell.Words words && words.alarm()
                ? columns.lettering().strong()
                : columns.lettering();
        List<List<String>> wrapped = IntStream.range(0, cells.size())
                .mapToObj(
                        k -> ruler.wrap(cells.get(k).text(), type.apply(k), columns.widths()[k] - 2 * Columns.PADDING))
                .toList();
        int lines = wrapped.stream().mapToInt(List::size).max().orElse(1);
        double pitch = columns.lettering().pitch();
        double sketch = cells.stream()
                .mapToDouble(cell -> cell instanceof Cell.Sketch(Picture picture) ? picture.height() : 0)
                .max()
                .orElse(0);
        List<Strip> strips = new ArrayList<>();
        for (int first = 0; first < lines; first += TALLEST_ROW) {
            int last = min(lines, first + TALLEST_ROW);
            double height = max(sketch, (last - first) * pitch) + (last == lines ? 3 : 0);
            List<Trace> traces = new ArrayList<>(
                    head.isEmpty() ? List.of(Trace.Fill.box(Tone.SHADE, 0, 0, width, height)) : List.of());
            double x = 0;
            for (int k = 0; k < cells.size(); x += columns.widths()[k++]) {
                boolean right = columns.numeric()[k];
                Tone tone = cells.get(k) instanceof Cell.Words words && words.alarm() ? Tone.ALARM : Tone.INK;
                for (int line = first; line < min(last, wrapped.get(k).size()); line++) {
                    traces.add(words(
                            wrapped.get(k).get(line),
                            type.apply(k),
                            tone,
                            right ? x + columns.widths()[k] - Columns.PADDING : x + Columns.PADDING,
                            1.8
                                    + max(0, sketch - lines * pitch) / 2
                                    + columns.lettering().above()
                                    + (line - first) * pitch,
                            right ? 1 : 0));
                }
                if (cells.get(k) instanceof Cell.Sketch(Picture picture)) {
                    traces.addAll(picture.at(x + Columns.PADDING, (height - picture.height()) / 2));
                }
            }
            if (last == lines) {
                traces.add(new Trace.Stroke(head.isEmpty() ? Tone.OUTLINE : Tone.GRID, 0.4, 0, height, width, height));
            }
            strips.add(new Strip(0, height, traces, head.isEmpty(), head, Optional.empty()));
        }
        return strips;
    }

    /** Captions stand over their figures. */
    private Strip plates(List<Block.Plate> plates) {
        double spare = (width
                        - plates.stream()
                                .mapToDouble(plate -> plate.picture().width())
                                .sum())
                / plates.size();
        List<List<String>> captions = plates.stream()
                .map(plate -> ruler.wrap(
                        plate.caption(), Typeface.SMALL, plate.picture().width() + spare - Block.Plates.GAP / 2))
                .toList();
        double top = Typeface.SMALL.pitch()
                        * captions.stream().mapToInt(List::size).max().orElse(0)
                + 2;
        List<Trace> traces = new ArrayList<>();
        double x = 0;
        double height = 0;
        for (int k = 0; k < plates.size(); k++) {
            Picture picture = plates.get(k).picture();
            for (int line = 0; line < captions.get(k).size(); line++) {
                traces.add(words(
                        captions.get(k).get(line),
                        Typeface.SMALL,
                        Tone.QUIET,
                        x + (picture.width() + spare) / 2,
                        Typeface.SMALL.above() + line * Typeface.SMALL.pitch(),
                        0.5));
            }
            traces.addAll(picture.at(x + spare / 2, top));
            x += picture.width() + spare;
            height = max(height, picture.height());
        }
        return new Strip(7, top + height + 3, traces, false);
    }

    private List<Strip> steps(List<Equation> equations) {
        if (!equations.getFirst().isGiven()) {
            List<Box> lines = typesetter.lines(equations.getFirst(), width, INDENT);
            return IntStream.range(0, lines.size())
                    .mapToObj(k -> strip(lines.get(k), k == 0 ? 0 : INDENT, k < lines.size() - 1 && k < 4))
                    .toList();
        }
        List<Strip> strips = new ArrayList<>();
        List<Box> line = new ArrayList<>();
        for (Equation equation : equations) {
            Box given = Box.row(typesetter.pieces(equation, width));
            if (!line.isEmpty() && line.stream().mapToDouble(Box::width).sum() + given.width() > width) {
                strips.add(strip(Box.row(line), 0, false));
                line.clear();
            }
            line.addAll(List.of(given, new Box(INDENT, 0, 0, List.of())));
        }
        strips.add(strip(Box.row(line), 0, false));
        return strips;
    }

    private static Strip strip(Box line, double indent, boolean kept) {
        return new Strip(2.2, line.above() + line.below(), line.at(indent, line.above()), kept);
    }
}
