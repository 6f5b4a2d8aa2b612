package org.dovela.report.formats;

import static org.dovela.report.internal.Texts.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.design.record.Formula;
import org.dovela.drawing.Equation;
import org.dovela.drawing.Picture;
import org.dovela.drawing.Trace;
import org.dovela.report.document.Block;
import org.dovela.report.document.Cell;
import org.dovela.report.document.Document;
import org.dovela.report.document.Typeface;

/** Writes a document as one HTML file that loads nothing and runs nothing. */
public final class Html {
    private final Document document;
    private final Markup page = new Markup();

    public Html(Document document) {
        this.document = document;
    }

    public void write(OutputStream out, DoubleConsumer done) throws IOException {
        page.raw(
                        "<!DOCTYPE html>\n<html lang=\"",
                        document.locale().getLanguage(),
                        "\">\n<head>\n<meta charset=\"utf-8\">\n",
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\">\n",
                        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .element("title", document.cover().project());
        try (InputStream style = Html.class.getResourceAsStream("report.css")) {
            page.raw(
                    "\n<style>\n",
                    new String(style.readAllBytes(), StandardCharsets.UTF_8),
                    "</style>\n</head>\n<body>\n");
        }
        front();
        for (int k = 0; k < document.blocks().size(); k++) {
            done.accept((double) k / document.blocks().size());
            block(document.blocks().get(k));
        }
        out.write(page.element("footer", document.stamp())
                .raw("\n</body>\n</html>\n")
                .toString()
                .getBytes(StandardCharsets.UTF_8));
    }

    private void front() {
        Document.Cover cover = document.cover();
        page.raw("<header>");
        cover.logo()
                .ifPresent(logo -> page.raw(
                        "<img alt=\"\" style=\"width:",
                        logo.width(),
                        "pt\" src=\"data:image/",
                        logo.type(),
                        ";base64,",
                        Base64.getEncoder().encodeToString(logo.bytes()),
                        "\">"));
        page.element("p class=\"kind\"", cover.title())
                .element("p class=\"project\"", cover.project())
                .raw("<dl>");
        cover.facts().forEach(fact -> page.element("dt", fact.name()).element("dd", fact.value()));
        page.raw("</dl>");
        block(cover.verdict());
        page.element("p class=\"signature\"", String.join("\n", cover.signature()))
                .raw("</header>\n<nav>")
                .element("h1", text("contents").in(document.locale()));
        document.contents()
                .forEach(heading -> page.element(
                                "a class=\"level" + heading.level() + "\" href=\"#s" + heading.number() + "\"",
                                heading.text())
                        .raw("\n"));
        page.raw("</nav>\n");
    }

    private void block(Block block) {
        switch (block) {
            case Block.Heading heading ->
                page.element("h" + heading.level() + " id=\"s" + heading.number() + "\"", heading.text());
            case Block.Paragraph paragraph ->
                page.element("p class=\"" + paragraph.style().name().toLowerCase(Locale.ROOT) + "\"", paragraph.text());
            case Block.Table table -> table(table);
            case Block.Plates(List<Block.Plate> plates) -> {
                page.raw("<div class=\"plates\">");
                for (Block.Plate plate : plates) {
                    page.raw("<figure>").element("figcaption", plate.caption());
                    picture(plate.picture());
                    page.raw("</figure>");
                }
                page.raw("</div>");
            }
            case Block.Steps(List<Equation> equations) -> {
                page.raw("<div class=\"steps\">");
                equations.forEach(this::equation);
                page.raw("</div>");
            }
        }
        page.raw("\n");
    }

    private void table(Block.Table table) {
        boolean[] numeric = Columns.of(table, (_, _) -> 1, document.column()).numeric();
        page.raw("<div class=\"table\"><table><thead><tr>");
        IntStream.range(0, numeric.length)
                .forEach(k -> page.element(
                        numeric[k] ? "th class=\"n\"" : "th", table.heads().get(k)));
        page.raw("</tr></thead><tbody>\n");
        for (List<Cell> row : table.rows()) {
            page.raw("<tr>");
            for (int k = 0; k < row.size(); k++) {
                if (row.get(k) instanceof Cell.Sketch(Picture picture)) {
                    page.raw("<td>");
                    picture(picture);
                    page.raw("</td>");
                } else {
                    page.element(
                            row.get(k) instanceof Cell.Words words && words.alarm()
                                    ? "td class=\"alarm\""
                                    : numeric[k] ? "td class=\"n\"" : "td",
                            row.get(k).text());
                }
            }
            page.raw("</tr>\n");
        }
        page.raw("</tbody></table></div>");
    }

    private void equation(Equation equation) {
        page.raw("<span>");
        for (Formula side : equation.sides()) {
            formula(side);
            page.raw(" = ");
        }
        page.element(equation.isGiven() ? "span" : "b", equation.result());
        if (!equation.clause().isEmpty()) {
            page.raw(" ").element("small", "(" + equation.clause() + ")");
        }
        page.raw("</span> ");
    }

    private void formula(Formula formula) {
        switch (formula) {
            case Formula.Literal(String text) ->
                page.text(
                        text.isBlank() || text.startsWith(" ") || text.endsWith(" ")
                                ? text
                                : text.replace(' ', '\u00A0'));
            case Formula.Symbol symbol -> page.element("i", symbol.stem()).element("sub", symbol.subscript());
            case Formula.Row(List<Formula> parts) -> parts.forEach(this::formula);
            case Formula.Fraction(Formula over, Formula under) -> {
                within("<span class=\"f\"><span>", over, "</span>");
                within("<span>", under, "</span></span>");
            }
            case Formula.Power(Formula base, Formula exponent) -> {
                formula(base);
                within(
                        "<sup>",
                        new Formula.Row(
                                exponent instanceof Formula.Fraction
                                        ? Equation.flattened(exponent).toList()
                                        : List.of(exponent)),
                        "</sup>");
            }
            case Formula.Root(Formula of) -> within("√<span class=\"r\">", of, "</span>");
            case Formula.Bracket(Formula inside, boolean bars) -> within(bars ? "|" : "(", inside, bars ? "|" : ")");
        }
    }

    private void within(String before, Formula formula, String after) {
        page.raw(before);
        formula(formula);
        page.raw(after);
    }

    private void picture(Picture picture) {
        page.raw(
                "<svg viewBox=\"0 0 ",
                picture.width(),
                " ",
                picture.height(),
                "\" style=\"width:",
                picture.width() / Typeface.BODY.size(),
                "rem\">");
        for (Trace trace : picture.traces()) {
            String colour = "\"#" + Markup.hex(trace.tone()) + "\"";
            switch (trace) {
                case Trace.Stroke stroke ->
                    points("<polyline", stroke.points())
                            .raw(" stroke=", colour, " stroke-width=\"", stroke.weight(), "\"/>");
                case Trace.Fill fill -> points("<polygon", fill.points()).raw(" fill=", colour, "/>");
                case Trace.Disc disc ->
                    page.raw(
                            "<circle cx=\"",
                            disc.x(),
                            "\" cy=\"",
                            disc.y(),
                            "\" r=\"",
                            disc.radius(),
                            "\" fill=",
                            colour,
                            "/>");
                // The stated length keeps words within their room, whatever font the browser has.
                case Trace.Words words ->
                    page.raw(
                                    "<text transform=\"translate(",
                                    words.x(),
                                    " ",
                                    words.y(),
                                    words.upright() ? ") rotate(-90)" : ")",
                                    "\" font-size=\"",
                                    words.lettering().size(),
                                    "\" textLength=\"",
                                    words.width(),
                                    "\" lengthAdjust=\"spacingAndGlyphs\">")
                            .text(words.text())
                            .raw("</text>");
            }
        }
        page.raw("</svg>");
    }

    private Markup points(String tag, double[] points) {
        page.raw(tag, " points=\"");
        DoubleStream.of(points).forEach(each -> page.raw(each, " "));
        return page.raw("\"");
    }
}
