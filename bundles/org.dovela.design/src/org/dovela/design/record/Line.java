package org.dovela.design.record;

import java.util.Map;
import java.util.function.Supplier;
import org.dovela.model.text.Text;
import org.dovela.model.units.UnitSystem;

/** One line of a check's working. */
public sealed interface Line {
    /** The start of a part of the working. */
    record Heading(Text title) implements Line {}

    /** A decision or an assumption, in words. */
    record Note(Text words) implements Line {}

    /** A figure, which is made only when it is to be shown. */
    record Illustration(Supplier<Figure> figure) implements Line {}

    /**
     * A value and where it came from.
     *
     * @param formula as {@link Working#step} takes it; empty for a value that is given
     * @param operands the value of each symbol in the formula
     * @param clause empty where none applies
     */
    record Step(String symbol, String formula, Map<String, Quantity> operands, Quantity result, String clause)
            implements Line {

        /** The formula as it is printed. */
        public String symbolic() {
            return Formulas.symbolic(formula);
        }

        /** The formula, for typesetting. */
        public Formula typeset() {
            return new FormulaParser(formula, Formula.Symbol::new, "·").sum();
        }

        /** The formula with each symbol replaced by its value and unit, for typesetting. */
        public Formula typeset(UnitSystem units) {
            return new FormulaParser(
                            formula,
                            symbol -> {
                                Quantity operand = operands.get(symbol);
                                var value = new Formula.Literal(units.format(operand.value(), operand.measure()));
                                return operand.value() < 0 ? new Formula.Bracket(value, false) : value;
                            },
                            " × ")
                    .sum();
        }

        /** The formula with each symbol replaced by its value and unit. */
        public String substituted(UnitSystem units) {
            return Formulas.substituted(formula, operands, units);
        }
    }
}
