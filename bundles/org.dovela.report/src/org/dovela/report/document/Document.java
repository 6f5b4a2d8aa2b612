package org.dovela.report.document;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dovela.model.Paper;

/**
 * A whole report. Lengths are in points.
 *
 * @param stamp the version and the start of the hash, for the foot of each page
 */
public record Document(Locale locale, Paper paper, Cover cover, String stamp, List<Block> blocks) {
    /** On every side of the text. */
    public static final double MARGIN = 54;

    /** A line of the cover. */
    public record Fact(String name, String value) {}

    /** @param verdict how many pass, fail and are not checked */
    public record Cover(
            String title,
            String project,
            Optional<Logo> logo,
            List<Fact> facts,
            Block.Paragraph verdict,
            List<String> signature) {}

    /** The width of a sheet. */
    public static double width(Paper paper) {
        return paper == Paper.A4 ? 595.3 : 612;
    }

    /** Its height. */
    public double height() {
        return paper == Paper.A4 ? 841.9 : 792;
    }

    /** The width of its text. */
    public double column() {
        return width(paper) - 2 * MARGIN;
    }

    /** The headings that its table of contents lists. */
    public List<Block.Heading> contents() {
        return blocks.stream()
                .filter(Block.Heading.class::isInstance)
                .map(Block.Heading.class::cast)
                .filter(heading -> heading.level() <= 2)
                .toList();
    }

    /** Users' words with plain line breaks, and without the characters that no format can hold. */
    public static String clean(String words) {
        var clean = new StringBuilder(words.length());
        words.replace("\r\n", "\n")
                .codePoints()
                .map(point -> switch (point) {
                    case '\n', '\r', 0x0B, 0x0C, 0x85, 0x2028, 0x2029 -> '\n';
                    case '\t' -> ' ';
                    default ->
                        Character.isISOControl(point)
                                        || Character.getType(point) == Character.SURROGATE
                                        || (point & 0xFFFE) == 0xFFFE
                                ? 0xFFFD
                                : point;
                })
                .forEach(clean::appendCodePoint);
        return clean.toString();
    }
}
