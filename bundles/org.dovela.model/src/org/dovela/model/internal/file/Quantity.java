package org.dovela.model.internal.file;

import static org.dovela.model.internal.Texts.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dovela.model.units.Measure;
import org.dovela.model.units.Unit;
import org.dovela.model.units.UnitSystem;

/**
 * A number and the unit written after it, as in {@code "21 MPa"}.
 *
 * @param symbol empty where no unit is written
 */
record Quantity(double amount, String symbol) {
    private static final Pattern FORM =
            Pattern.compile("([-+]?(?:\\d++(?:[.,]\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d++)?)\\s*+(.{0,40})");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    static Quantity of(Json value) throws BadValueException {
        if (value instanceof Json.Numeral number) {
            return finite(
                    number.digits().contains("INF") ? Double.NaN : Double.parseDouble(number.digits()), "", value);
        }
        Matcher form = FORM.matcher(
                value instanceof Json.Quoted quoted
                        ? quoted.value().replace('\u00A0', ' ').strip()
                        : "");
        if (!form.matches()) {
            throw new BadValueException(text("read.notANumber", ModelReader.excerpt(value)));
        }
        if (MAYBE_THOUSANDS.matcher(form.group(1)).matches()) {
            throw new BadValueException(text("read.ambiguousComma", form.group(1)));
        }
        return finite(Double.parseDouble(form.group(1).replace(',', '.')), form.group(2), value);
    }

    private static Quantity finite(double amount, String symbol, Json source) throws BadValueException {
        if (!Double.isFinite(amount)) {
            throw new BadValueException(text("read.notANumber", ModelReader.excerpt(source)));
        }
        return new Quantity(amount, symbol);
    }

    /** The unit that is written, which has to fit the measure, or else the file's. */
    Unit unit(Measure measure, UnitSystem units) throws BadValueException {
        if (symbol.isEmpty()) {
            return units.plain(measure);
        }
        Unit unit = Unit.parse(symbol).orElseThrow(() -> new BadValueException(text("read.unknownUnit", symbol)));
        if (!unit.measures(measure)) {
            throw new BadValueException(
                    measure == Measure.NUMBER
                            ? text("read.noUnitExpected", symbol)
                            : text(
                                    "read.wrongUnit",
                                    symbol,
                                    units.display(measure).symbol()));
        }
        return unit;
    }

    /** The shortest digits that read back as exactly this value, or the nearest where none do. */
    static String digits(double value, DoubleUnaryOperator toSi, double amount) {
        BigDecimal exact = BigDecimal.valueOf(amount);
        for (int figures = 14; figures <= 17; figures++) {
            BigDecimal rounded = exact.round(new MathContext(figures));
            if (toSi.applyAsDouble(rounded.doubleValue()) == value) {
                return spell(rounded);
            }
        }
        for (double neighbour : new double[] {Math.nextUp(amount), Math.nextDown(amount)}) {
            if (toSi.applyAsDouble(neighbour) == value) {
                return spell(BigDecimal.valueOf(neighbour));
            }
        }
        // Spell what this will read back as, so that a second save writes the same.
        return digits(toSi.applyAsDouble(amount), toSi, amount);
    }

    private static String spell(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return exponent >= -4 && exponent < 12
                ? bare.toPlainString()
                : bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
