package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;

/** One row of a table. It remembers which of its fields have been asked for. */
final class Row {

    private static final Set<String> NEUTRAL =
            Set.of("", "no", "none", "default", "n.a.", "program determined", "prog det");

    private final String source;
    private final Header header;
    private final int line;
    private final int[] marks;
    private final boolean[] asked;

    Row(String source, Header header, int line, int[] marks) {
        this.source = source;
        this.header = header;
        this.line = line;
        this.marks = marks;
        asked = new boolean[header.size()];
    }

    int line() {
        return line;
    }

    boolean has(String field) {
        int column = header.column(field);
        return column >= 0 && marks[4 * column + 3] > marks[4 * column + 2];
    }

    /** The first of some spellings of a field that the row has; the last where it has none. */
    String spelling(String... fields) {
        for (String field : fields) {
            if (has(field)) {
                return field;
            }
        }
        return fields[fields.length - 1];
    }

    String word(String field) {
        if (!has(field)) {
            throw refusal(text("row.missing", field));
        }
        int column = header.column(field);
        asked[column] = true;
        return value(column);
    }

    String word(String field, String fallback) {
        return has(field) ? word(field) : fallback;
    }

    /** A word in lower case and without spaces, to compare with those that SAP2000 writes. */
    String key(String field, String fallback) {
        return word(field, fallback).toLowerCase(Locale.ROOT).replace(" ", "");
    }

    /** Refuses the field unless it is absent or has one of the given keys. */
    void require(String field, String... keys) {
        if (has(field) && !Arrays.asList(keys).contains(key(field, ""))) {
            throw unsupported(field);
        }
    }

    boolean yes(String field, boolean fallback) {
        return switch (key(field, fallback ? "yes" : "no")) {
            case "yes", "true" -> true;
            case "no", "false" -> false;
            default -> throw refusal(text("row.notYesOrNo", field, word(field)));
        };
    }

    double number(String field) {
        String digits = word(field);
        double number = parse(digits);
        if (!Double.isFinite(number)) {
            throw refusal(text("row.notANumber", field, digits));
        }
        return number;
    }

    double number(String field, double fallback) {
        return has(field) ? number(field) : fallback;
    }

    private static double parse(String digits) {
        return Ledger.number(digits);
    }

    private String value(int column) {
        return source.substring(marks[4 * column + 2], marks[4 * column + 3]);
    }

    /** Says that the rest of the row cannot change a result. */
    void ignoreRest() {
        Arrays.fill(asked, true);
    }

    void forEachUnasked(BiConsumer<Row, String> visitor) {
        for (int column = 0; column < asked.length; column++) {
            if (!asked[column] && !header.isInert(column) && !isNeutral(header.field(column), value(column))) {
                visitor.accept(this, header.field(column));
            }
        }
    }

    private static boolean isNeutral(String field, String value) {
        String name = field.toLowerCase(Locale.ROOT);
        double neutral = name.endsWith("mod") || name.endsWith("modifier") ? 1 : 0;
        return NEUTRAL.contains(value.toLowerCase(Locale.ROOT)) || parse(value) == neutral;
    }

    Refusal unsupported(String field) {
        return new Refusal(
                line,
                inTable(text("row.unsupported", field, word(field, ""), header.field(0), value(0))),
                field + "=" + word(field, ""));
    }

    Refusal refusal(Text cause) {
        return new Refusal(line, inTable(cause));
    }

    Problem warning(Text cause) {
        return Problem.at(line, inTable(cause));
    }

    private Text inTable(Text cause) {
        return text("row.inTable", header.table(), cause);
    }
}
