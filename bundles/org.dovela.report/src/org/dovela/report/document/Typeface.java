package org.dovela.report.document;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.dovela.drawing.Lettering;
import org.dovela.drawing.Ruler;

/** The report's own font, so that it needs none of the machine's. */
public final class Typeface implements Ruler {

    /** Running text. */
    public static final Lettering BODY = Lettering.plain(9);

    /** Tables and captions. */
    public static final Lettering SMALL = Lettering.plain(7.6);

    /** The words in figures. */
    public static final Lettering LABEL = Lettering.plain(6.8);

    private static final double EM = 2048;
    private static final int MISSING = 0xFFFD;

    private final List<Face> faces = List.of(new Face(false), new Face(true));

    private static final class Face {
        private final TrueTypeFont font;
        private final CmapLookup glyphs;
        private final int[] advances;
        private final Map<Integer, Path2D> outlines = new HashMap<>();

        Face(boolean bold) {
            try {
                font = parse(bold);
                glyphs = font.getUnicodeCmapLookup();
                advances = new int[font.getNumberOfGlyphs()];
                Arrays.setAll(advances, font.getHorizontalMetrics()::getAdvanceWidth);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        int glyph(int point) {
            int glyph = glyphs.getGlyphId(point);
            return glyph > 0 ? glyph : glyphs.getGlyphId(MISSING);
        }

        synchronized Path2D outline(int glyph) {
            return outlines.computeIfAbsent(glyph, _ -> {
                try {
                    return font.getGlyph().getGlyph(glyph).getPath();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }
    }

    /** The font file, read anew. */
    public static TrueTypeFont parse(boolean bold) throws IOException {
        try (InputStream stream =
                Typeface.class.getResourceAsStream(bold ? "DejaVuSansCondensed-Bold.ttf" : "DejaVuSansCondensed.ttf")) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(stream));
            // Ligatures would hide words from a search.
            font.setEnableGsub(false);
            return font;
        }
    }

    /** That of a heading's level. */
    public static Lettering heading(int level) {
        return Lettering.plain(level == 1 ? 15 : level == 2 ? 11.5 : 9.6).strong();
    }

    private Face face(Lettering lettering) {
        return faces.get(lettering.bold() ? 1 : 0);
    }

    @Override
    public double width(String words, Lettering lettering) {
        Face face = face(lettering);
        int sum = 0;
        for (int at = 0; at < words.length(); at += Character.charCount(words.codePointAt(at))) {
            sum += face.advances[face.glyph(words.codePointAt(at))];
        }
        return sum * lettering.size() / EM;
    }

    /** Words with a mark in place of each character that the font lacks. */
    public String printable(String words, Lettering lettering) {
        var printable = new StringBuilder();
        words.codePoints()
                .map(point -> face(lettering).glyphs.getGlyphId(point) > 0 ? point : MISSING)
                .forEach(printable::appendCodePoint);
        return printable.toString();
    }

    /** The shape of some words, from the start of their baseline and with y down. */
    public Path2D outline(String words, Lettering lettering) {
        Face face = face(lettering);
        var path = new Path2D.Double();
        double scale = lettering.size() / EM;
        var place = new AffineTransform(scale, 0, lettering.italic() ? Lettering.SLANT * scale : 0, -scale, 0, 0);
        words.codePoints().map(face::glyph).forEach(glyph -> {
            path.append(face.outline(glyph).getPathIterator(place), false);
            place.translate(face.advances[glyph], 0);
        });
        return path;
    }
}
