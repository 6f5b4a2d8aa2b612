package org.dovela.report.document;

import org.dovela.drawing.Picture;

/** One cell of a table. */
public sealed interface Cell {
    /** What it shows, if that is words or a number. */
    String text();

    /** Words, which no format may take for anything else. */
    record Words(String text, boolean alarm) implements Cell {}

    /** A number in its column's unit, and how it is printed. */
    record Amount(double value, String text) implements Cell {}

    /** A small picture. */
    record Sketch(Picture picture) implements Cell {
        @Override
        public String text() {
            return "";
        }
    }
}
