package org.dovela.drawing;

import java.util.ArrayList;
import java.util.List;

/** Measures words in the font that will paint them. */
@FunctionalInterface
public interface Ruler {
    /** The width of one line. */
    double width(String words, Lettering lettering);

    /** Breaks words into lines that fit a width: at their own line breaks, at spaces, and within a word that is too long. */
    default List<String> wrap(String words, Lettering lettering, double room) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : words.split("\\R", -1)) {
            String line = "";
            for (String word : width(paragraph, lettering) <= room ? new String[] {paragraph} : paragraph.split(" ")) {
                if (!line.isEmpty() && width(line + " " + word, lettering) > room) {
                    lines.add(line);
                    line = "";
                }
                line = line.isEmpty() ? word : line + " " + word;
                for (int end = fitting(line, lettering, room);
                        end < line.length();
                        end = fitting(line, lettering, room)) {
                    lines.add(line.substring(0, end));
                    line = line.substring(end);
                }
            }
            lines.add(line);
        }
        return lines;
    }

    /** How many characters fit a width; at least one. */
    private int fitting(String word, Lettering lettering, double room) {
        double used = 0;
        for (int at = 0; at < word.length(); at = word.offsetByCodePoints(at, 1)) {
            used += width(Character.toString(word.codePointAt(at)), lettering);
            if (used > room + 1e-6
                    && at > 0
                    && width(word.substring(0, word.offsetByCodePoints(at, 1)), lettering) > room) {
                return at;
            }
        }
        return word.length();
    }
}
