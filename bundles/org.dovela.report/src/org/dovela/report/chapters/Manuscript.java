package org.dovela.report.chapters;

import static java.lang.Math.ceil;
import static java.lang.Math.hypot;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.dovela.model.units.Measure.DISPLACEMENT;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.MOMENT_PER_LENGTH;
import static org.dovela.model.units.Measure.ROTATION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Line;
import org.dovela.design.record.Verdict;
import org.dovela.drawing.Bounds;
import org.dovela.drawing.Draughtsman;
import org.dovela.drawing.Equation;
import org.dovela.drawing.Picture;
import org.dovela.drawing.Tone;
import org.dovela.drawing.Trace;
import org.dovela.model.text.Numbers;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;
import org.dovela.model.units.Unit;
import org.dovela.model.units.UnitSystem;
import org.dovela.report.document.Block;
import org.dovela.report.document.Cell;
import org.dovela.report.document.Document;
import org.dovela.report.document.Typeface;

/** A document as it is being written, in one language and the model's units. */
final class Manuscript {
    final Locale locale;
    final UnitSystem units;

    /** The width of the text. */
    final double width;

    private final List<Block> blocks = new ArrayList<>();
    private final Typeface typeface = new Typeface();
    private final Draughtsman draughtsman;
    private final Map<String, Text> terms;
    private final Pattern term;
    private final int[] numbers = new int[3];

    /** @param terms the names that codes generate, to be put into its language */
    Manuscript(Locale locale, UnitSystem units, double width, Map<String, Text> terms) {
        this.terms = terms;
        term = Pattern.compile(terms.keySet().stream()
                .sorted(Comparator.comparing(name -> -name.length()))
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "\\b(?:", ")\\b")));
        this.locale = locale;
        this.units = units;
        this.width = width;
        draughtsman = new Draughtsman(typeface, Typeface.LABEL, units, locale);
    }

    List<Block> blocks() {
        return List.copyOf(blocks);
    }

    String say(Text words) {
        String said = Document.clean(words.in(locale));
        return terms.isEmpty()
                ? said
                : term.matcher(said)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                terms.get(found.group()).in(locale)));
    }

    void heading(int level, Text title) {
        numbers[level - 1]++;
        Arrays.fill(numbers, level, numbers.length, 0);
        blocks.add(new Block.Heading(
                level,
                Arrays.stream(numbers, 0, level).mapToObj(String::valueOf).collect(Collectors.joining(".")),
                say(title)));
    }

    /** Writes a chapter or a section, unless it turns out to hold nothing. */
    void part(int level, Text title, Runnable content) {
        int[] before = numbers.clone();
        heading(level, title);
        int size = blocks.size();
        content.run();
        if (blocks.size() == size) {
            blocks.removeLast();
            System.arraycopy(before, 0, numbers, 0, numbers.length);
        }
    }

    void write(Block.Style style, Text words) {
        blocks.add(new Block.Paragraph(say(words), style));
    }

    void write(Text words) {
        write(Block.Style.PLAIN, words);
    }

    /** A table, unless it has no rows. */
    void table(List<Text> heads, List<List<Cell>> rows) {
        if (!rows.isEmpty()) {
            table(heads, rows::stream);
        }
    }

    /** A table whose rows are made as they are read. */
    void table(List<Text> heads, Supplier<Stream<List<Cell>>> rows) {
        blocks.add(new Block.Table(
                heads.stream().map(this::say).toList(), () -> rows.get().iterator()));
    }

    /** Values that are only stated gather on one line. */
    void step(Line.Step step) {
        Equation equation = Equation.of(step, units);
        List<Equation> line = new ArrayList<>();
        if (equation.isGiven()
                && blocks.getLast() instanceof Block.Steps(List<Equation> before)
                && before.getFirst().isGiven()) {
            line.addAll(before);
            blocks.removeLast();
        }
        line.add(equation);
        blocks.add(new Block.Steps(List.copyOf(line)));
    }

    /** A figure within a box, beside the one before it if there is room. */
    void figure(Figure figure, double wide, double tall) {
        var plate = new Block.Plate(say(figure.title()), draughtsman.draw(figure, min(wide, width - 2), tall));
        List<Block.Plate> row = new ArrayList<>();
        if (blocks.getLast() instanceof Block.Plates(List<Block.Plate> before)
                && before.stream()
                                        .mapToDouble(each -> each.picture().width() + Block.Plates.GAP)
                                        .sum()
                                + plate.picture().width()
                        <= width) {
            row.addAll(before);
            blocks.removeLast();
        }
        row.add(plate);
        blocks.add(new Block.Plates(List.copyOf(row)));
    }

    /** Bars as they are bent, in a cell. Short legs are drawn longer than they are, so that they can be seen. */
    static Cell sketch(List<Figure.Point> shape) {
        double[] points = new double[2 * shape.size()];
        for (int k = 1; k < shape.size(); k++) {
            double x = shape.get(k).x() - shape.get(k - 1).x();
            double y = shape.get(k).y() - shape.get(k - 1).y();
            double evened = pow(max(1e-9, hypot(x, y)), shape.size() > 5 ? 0 : -0.5);
            points[2 * k] = points[2 * k - 2] + evened * x;
            points[2 * k + 1] = points[2 * k - 1] - evened * y;
        }
        Bounds box = Bounds.of(points);
        boolean upright = box.height() > box.width();
        double scale = min(44 / max(box.width(), box.height()), 11 / max(1e-9, min(box.width(), box.height())));
        double[] placed = new double[points.length];
        Arrays.setAll(placed, k -> scale * points[upright ? k ^ 1 : k]);
        return new Cell.Sketch(Picture.around(List.of(new Trace.Stroke(Tone.INK, 0.7, placed)), 0));
    }

    /** The head of a column, with its unit. */
    Text head(Text name, Measure measure) {
        String unit = units.display(measure).label();
        return unit.isEmpty() ? name : Text.join(" ", List.of(name, Text.plain("(" + unit + ")")));
    }

    Text head(String symbol, Measure measure) {
        return head(Text.plain(symbol), measure);
    }

    Cell words(Text words) {
        return new Cell.Words(say(words), false);
    }

    Cell words(String words) {
        return words(Text.plain(words));
    }

    Cell verdict(Verdict verdict) {
        return new Cell.Words(say(verdict.title()), verdict != Verdict.PASS);
    }

    static Cell fixed(double value, int decimals) {
        return new Cell.Amount(value, Numbers.fixed(value, decimals));
    }

    /** To four figures. */
    Cell amount(double value, Measure measure) {
        double shown = units.display(measure).fromSi(value);
        return new Cell.Amount(shown, Numbers.significant(shown));
    }

    /** A result, to the decimals that suit its unit, so that rounding noise reads as zero. */
    Cell result(double value, Measure measure) {
        Unit unit = units.display(measure);
        double least =
                measure == FORCE || measure == MOMENT || measure == FORCE_PER_LENGTH || measure == MOMENT_PER_LENGTH
                        ? 10
                        : measure == DISPLACEMENT ? 1e-5 : measure == ROTATION ? 1e-6 : 0.01;
        return fixed(unit.fromSi(value), (int) max(0, ceil(-log10(unit.fromSi(least)) - 0.05)));
    }

    /** Some cells, and then more. */
    static <T> List<T> join(List<? extends T> first, Stream<? extends T> rest) {
        return Stream.<T>concat(first.stream(), rest).toList();
    }
}
