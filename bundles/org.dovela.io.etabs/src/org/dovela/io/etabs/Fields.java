package org.dovela.io.etabs;

import static org.dovela.io.etabs.Texts.text;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.units.Measure;

/** The pairs of key and value of one object, from all of its lines. It remembers which were asked for. */
final class Fields {
    private record Value(Entry entry, int index) {}

    final Entry first;

    private final int names;
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>();

    Fields(Entry first, int names) {
        this.first = first;
        this.names = names;
    }

    Fields with(Entry entry) {
        for (int k = names; k < entry.words().size(); k++) {
            String word = entry.words().get(k);
            if (Character.isLetter(word.charAt(0))) {
                values.put(word.toUpperCase(Locale.ROOT), new Value(entry, ++k));
            } else if (!word.startsWith("\"")) {
                throw new Refusal(entry.line(), text("entry.stray", entry.keyword(), word));
            }
        }
        return this;
    }

    String name() {
        return IntStream.range(0, names).mapToObj(first::word).collect(Collectors.joining("@"));
    }

    int line() {
        return first.line();
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    /** The first of its keys that matches, since versions spell some differently. */
    Optional<String> find(String pattern) {
        return keys(pattern).stream().findFirst();
    }

    List<String> keys(String pattern) {
        return values.keySet().stream()
                .filter(Pattern.compile(pattern).asMatchPredicate())
                .toList();
    }

    private Value value(String key) {
        asked.add(key);
        Value value = values.get(key);
        if (value == null) {
            throw new Refusal(line(), text("entry.missing", first.keyword() + " " + name(), key));
        }
        return value;
    }

    String word(String key) {
        return value(key).entry.word(value(key).index);
    }

    /** The word after a key's value. */
    String second(String key) {
        return value(key).entry.word(value(key).index + 1);
    }

    /** A word in lower case, without spaces or dashes. */
    String choice(String key, String otherwise) {
        return has(key) ? word(key).toLowerCase(Locale.ROOT).replaceAll("[ _]|-(?!ecc)", "") : otherwise;
    }

    /** The words of a value such as {@code "UX UY"}, in upper case. */
    List<String> list(String key) {
        return has(key)
                ? Stream.of(word(key).toUpperCase(Locale.ROOT).split("\\s+"))
                        .filter(each -> !each.isEmpty())
                        .toList()
                : List.of();
    }

    boolean yes(String key, boolean otherwise) {
        return require(key, otherwise ? "yes" : "no", "yes|no").equals("yes");
    }

    String require(String key, String otherwise, String allowed) {
        String choice = choice(key, otherwise);
        if (!choice.matches(allowed)) {
            throw unsupported(key);
        }
        return choice;
    }

    double number(String key, double otherwise) {
        return has(key) ? quantity(key, Measure.NUMBER) : otherwise;
    }

    double quantity(String key, Measure measure) {
        return value(key).entry.quantity(value(key).index, measure);
    }

    double orZero(String key, Measure measure) {
        return has(key) ? quantity(key, measure) : 0;
    }

    Refusal unsupported(String key) {
        String what = key + " " + word(key);
        return new Refusal(
                value(key).entry.line(), text("entry.unsupported", first.keyword() + " " + name(), what), what);
    }

    /** Refuses a key that nothing asked for, unless it is off or known to change no result. */
    void done(String inert) {
        for (String key : List.copyOf(values.keySet())) {
            if (!asked.contains(key)
                    && !key.matches(inert + "|GUID|NOTES?|COLOR")
                    && !choice(key, "").matches("no|none|0")) {
                throw unsupported(key);
            }
        }
    }
}
