package org.dovela.io.etabs;

import static java.lang.Math.max;
import static org.dovela.io.etabs.Texts.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dovela.model.Units;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.units.UnitSystem;

/** The lines of a file by keyword. Each kind is taken once, and what is left at the end is accounted for. */
final class Script {
    private final Map<String, List<Entry>> entries = new LinkedHashMap<>();
    private Optional<Units> shown = Optional.empty();
    private UnitSystem units = UnitSystem.SI;
    private String heading = "";

    Script(String source) {
        int number = 0;
        boolean inLog = false;
        boolean whole = false;
        for (Iterator<String> lines = source.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().strip();
            number++;
            if (line.equalsIgnoreCase("END") && !inLog || line.equalsIgnoreCase("$ END OF MODEL FILE")) {
                whole = true;
                break;
            } else if (line.equalsIgnoreCase(inLog ? "ENDCOMMENTS" : "STARTCOMMENTS")) {
                inLog = !inLog;
            } else if (line.startsWith("$")) {
                heading = line.substring(1).strip().toUpperCase(Locale.ROOT);
            } else if (!inLog && !line.isEmpty()) {
                add(words(line), number);
            }
        }
        if (shown.isEmpty() || !whole) {
            throw new Refusal(max(1, number), text(shown.isEmpty() ? "file.noUnits" : "file.cutShort"));
        }
    }

    /** A quote may be followed by the next word with no space. */
    private static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < line.length()) {
            int end = at + 1;
            if (line.charAt(at) == '"') {
                while (end < line.length() && (line.charAt(end) != '"' || line.startsWith("\"\"", end))) {
                    end += line.charAt(end) == '"' ? 2 : 1;
                }
                words.add("\"" + line.substring(at + 1, end++).replace("\"\"", "\""));
            } else if (!Character.isWhitespace(line.charAt(at))) {
                while (end < line.length() && !Character.isWhitespace(line.charAt(end))) {
                    end++;
                }
                words.add(line.substring(at, end));
            }
            at = end;
        }
        return words;
    }

    private void add(List<String> words, int line) {
        var entry = new Entry(
                words.getFirst().toUpperCase(Locale.ROOT), words.subList(1, words.size()), line, units, heading);
        if (entry.keyword().equals("UNITS")) {
            String degrees =
                    entry.words().size() > 2 ? entry.word(2) : entry.word(1).matches("(?i)in|ft") ? "F" : "C";
            Units named = Ledger.units(entry.word(0), entry.word(1), degrees)
                    .orElseThrow(() -> new Refusal(
                            line,
                            text("entry.unsupported", "UNITS", entry.word(0) + " " + entry.word(1) + " " + degrees)));
            units = new UnitSystem(named.getForce(), named.getLength(), named.getTemperature());
            shown = shown.or(() -> Optional.of(named));
        } else {
            entries.computeIfAbsent(entry.keyword(), _ -> new ArrayList<>()).add(entry);
        }
    }

    Units units() {
        return shown.orElseThrow();
    }

    List<Entry> take(String keyword) {
        return Objects.requireNonNullElse(entries.remove(keyword), List.of());
    }

    /** The objects of a kind by {@link Entry#key}, each with the pairs of all its lines. */
    Map<String, Fields> objects(String keyword, int names) {
        Map<String, Fields> objects = new LinkedHashMap<>();
        take(keyword)
                .forEach(entry -> objects.computeIfAbsent(entry.key(names), _ -> new Fields(entry, names))
                        .with(entry));
        return objects;
    }

    /** The objects of a kind that have one line each, by name. */
    Map<String, Entry> singles(String keyword) {
        Map<String, Entry> named = new LinkedHashMap<>();
        for (Entry entry : take(keyword)) {
            if (named.put(entry.key(1), entry) != null) {
                throw new Refusal(entry.line(), text("name.duplicate", keyword, entry.word(0)));
            }
        }
        return named;
    }

    /** The first line of each kind that nothing took. */
    List<Entry> left() {
        return entries.values().stream().map(List::getFirst).toList();
    }
}
