package org.dovela.io.etabs;

import static org.dovela.io.etabs.Texts.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.io.foreign.Refusal;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;

/**
 * One line of the file.
 *
 * @param words all that follow its keyword; a quoted one keeps its opening quote
 * @param heading the comment that it stands under
 */
record Entry(String keyword, List<String> words, int line, UnitSystem units, String heading) {
    String word(int index) {
        if (index >= words.size()) {
            throw new Refusal(line, text("entry.short", keyword));
        }
        return words.get(index).startsWith("\"") ? words.get(index).substring(1) : words.get(index);
    }

    /** What the names at its start are looked up by, since ETABS ignores letter case. */
    String key(int names) {
        return keyOf(IntStream.range(0, names).mapToObj(this::word).toArray(String[]::new));
    }

    static String keyOf(String... names) {
        return String.join("\n", names).toLowerCase(Locale.ROOT);
    }

    double number(int index) {
        return number(word(index));
    }

    double number(String digits) {
        double value = Ledger.number(digits);
        if (!Double.isFinite(value)) {
            throw new Refusal(line, text("entry.number", keyword, digits));
        }
        return value;
    }

    int count(int index) {
        double value = number(index);
        if (value != Math.rint(value)) {
            throw new Refusal(line, text("entry.count", keyword, word(index)));
        }
        return (int) value;
    }

    double quantity(int index, Measure measure) {
        return units.plain(measure).toSi(number(index));
    }

    /** The pairs that follow some names. */
    Fields fields(int names) {
        return new Fields(this, names).with(this);
    }
}
