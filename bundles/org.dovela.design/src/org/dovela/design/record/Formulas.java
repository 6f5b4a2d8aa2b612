package org.dovela.design.record;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dovela.model.text.Numbers;
import org.dovela.model.units.UnitSystem;

/** Prints the formulas of a working. */
final class Formulas {
    /** A symbol starts with a letter. A function is told from one by its bracket. */
    private static final Pattern SYMBOL =
            Pattern.compile("(?<![\\p{L}\\d_'√])(?!π|(?<=\\d )(mm|MPa)\\b)√?\\p{L}[\\p{L}\\d_']*+(?!\\()");

    private static final Pattern STEM = Pattern.compile("^[√φΣ]?\\p{L}'?");

    private static final Pattern SMALL_POWER = Pattern.compile("\\^(\\d)(?![\\d.])");

    /** A code has a few hundred formulas, and a large model records each of them thousands of times. */
    private static final Map<String, Parsed> PARSED = new ConcurrentHashMap<>();

    private static final int MOST_KEPT = 5000;

    /** @param between what is printed before each symbol, and after the last */
    private record Parsed(List<String> symbols, List<String> between, String symbolic) {}

    private Formulas() {}

    private static Parsed parsed(String formula) {
        if (PARSED.size() > MOST_KEPT) {
            PARSED.clear();
        }
        return PARSED.computeIfAbsent(
                formula,
                _ -> new Parsed(
                        SYMBOL.matcher(formula)
                                .results()
                                .map(MatchResult::group)
                                .toList(),
                        Stream.of(SYMBOL.split(formula, -1))
                                .map(part -> typeset(part).replace("*", " × "))
                                .toList(),
                        typeset(formula).replace("*", "·")));
    }

    static List<String> symbols(String formula) {
        return parsed(formula).symbols;
    }

    static String stem(String symbol) {
        return STEM.matcher(symbol)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse(symbol);
    }

    static String symbolic(String formula) {
        return parsed(formula).symbolic;
    }

    static String substituted(String formula, Map<String, Quantity> operands, UnitSystem units) {
        Parsed parsed = parsed(formula);
        var text = new StringBuilder(parsed.between.getFirst());
        for (int k = 0; k < parsed.symbols.size(); k++) {
            Quantity operand = operands.get(parsed.symbols.get(k));
            String shown = units.format(operand.value(), operand.measure());
            String after = parsed.between.get(k + 1);
            boolean raised = !after.isEmpty() && "^⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(after.charAt(0)) >= 0;
            boolean bracket = shown.startsWith("-") || raised && (shown.contains(" ") || shown.contains("×"));
            text.append(bracket ? "(" + shown + ")" : shown).append(after);
        }
        return text.toString();
    }

    private static String typeset(String formula) {
        return SMALL_POWER
                .matcher(formula)
                .replaceAll(power -> Numbers.superscript(Integer.parseInt(power.group(1))))
                .replace("sqrt(", "√(")
                .replace(" - ", " − ");
    }
}
