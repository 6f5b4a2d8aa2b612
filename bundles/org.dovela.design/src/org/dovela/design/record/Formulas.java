package org.dovela.design.record;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.dovela.model.text.Numbers;
import org.dovela.model.units.UnitSystem;

/** Prints the formulas of a working. */
final class Formulas {
    /** A symbol starts with a letter. A function is told from one by its bracket. */
    private static final Pattern SYMBOL = Pattern.compile("(?<![\\p{L}\\d_'√])(?!π|(?<=\\d )(mm|MPa)\\b)√?\\p{L}[\\p{L}\\d_']*+(?!\\()");

    private static final Pattern STEM = Pattern.compile("^[√φΣ]?\\p{L}'?");

    private static final Pattern SMALL_POWER = Pattern.compile("\\^(\\d)(?![\\d.])");

    private Formulas() {}

    static List<String> symbols(String formula) {
        return SYMBOL.matcher(formula).results().map(found -> found.group()).toList();
    }

    static String stem(String symbol) {
        return STEM.matcher(symbol)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse(symbol);
    }

    static String symbolic(String formula) {
        return typeset(formula).replace("*", "·");
    }

    static String substituted(String formula, Map<String, Quantity> operands, UnitSystem units) {
        return typeset(SYMBOL.matcher(formula).replaceAll(found -> {
                    Quantity operand = operands.get(found.group());
                    String shown = units.format(operand.value(), operand.measure());
                    boolean compound = shown.contains(" ") || shown.contains("×");
                    boolean bracket = shown.startsWith("-") || compound && formula.startsWith("^", found.end());
                    return bracket ? "(" + shown + ")" : shown;
                }))
                .replace("*", " × ");
    }

    private static String typeset(String formula) {
        return SMALL_POWER
                .matcher(formula)
                .replaceAll(power -> Numbers.superscript(Integer.parseInt(power.group(1))))
                .replace("sqrt(", "√(")
                .replace(" - ", " − ");
    }
}
