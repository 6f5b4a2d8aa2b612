package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.dovela.model.io.foreign.Refusal;

/** The tables of a file. A table's rows are parsed only when it is read. */
final class Tables {
    private static final String START = "TABLE:";
    private static final String END = "END TABLE DATA";

    /** Where a table's rows are in the text. A name may come more than once. */
    record Table(String name, int line, int from, int to) {}

    private final String source;
    private BiPredicate<Row, Refusal> excuse = (_, _) -> false;
    private final Map<String, List<Table>> unread = new LinkedHashMap<>();

    Tables(String text) {
        source = text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text;
        Table open = null;
        int line = 0;
        for (int at = 0; at < source.length(); ) {
            line++;
            int next = source.indexOf('\n', at) + 1;
            next = next == 0 ? source.length() : next;
            int first = skipBlanks(at, next);
            boolean ends = source.regionMatches(true, first, END, 0, END.length());
            if (ends || source.regionMatches(true, first, START, 0, START.length())) {
                if (open != null) {
                    unread.computeIfAbsent(open.name, _ -> new ArrayList<>())
                            .add(new Table(open.name, open.line, open.from, at));
                }
                if (ends) {
                    requireNoMoreTables(next, line);
                    return;
                }
                open = new Table(name(source.substring(first + START.length(), next)), line, next, next);
            }
            at = next;
        }
        throw new Refusal(Math.max(1, line), text(open == null ? "file.noTables" : "file.truncated"));
    }

    private int skipBlanks(int from, int to) {
        int at = from;
        // It stops on the line's last character, so that a blank line is not taken for the one after it.
        while (at < to - 1 && source.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    private void requireNoMoreTables(int from, int line) {
        if (source.substring(from).toUpperCase(Locale.ROOT).contains(START)) {
            throw new Refusal(line, text("file.afterEnd"));
        }
    }

    private static String name(String quoted) {
        return quoted.replace('"', ' ').strip().replaceAll("\\s+", " ").toUpperCase(Locale.ROOT);
    }

    /** From now on, a row with something that Dovela lacks does not stop the reading if this takes note of it. */
    void excuse(BiPredicate<Row, Refusal> noted) {
        excuse = noted;
    }

    /** The tables that nothing has read yet. */
    List<Table> unread() {
        return unread.values().stream().flatMap(List::stream).toList();
    }

    /** The names of the unread tables that start with a prefix. */
    List<String> unread(String prefix) {
        return unread.keySet().stream().filter(name -> name.startsWith(prefix)).toList();
    }

    boolean isEmpty(Table table) {
        return source.substring(table.from, table.to)
                .lines()
                .allMatch(line -> line.isBlank() || line.strip().startsWith("$"));
    }

    /**
     * Hands each row of a table to a reader. A field that the reader never asks for, and that has a value other than
     * its neutral one, is refused.
     *
     * @param inert the fields, separated by spaces, that change no result
     */
    void read(String name, String inert, Consumer<Row> reader) {
        read(name, inert, reader, (row, field) -> {
            throw row.unsupported(field);
        });
    }

    /** As above, with what to do about a field that was not asked for. */
    void read(String name, String inert, Consumer<Row> reader, BiConsumer<Row, String> unasked) {
        Set<String> ignored = Set.copyOf(
                List.of((inert + " GUID Notes Color").toLowerCase(Locale.ROOT).split(" ")));
        for (Table table : unread.getOrDefault(name, List.of())) {
            var parser = new RowParser(source, table, ignored);
            for (Row row = parser.next(); row != null; row = parser.next()) {
                try {
                    reader.accept(row);
                    row.forEachUnasked(unasked);
                } catch (Refusal refusal) {
                    if (refusal.lacking().isEmpty() || !excuse.test(row, refusal)) {
                        throw refusal;
                    }
                }
            }
        }
        unread.remove(name);
    }
}
