package org.dovela.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.design.record.Formula;
import org.dovela.design.record.Line;
import org.dovela.model.units.UnitSystem;

/**
 * A step of a working, ready to be typeset.
 *
 * @param sides its symbol, its formula and its substitution, but for any that only repeats the result
 */
public record Equation(List<Formula> sides, String result, String clause) {
    /** A step, in some units. */
    public static Equation of(Line.Step step, UnitSystem units) {
        String result = units.format(step.result().value(), step.result().measure());
        List<Formula> sides = new ArrayList<>(List.of(new Formula.Symbol(step.symbol())));
        if (!step.formula().isEmpty()) {
            Stream.of(step.typeset(), step.typeset(units))
                    .distinct()
                    .filter(side -> !side.equals(new Formula.Literal(result)))
                    .forEach(sides::add);
        }
        return new Equation(List.copyOf(sides), result, step.clause());
    }

    /** Whether it only states a value. */
    public boolean isGiven() {
        return sides.size() == 1;
    }

    /** The parts of a formula between which a line may break. */
    public static Stream<Formula> parts(Formula formula) {
        return switch (formula) {
            case Formula.Row(List<Formula> parts) -> parts.stream().flatMap(Equation::parts);
            case Formula.Bracket(Formula.Row inside, boolean bars)
            when !bars -> between("(", inside, ")").flatMap(Equation::parts);
            default -> Stream.of(formula);
        };
    }

    /** The parts of a formula side by side, for where it cannot be stacked. A symbol, a literal or a power is one part. */
    public static Stream<Formula> flattened(Formula formula) {
        return switch (formula) {
            case Formula.Fraction(Formula over, Formula under) ->
                Stream.of(grouped(over), Stream.<Formula>of(new Formula.Literal(" / ")), grouped(under))
                        .flatMap(parts -> parts);
            case Formula.Root(Formula of) -> between("√(", of, ")");
            case Formula.Bracket(Formula inside, boolean bars) -> between(bars ? "|" : "(", inside, bars ? "|" : ")");
            case Formula.Row(List<Formula> parts) ->
                IntStream.range(0, parts.size())
                        .boxed()
                        // A factor after a fraction must not read as part of its divisor.
                        .flatMap(k -> parts.get(k) instanceof Formula.Fraction
                                        && k + 1 < parts.size()
                                        && isTimes(parts.get(k + 1))
                                ? between("(", parts.get(k), ")")
                                : Stream.of(parts.get(k)));
            default -> Stream.of(formula);
        };
    }

    private static boolean isTimes(Formula part) {
        return part instanceof Formula.Literal(String text) && List.of("·", "×").contains(text.strip());
    }

    /** A value with a unit or a power of ten is a product too. */
    private static Stream<Formula> grouped(Formula part) {
        return part instanceof Formula.Row
                        || part instanceof Formula.Fraction
                        || part instanceof Formula.Literal(String text) && (text.contains(" ") || text.contains("×"))
                ? between("(", part, ")")
                : Stream.of(part);
    }

    private static Stream<Formula> between(String open, Formula inside, String close) {
        return Stream.of(new Formula.Literal(open), inside, new Formula.Literal(close));
    }
}
