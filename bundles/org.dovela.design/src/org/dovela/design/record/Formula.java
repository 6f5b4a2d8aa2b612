package org.dovela.design.record;

import java.util.List;

/** The structure of a step's formula, for whatever typesets it. */
public sealed interface Formula {

    /** A symbol of the working. What follows its first letter is its subscript. */
    record Symbol(String name) implements Formula {

        /** The letter, with any φ, √ or prime that belongs to it. */
        public String stem() {
            return Formulas.stem(name);
        }

        /** What follows the stem. */
        public String subscript() {
            return name.substring(stem().length());
        }
    }

    /** A number, a value with its unit, an operator or the name of a function, printed upright. */
    record Literal(String text) implements Formula {}

    /** Parts side by side. */
    record Row(List<Formula> parts) implements Formula {}

    /** One part over another. */
    record Fraction(Formula over, Formula under) implements Formula {}

    /** A base and its exponent. */
    record Power(Formula base, Formula exponent) implements Formula {}

    /** A square root. */
    record Root(Formula of) implements Formula {}

    /** A part between round brackets, or between the bars of an absolute value. */
    record Bracket(Formula inside, boolean bars) implements Formula {}
}
