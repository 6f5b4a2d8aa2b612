package org.dovela.design.record;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the text of a formula into its structure. */
final class FormulaParser {
    private static final Pattern TOKEN = Pattern.compile("\\d+(\\.\\d+)?( mm\\b| MPa\\b)?|√?\\p{L}[\\p{L}\\d_']*|\\S");

    private final Deque<String> tokens;
    private final Function<String, Formula> symbols;
    private final String times;

    /**
     * @param symbols what stands for each symbol
     * @param times the sign of a product
     */
    FormulaParser(String formula, Function<String, Formula> symbols, String times) {
        tokens = TOKEN.matcher(formula)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayDeque::new));
        this.symbols = symbols;
        this.times = times;
    }

    private boolean takes(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private static Formula row(List<Formula> parts) {
        return parts.size() == 1 ? parts.getFirst() : new Formula.Row(List.copyOf(parts));
    }

    /** A bar or a raised position groups a part by itself. */
    private static Formula bare(Formula part) {
        return part instanceof Formula.Bracket(Formula inside, boolean bars) && !bars ? inside : part;
    }

    Formula sum() {
        List<Formula> parts = new ArrayList<>(List.of(product()));
        while ("+".equals(tokens.peek()) || "-".equals(tokens.peek()) || ",".equals(tokens.peek())) {
            parts.add(new Formula.Literal(
                    switch (tokens.pop()) {
                        case "+" -> " + ";
                        case "-" -> " − ";
                        default -> ", ";
                    }));
            parts.add(product());
        }
        return row(parts);
    }

    private Formula product() {
        List<Formula> parts = new ArrayList<>(List.of(power()));
        while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
            if (tokens.pop().equals("*")) {
                parts.add(new Formula.Literal(times));
                parts.add(power());
            } else {
                parts = new ArrayList<>(List.of(new Formula.Fraction(bare(row(parts)), bare(power()))));
            }
        }
        return row(parts);
    }

    private Formula power() {
        if (takes("-")) {
            return row(List.of(new Formula.Literal("−"), power()));
        }
        Formula base = atom();
        if (!takes("^")) {
            return base;
        }
        boolean compound = base instanceof Formula.Literal(String text)
                && (text.contains(" ") || text.contains("°") || text.contains("×"));
        return new Formula.Power(compound ? new Formula.Bracket(base, false) : base, bare(power()));
    }

    private Formula atom() {
        String token = tokens.isEmpty() ? "0" : tokens.pop();
        if (token.equals("(") || takes("(")) {
            Formula inside = sum();
            takes(")");
            return switch (token) {
                case "(" -> new Formula.Bracket(inside, false);
                case "abs" -> new Formula.Bracket(inside, true);
                case "sqrt" -> new Formula.Root(inside);
                default -> row(List.of(new Formula.Literal(token), new Formula.Bracket(inside, false)));
            };
        }
        return Character.isDigit(token.charAt(0)) || token.equals("π")
                ? new Formula.Literal(token)
                : symbols.apply(token);
    }
}
