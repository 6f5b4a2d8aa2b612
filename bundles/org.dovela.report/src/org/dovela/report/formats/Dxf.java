package org.dovela.report.formats;

import static java.lang.Math.max;
import static java.lang.Math.round;
import static org.dovela.report.internal.Texts.text;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.drawing.Bounds;
import org.dovela.drawing.Tone;
import org.dovela.drawing.Trace;
import org.dovela.report.document.Block;
import org.dovela.report.document.Document;
import org.dovela.report.document.Typeface;

/**
 * Writes the drawings of a document as DXF R12, which every CAD program reads. Each view is full size, in metres.
 * Each section of the document is a row, and its words are sized to its first view.
 */
public final class Dxf {
    /** The height of a capital, as a part of the size of its type. It is a little less, for fonts that are wider. */
    private static final double CAPITAL = 0.68;

    /** The metres to a point of a section that has no view. */
    private static final double USUAL = 0.02;

    /** The header and the tables, with a bar for each line break within a record. */
    private static final String HEAD = """
            0|SECTION|2|HEADER|9|$ACADVER|1|AC1009|9|$DWGCODEPAGE|3|ANSI_1252|9|$INSUNITS|70|6
            9|$EXTMIN|10|%f|20|%f|30|0.0|9|$EXTMAX|10|%f|20|%f|30|0.0|0|ENDSEC
            0|SECTION|2|TABLES
            0|TABLE|2|LTYPE|70|1|0|LTYPE|2|CONTINUOUS|70|0|3||72|65|73|0|40|0.0|0|ENDTAB
            0|TABLE|2|LAYER|70|%d|%s0|ENDTAB
            0|TABLE|2|STYLE|70|1|0|STYLE|2|STANDARD|70|0|40|0.0|41|1.0|50|0.0|71|0|42|0.1|3|arial.ttf|4||0|ENDTAB
            0|ENDSEC|0|SECTION|2|ENTITIES
            """;

    /** A layer, and its colour in AutoCAD's index. */
    private enum Layer {
        CONCRETE(8),
        STEEL(7),
        BARS(1),
        TIES(5),
        DIMENSIONS(3),
        TEXT(7),
        TABLES(9),
        WARNINGS(6);

        private final int colour;

        Layer(int colour) {
            this.colour = colour;
        }

        static Layer of(Trace trace) {
            return switch (trace.tone()) {
                case ALARM -> WARNINGS;
                case INK, QUIET -> TEXT;
                case BAR -> BARS;
                case TIE -> TIES;
                case DIMENSION -> DIMENSIONS;
                case OUTLINE, CONCRETE, SOIL -> CONCRETE;
                case STEEL, DEMAND, CAPACITY -> STEEL;
                case GRID, SHADE -> TABLES;
            };
        }
    }

    private final Document document;
    private final Galley galley;
    private final StringBuilder entities = new StringBuilder();
    private final Map<Layer, String> names = new EnumMap<>(Layer.class);
    private Bounds extent = Bounds.of(0, 0);

    public Dxf(Document document) {
        this.document = document;
        galley = new Galley(new Typeface(), document.column());
        Stream.of(Layer.values())
                .forEach(layer -> names.put(
                        layer,
                        text("layer." + layer.name().toLowerCase(Locale.ROOT)).in(document.locale())));
    }

    public void write(OutputStream out, DoubleConsumer done) throws IOException {
        List<Block> blocks = document.blocks();
        int first = 0;
        for (int k = 1; k <= blocks.size(); k++) {
            if (k == blocks.size() || blocks.get(k) instanceof Block.Heading) {
                done.accept((double) first / blocks.size());
                section(blocks.subList(first, k));
                first = k;
            }
        }
        var layers = new StringBuilder();
        names.forEach((layer, name) -> pairs(layers, 0, "LAYER", 2, name, 70, 0, 62, layer.colour, 6, "CONTINUOUS"));
        String head = String.format(
                Locale.ROOT,
                HEAD.replace("|", "\n").replace("\n", "\r\n"),
                extent.left(),
                -extent.bottom(),
                extent.right(),
                -extent.top(),
                names.size(),
                layers);
        pairs(entities, 0, "ENDSEC", 0, "EOF");
        out.write((head + entities).getBytes(Charset.forName("windows-1252")));
    }

    private static void pairs(StringBuilder to, Object... codesAndValues) {
        for (Object each : codesAndValues) {
            to.append(
                            each instanceof Double number
                                    ? BigDecimal.valueOf(round(1e5 * number), 5).toPlainString()
                                    : each)
                    .append("\r\n");
        }
    }

    /** Its words in a column, and its views to their right. */
    private void section(List<Block> blocks) {
        List<Block.Plate> views = blocks.stream()
                .filter(Block.Plates.class::isInstance)
                .flatMap(block -> ((Block.Plates) block).plates().stream())
                .toList();
        double size = views.stream()
                .mapToDouble(view -> 1 / view.picture().scale())
                .findFirst()
                .orElse(USUAL);
        double top = extent.bottom() + 1;
        double y = top;
        for (Block block : blocks) {
            for (Galley.Strip strip : block instanceof Block.Plates ? List.<Galley.Strip>of() : galley.set(block)) {
                place(strip.traces(), 0, y + size * strip.before(), size, true);
                y += size * (strip.before() + strip.height());
            }
        }
        double x = size * (document.column() + 30);
        for (Block.Plate view : views) {
            double own = 1 / view.picture().scale();
            Trace.Words caption = galley.words(
                    view.caption().replace('\n', ' '), Typeface.SMALL, Tone.INK, 0, Typeface.SMALL.above(), 0);
            place(List.of(caption), x, top, own, false);
            place(view.picture().traces(), x, top + 14 * own, own, false);
            x += own * max(view.picture().width(), caption.width()) + 20 * size;
        }
    }

    /** @param listed whether they are part of a table, whose sketches are no bars */
    private void place(List<Trace> traces, double left, double top, double size, boolean listed) {
        for (Trace trace : traces) {
            String layer = names.get(listed && !(trace instanceof Trace.Words) ? Layer.TABLES : Layer.of(trace));
            Bounds box = trace.bounds();
            extent = extent.and(Bounds.of(
                    left + size * box.left(),
                    top + size * box.top(),
                    left + size * box.right(),
                    top + size * box.bottom()));
            switch (trace) {
                case Trace.Stroke stroke ->
                    polyline(
                            layer,
                            IntStream.range(0, stroke.points().length)
                                    .mapToDouble(k -> k % 2 == 0
                                            ? left + size * stroke.points()[k]
                                            : -top - size * stroke.points()[k])
                                    .toArray());
                case Trace.Disc disc ->
                    pairs(
                            entities,
                            0,
                            "CIRCLE",
                            8,
                            layer,
                            10,
                            left + size * disc.x(),
                            20,
                            -top - size * disc.y(),
                            30,
                            0.0,
                            40,
                            size * disc.radius());
                case Trace.Words words
                when !words.text().isBlank() ->
                    pairs(
                            entities,
                            0,
                            "TEXT",
                            8,
                            layer,
                            10,
                            left + size * words.x(),
                            20,
                            -top - size * words.y(),
                            30,
                            0.0,
                            40,
                            size * CAPITAL * words.lettering().size(),
                            1,
                            escaped(words.text()),
                            50,
                            words.upright() ? 90 : 0,
                            41,
                            0.92);
                // What is filled has its outline too.
                default -> {}
            }
        }
    }

    private void polyline(String layer, double[] points) {
        if (points.length == 4) {
            pairs(
                    entities, 0, "LINE", 8, layer, 10, points[0], 20, points[1], 30, 0.0, 11, points[2], 21, points[3],
                    31, 0.0);
            return;
        }
        pairs(entities, 0, "POLYLINE", 8, layer, 66, 1, 10, 0.0, 20, 0.0, 30, 0.0, 70, 0);
        for (int k = 0; k < points.length; k += 2) {
            pairs(entities, 0, "VERTEX", 8, layer, 10, points[k], 20, points[k + 1], 30, 0.0);
        }
        pairs(entities, 0, "SEQEND", 8, layer);
    }

    /** So that no name is taken for a control code, a field or another pair. */
    private static String escaped(String words) {
        var escaped = new StringBuilder();
        for (int k = 0; k < words.length(); k++) {
            char each = words.charAt(k);
            boolean code = each == '%'
                    && (words.startsWith("%%", k) || words.startsWith("%<", k) || words.startsWith("%%", k - 1));
            escaped.append(
                    each < ' '
                            ? " "
                            : each == '^'
                                    ? "^ "
                                    : code
                                            ? "%%%"
                                            : each == '\\' || each > 0xFF || each >= 0x7F && each < 0xA0
                                                    ? "\\U+"
                                                            + HexFormat.of()
                                                                    .withUpperCase()
                                                                    .toHexDigits(each)
                                                    : String.valueOf(each));
        }
        return escaped.toString();
    }
}
