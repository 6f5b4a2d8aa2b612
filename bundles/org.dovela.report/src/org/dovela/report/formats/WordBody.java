package org.dovela.report.formats;

import static java.lang.Math.round;
import static org.dovela.report.internal.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.design.record.Formula;
import org.dovela.drawing.Equation;
import org.dovela.drawing.Picture;
import org.dovela.drawing.Ruler;
import org.dovela.drawing.Tone;
import org.dovela.report.document.Block;
import org.dovela.report.document.Cell;
import org.dovela.report.document.Document;
import org.dovela.report.document.Typeface;

/** A document as WordprocessingML. Formulas are runs of text on one level, which wrap and can be edited anywhere. */
final class WordBody {
    private static final String START = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String WORD = " xmlns:w=\"" + SCHEMAS + "wordprocessingml/2006/main\"";

    private final Document document;
    private final Ruler ruler;
    private final Markup xml = new Markup();
    private final List<Picture> pictures = new ArrayList<>();
    private int ids;

    WordBody(Document document, Ruler ruler) {
        this.document = document;
        this.ruler = ruler;
    }

    /** Those that the body names, as figure0, figure1 and so on. */
    List<Picture> pictures() {
        return pictures;
    }

    private static long twips(double points) {
        return round(20 * points);
    }

    static String settings() {
        return START + "<w:settings" + WORD
                + "><w:compat><w:compatSetting w:name=\"compatibilityMode\" w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat></w:settings>";
    }

    String footer() {
        return new Markup()
                .raw(
                        START,
                        "<w:ftr",
                        WORD,
                        "><w:p><w:pPr><w:pStyle w:val=\"Footer\"/><w:tabs><w:tab w:val=\"right\" w:pos=\"",
                        twips(document.column()),
                        "\"/></w:tabs></w:pPr><w:r>")
                .element("w:t", document.stamp())
                .raw("<w:tab/></w:r><w:fldSimple w:instr=\"PAGE\"><w:r><w:t>1</w:t></w:r></w:fldSimple></w:p></w:ftr>")
                .toString();
    }

    String write(DoubleConsumer done) {
        xml.raw(
                START,
                "<w:document",
                WORD,
                " xmlns:r=\"",
                SCHEMAS,
                "officeDocument/2006/relationships\" xmlns:wp=\"",
                SCHEMAS,
                "drawingml/2006/wordprocessingDrawing\" xmlns:a=\"",
                SCHEMAS,
                "drawingml/2006/main\" xmlns:pic=\"",
                SCHEMAS,
                "drawingml/2006/picture\"><w:body>");
        cover();
        contents();
        for (int k = 0; k < document.blocks().size(); k++) {
            done.accept((double) k / document.blocks().size());
            block(document.blocks().get(k), k == 0);
        }
        long margin = twips(Document.MARGIN);
        return xml.raw(
                        "<w:p/><w:sectPr><w:footerReference w:type=\"default\" r:id=\"footer\"/><w:pgSz w:w=\"",
                        twips(Document.width(document.paper())),
                        "\" w:h=\"",
                        twips(document.height()),
                        "\"/><w:pgMar w:top=\"",
                        margin,
                        "\" w:right=\"",
                        margin,
                        "\" w:bottom=\"",
                        margin,
                        "\" w:left=\"",
                        margin,
                        "\" w:header=\"500\" w:footer=\"500\" w:gutter=\"0\"/><w:titlePg/></w:sectPr></w:body></w:document>")
                .toString();
    }

    private void open(String style, String more) {
        xml.raw("<w:p><w:pPr><w:pStyle w:val=\"", style, "\"/>", more, "</w:pPr>");
    }

    private void paragraph(String style, String words) {
        open(style, "");
        run(words, "").raw("</w:p>");
    }

    private Markup run(String words, String format) {
        xml.raw(format.isEmpty() ? "<w:r>" : "<w:r><w:rPr>" + format + "</w:rPr>");
        String[] lines = words.split("\n", -1);
        for (int k = 0; k < lines.length; k++) {
            xml.raw(k > 0 ? "<w:br/>" : "").element("w:t xml:space=\"preserve\"", lines[k]);
        }
        return xml.raw("</w:r>");
    }

    private void cover() {
        Document.Cover cover = document.cover();
        cover.logo().ifPresent(logo -> {
            open("Normal", "");
            image("logo", logo.width(), logo.height(), "").raw("</w:p>");
        });
        paragraph("Subtitle", cover.title());
        paragraph("Title", cover.project());
        for (Document.Fact fact : cover.facts()) {
            paragraph("Quiet", fact.name());
            paragraph("Normal", fact.value());
        }
        block(cover.verdict(), false);
        paragraph("Signature", String.join("\n", cover.signature()));
    }

    /** A field that the word processor can update with page numbers. */
    private void contents() {
        paragraph("TOCHeading", text("contents").in(document.locale()));
        List<Block.Heading> headings = document.contents();
        for (Block.Heading heading : headings) {
            open("TOC" + heading.level(), "");
            if (heading == headings.getFirst()) {
                xml.raw(
                        "<w:r><w:fldChar w:fldCharType=\"begin\"/></w:r><w:r><w:instrText xml:space=\"preserve\"> TOC \\o \"1-2\" \\h </w:instrText></w:r><w:r><w:fldChar w:fldCharType=\"separate\"/></w:r>");
            }
            xml.raw("<w:hyperlink w:anchor=\"", bookmark(heading), "\">");
            run(heading.text(), "")
                    .raw(
                            "</w:hyperlink>",
                            heading == headings.getLast() ? "<w:r><w:fldChar w:fldCharType=\"end\"/></w:r>" : "",
                            "</w:p>");
        }
    }

    private static String bookmark(Block.Heading heading) {
        return "_Toc_" + heading.number().replace('.', '_');
    }

    private void block(Block block, boolean newPage) {
        switch (block) {
            case Block.Heading heading -> {
                open("Heading" + heading.level(), newPage ? "<w:pageBreakBefore/>" : "");
                xml.raw("<w:bookmarkStart w:id=\"", ++ids, "\" w:name=\"", bookmark(heading), "\"/>");
                run(heading.text(), "").raw("<w:bookmarkEnd w:id=\"", ids, "\"/></w:p>");
            }
            case Block.Paragraph paragraph ->
                paragraph(
                        switch (paragraph.style()) {
                            case PLAIN -> "Normal";
                            case QUIET, LEAD -> "Quiet";
                            case STRONG -> "Lead";
                            case ALARM -> "Alarm";
                        },
                        paragraph.text());
            case Block.Table table -> table(table);
            case Block.Plates(List<Block.Plate> plates) -> {
                paragraph("Caption", plates.stream().map(Block.Plate::caption).collect(Collectors.joining("  |  ")));
                open("Figure", "");
                for (Block.Plate plate : plates) {
                    run(plate == plates.getFirst() ? "" : "   ", "");
                    picture(plate.picture(), plate.caption());
                }
                xml.raw("</w:p>");
            }
            case Block.Steps(List<Equation> equations) -> {
                open("Formula", "");
                IntStream.range(0, equations.size()).forEach(k -> equation(k == 0 ? "" : ";     ", equations.get(k)));
                xml.raw("</w:p>");
            }
        }
    }

    private void equation(String before, Equation equation) {
        var plain = new StringBuilder(before);
        for (Formula side : equation.sides()) {
            formula(side, plain, false);
            plain.append(" = ");
        }
        styled(plain, false, equation.result().replace(' ', '\u00A0'), equation.isGiven() ? "" : "<w:b/>");
        if (!equation.clause().isEmpty()) {
            run("  (" + equation.clause() + ")", "<w:color w:val=\"" + Markup.hex(Tone.QUIET) + "\"/>");
        }
    }

    /** Writes the plain words that have gathered, and then some in a format of their own. */
    private void styled(StringBuilder plain, boolean raised, String words, String format) {
        if (!plain.isEmpty()) {
            run(plain.toString(), raised ? "<w:vertAlign w:val=\"superscript\"/>" : "");
            plain.setLength(0);
        }
        if (!words.isEmpty()) {
            run(words, format);
        }
    }

    private void formula(Formula formula, StringBuilder plain, boolean raised) {
        switch (formula) {
            case Formula.Literal(String text) -> plain.append(text);
            case Formula.Symbol symbol when raised -> plain.append(symbol.name());
            case Formula.Symbol symbol -> {
                styled(plain, false, symbol.stem(), "<w:i/>");
                styled(plain, false, symbol.subscript(), "<w:vertAlign w:val=\"subscript\"/>");
            }
            case Formula.Power(Formula base, Formula exponent) -> {
                formula(base, plain, raised);
                styled(plain.append(raised ? "^" : ""), raised, "", "");
                formula(raised ? new Formula.Bracket(exponent, false) : exponent, plain, true);
                styled(plain, true, "", "");
            }
            default -> Equation.flattened(formula).forEach(part -> formula(part, plain, raised));
        }
    }

    private void table(Block.Table table) {
        Columns columns = Columns.of(table, ruler, document.column());
        xml.raw(
                "<w:tbl><w:tblPr><w:tblStyle w:val=\"Report\"/><w:tblW w:w=\"",
                twips(document.column()),
                "\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/></w:tblPr><w:tblGrid>");
        DoubleStream.of(columns.widths()).forEach(width -> xml.raw("<w:gridCol w:w=\"", twips(width), "\"/>"));
        xml.raw("</w:tblGrid>");
        row(
                table.heads().stream()
                        .<Cell>map(head -> new Cell.Words(head, false))
                        .toList(),
                columns,
                true);
        table.rows().forEach(row -> row(row, columns, false));
        xml.raw("</w:tbl><w:p><w:pPr><w:spacing w:after=\"0\" w:line=\"100\" w:lineRule=\"exact\"/></w:pPr></w:p>");
    }

    private void row(List<Cell> cells, Columns columns, boolean head) {
        String size = columns.lettering().equals(Typeface.SMALL)
                ? ""
                : "<w:sz w:val=\"" + (int) (2 * columns.lettering().size()) + "\"/>";
        xml.raw(head ? "<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>" : "<w:tr>");
        for (int k = 0; k < cells.size(); k++) {
            xml.raw(
                    "<w:tc><w:tcPr><w:tcW w:w=\"",
                    twips(columns.widths()[k]),
                    "\" w:type=\"dxa\"/>",
                    head ? "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"" + Markup.hex(Tone.SHADE) + "\"/>" : "",
                    "</w:tcPr>");
            open(head ? "TableHead" : "TableText", columns.numeric()[k] ? "<w:jc w:val=\"right\"/>" : "");
            if (cells.get(k) instanceof Cell.Sketch(Picture picture)) {
                picture(picture, "");
            } else {
                run(
                        cells.get(k).text(),
                        (cells.get(k) instanceof Cell.Words words && words.alarm()
                                        ? "<w:b/><w:color w:val=\"" + Markup.hex(Tone.ALARM) + "\"/>"
                                        : "")
                                + size);
            }
            xml.raw("</w:p></w:tc>");
        }
        xml.raw("</w:tr>");
    }

    private void picture(Picture picture, String caption) {
        image("figure" + pictures.size(), picture.width(), picture.height(), caption);
        pictures.add(picture);
    }

    private Markup image(String name, double width, double height, String caption) {
        String size = " cx=\"" + round(12_700 * width) + "\" cy=\"" + round(12_700 * height) + "\"/>";
        return xml.raw(
                "<w:r><w:drawing><wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\"><wp:extent",
                size,
                "<wp:docPr id=\"",
                ++ids,
                "\" name=\"",
                name,
                "\" descr=\"",
                Markup.quoted(caption),
                "\"/><a:graphic><a:graphicData uri=\"",
                SCHEMAS,
                "drawingml/2006/picture\"><pic:pic><pic:nvPicPr><pic:cNvPr id=\"",
                ids,
                "\" name=\"",
                name,
                "\"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed=\"",
                name,
                "\"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext",
                size,
                "</a:xfrm><a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>");
    }
}
