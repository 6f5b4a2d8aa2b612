package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.dovela.model.io.foreign.Refusal;
import org.eclipse.jdt.annotation.Nullable;

/** Splits a table into rows. A row is {@code Field=value} pairs, and goes on in the next line after a lone "_". */
final class RowParser {
    private static final int MOST_FIELDS = 500;

    private final String source;
    private final Tables.Table table;
    private final Set<String> inert;

    /** For each field of the current row: where its name starts and ends, and where its value does. */
    private final int[] marks = new int[4 * MOST_FIELDS];

    private Header header;
    private int at;
    private int line;
    private int count;

    RowParser(String source, Tables.Table table, Set<String> inert) {
        this.source = source;
        this.table = table;
        this.inert = inert;
        header = new Header(table.name(), new String[0], inert);
        at = table.from();
        line = table.line();
    }

    @Nullable
    Row next() {
        count = 0;
        int first = 0;
        while (at < table.to()) {
            line++;
            first = count == 0 ? line : first;
            int end = source.indexOf('\n', at);
            boolean continues = readLine(end);
            at = end + 1;
            if (count > 0 && !continues) {
                break;
            }
        }
        if (count == 0) {
            return null;
        }
        if (!matchesHeader()) {
            header = newHeader(first);
        }
        return new Row(source, header, first, Arrays.copyOf(marks, 4 * count));
    }

    /** Reads the fields up to the end of a line, and tells whether the row goes on. */
    private boolean readLine(int end) {
        boolean continues = count > 0;
        for (skipBlanks(end); at < end; skipBlanks(end)) {
            if (source.charAt(at) == '$' && count == 0) {
                return false;
            }
            int start = at;
            while (at < end && source.charAt(at) != '=' && !isBlank(at)) {
                at++;
            }
            boolean isField = at < end && source.charAt(at) == '=';
            continues = !isField && at == start + 1 && source.charAt(start) == '_';
            if (isField) {
                readValue(start, end);
            } else if (!continues && !followsNotes()) {
                throw new Refusal(
                        line, text("row.noValue", table.name(), source.substring(start, Math.min(at, start + 40))));
            }
        }
        return continues;
    }

    /** SAP2000 does not escape a quote in free text, so the rest of such a text looks like stray words. */
    private boolean followsNotes() {
        return count > 0 && source.startsWith("Notes=", marks[4 * count - 4]);
    }

    private void readValue(int start, int end) {
        if (count == MOST_FIELDS) {
            throw new Refusal(line, text("row.tooLong", table.name(), MOST_FIELDS));
        }
        int mark = 4 * count++;
        marks[mark] = start;
        marks[mark + 1] = at++;
        boolean quoted = at < end && source.charAt(at) == '"';
        marks[mark + 2] = quoted ? ++at : at;
        while (at < end && !(quoted ? source.charAt(at) == '"' && isBlank(at + 1) : isBlank(at))) {
            at++;
        }
        if (quoted && at == end) {
            throw new Refusal(line, text("row.openQuote", table.name()));
        }
        marks[mark + 3] = quoted ? at++ : at;
    }

    private void skipBlanks(int end) {
        while (at < end && isBlank(at)) {
            at++;
        }
    }

    private boolean isBlank(int index) {
        char c = source.charAt(index);
        return c <= ' ' || c == '\u00A0';
    }

    private boolean matchesHeader() {
        if (header.size() != count) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            String field = header.field(i);
            if (field.length() != marks[4 * i + 1] - marks[4 * i] || !source.startsWith(field, marks[4 * i])) {
                return false;
            }
        }
        return true;
    }

    private Header newHeader(int rowLine) {
        String[] fields = new String[count];
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < count; i++) {
            fields[i] = source.substring(marks[4 * i], marks[4 * i + 1]);
            if (!seen.add(fields[i].toLowerCase(Locale.ROOT))) {
                throw new Refusal(rowLine, text("row.fieldTwice", table.name(), fields[i]));
            }
        }
        return new Header(table.name(), fields, inert);
    }
}
