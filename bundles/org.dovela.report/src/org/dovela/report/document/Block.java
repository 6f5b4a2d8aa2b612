package org.dovela.report.document;

import java.util.List;
import org.dovela.drawing.Equation;
import org.dovela.drawing.Picture;

/** A part of a document. */
public sealed interface Block {
    /**
     * The start of a chapter (1), a section (2) or a part of one (3).
     *
     * @param number such as "3.2"; no two have the same
     */
    record Heading(int level, String number, String title) implements Block {
        /** Its number and its title. */
        public String text() {
            return number + "  " + title;
        }
    }

    /** How a paragraph is set. One that is strong, or a quiet lead, leads into what follows it. */
    enum Style {
        PLAIN,
        QUIET,
        LEAD,
        STRONG,
        ALARM
    }

    /** Words, which may hold line breaks. */
    record Paragraph(String text, Style style) implements Block {}

    /** Rows under their heads. Those of a workbook are made as they are read. */
    record Table(List<String> heads, Iterable<List<Cell>> rows) implements Block {}

    /** A figure and its caption. */
    record Plate(String caption, Picture picture) {}

    /** Figures that fit side by side. */
    record Plates(List<Plate> plates) implements Block {
        /** Between two figures. */
        public static final double GAP = 14;
    }

    /** One step of a working, or several that only state values and so may share a line. */
    record Steps(List<Equation> equations) implements Block {}
}
