package org.dovela.report.formats;

import static java.lang.Math.min;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.util.Matrix;
import org.dovela.drawing.Lettering;
import org.dovela.drawing.Trace;
import org.dovela.report.document.Block;
import org.dovela.report.document.Document;
import org.dovela.report.document.Logo;
import org.dovela.report.document.Typeface;

/** Writes a document as PDF, with its font embedded, its figures as vectors and its headings as bookmarks. */
public final class Pdf {
    private final Document document;
    private final Typeface typeface = new Typeface();
    private final float height;

    public Pdf(Document document) {
        this.document = document;
        height = (float) document.height();
    }

    public void write(OutputStream out, DoubleConsumer done) throws IOException {
        var pages = new Pages(document, typeface, fraction -> done.accept(fraction / 2));
        try (var pdf = new PDDocument()) {
            List<PDFont> fonts = List.of(
                    PDType0Font.load(pdf, Typeface.parse(false), true),
                    PDType0Font.load(pdf, Typeface.parse(true), true));
            List<PDPage> sheets = new ArrayList<>();
            for (List<Trace> traces : pages.pages()) {
                done.accept(0.5 + 0.5 * sheets.size() / pages.pages().size());
                var page = new PDPage(new PDRectangle((float) Document.width(document.paper()), height));
                pdf.addPage(page);
                try (var stream = new PDPageContentStream(pdf, page)) {
                    Logo logo = document.cover().logo().orElse(null);
                    if (sheets.isEmpty() && logo != null) {
                        stream.drawImage(
                                PDImageXObject.createFromByteArray(pdf, logo.bytes(), "logo"),
                                (float) Document.MARGIN,
                                height - 70 - (float) logo.height(),
                                (float) logo.width(),
                                (float) logo.height());
                    }
                    paint(stream, traces, fonts);
                }
                sheets.add(page);
            }
            navigation(pdf, pages, sheets);
            pdf.getDocumentInformation().setTitle(document.cover().project());
            pdf.getDocumentInformation().setCreator(document.stamp());
            pdf.getDocumentCatalog().setLanguage(document.locale().getLanguage());
            pdf.save(out);
        }
    }

    private void paint(PDPageContentStream stream, List<Trace> traces, List<PDFont> fonts) throws IOException {
        stream.setLineJoinStyle(1);
        for (int k = 0; k < traces.size(); k++) {
            Trace trace = traces.get(k);
            if (k == 0 || trace.tone() != traces.get(k - 1).tone()) {
                int rgb = trace.tone().colour(false);
                stream.setStrokingColor((rgb >> 16) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f);
                stream.setNonStrokingColor((rgb >> 16) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f);
            }
            switch (trace) {
                case Trace.Stroke stroke -> {
                    stream.setLineWidth((float) stroke.weight());
                    through(stream, stroke.points());
                    stream.stroke();
                }
                case Trace.Fill fill -> {
                    through(stream, fill.points());
                    stream.fill();
                }
                case Trace.Disc disc -> {
                    // A line of no length, with round ends.
                    stream.setLineCapStyle(1);
                    stream.setLineWidth((float) (2 * disc.radius()));
                    through(stream, disc.x(), disc.y(), disc.x() + 0.01, disc.y());
                    stream.stroke();
                    stream.setLineCapStyle(0);
                }
                case Trace.Words words ->
                    write(stream, words, fonts.get(words.lettering().bold() ? 1 : 0));
            }
        }
    }

    private void through(PDPageContentStream stream, double... points) throws IOException {
        stream.moveTo((float) points[0], height - (float) points[1]);
        for (int k = 2; k < points.length; k += 2) {
            stream.lineTo((float) points[k], height - (float) points[k + 1]);
        }
    }

    private void write(PDPageContentStream stream, Trace.Words words, PDFont font) throws IOException {
        float x = (float) words.x();
        float y = height - (float) words.y();
        stream.beginText();
        stream.setFont(font, (float) words.lettering().size());
        stream.setTextMatrix(
                words.upright()
                        ? new Matrix(0, 1, -1, 0, x, y)
                        : new Matrix(1, 0, words.lettering().italic() ? (float) Lettering.SLANT : 0, 1, x, y));
        stream.showText(typeface.printable(words.text(), words.lettering()));
        stream.endText();
    }

    private void navigation(PDDocument pdf, Pages pages, List<PDPage> sheets) throws IOException {
        Function<Block.Heading, PDPageXYZDestination> target = heading -> {
            Pages.Place place = pages.places().get(heading);
            var destination = new PDPageXYZDestination();
            destination.setPage(sheets.get(place.page()));
            destination.setTop((int) (height - place.y() + 6));
            return destination;
        };
        var outline = new PDDocumentOutline();
        List<PDOutlineNode> parents = new ArrayList<>(List.of(outline));
        for (Block.Heading heading : pages.places().keySet()) {
            var item = new PDOutlineItem();
            item.setTitle(heading.text().replace('\n', ' '));
            item.setDestination(target.apply(heading));
            parents.subList(min(heading.level(), parents.size()), parents.size())
                    .clear();
            parents.getLast().addLast(item);
            parents.add(item);
        }
        pdf.getDocumentCatalog().setDocumentOutline(outline);
        pdf.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
        for (Pages.Link line : pages.links()) {
            var link = new PDAnnotationLink();
            var border = new PDBorderStyleDictionary();
            border.setWidth(0);
            link.setBorderStyle(border);
            link.setRectangle(new PDRectangle(
                    (float) Document.MARGIN,
                    height - (float) (line.at().y() + line.height()),
                    (float) document.column(),
                    (float) line.height()));
            link.setDestination(target.apply(line.at().heading()));
            sheets.get(line.at().page()).getAnnotations().add(link);
        }
    }
}
