package org.dovela.model.edit;

import static org.dovela.model.edit.Texts.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dovela.model.units.Measure;
import org.dovela.model.units.Unit;
import org.dovela.model.units.UnitSystem;

/** Numbers as they are typed and shown in fields. */
public final class Quantities {
    private static final Pattern FORM =
            Pattern.compile("([-+]?(?:\\d[\\d.,]*+|[.,]\\d++)(?:[eE][-+]?\\d++)?)\\s*+(.*)");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final MathContext FIGURES = new MathContext(10);

    private Quantities() {}

    /** The SI value of a number with a decimal point or comma, in its own unit or else the displayed one. */
    public static double parse(String typed, Measure measure, UnitSystem units) {
        Matcher form =
                FORM.matcher(typed.replace('\u00A0', ' ').replace('−', '-').strip());
        if (!form.matches()
                || form.group(1).chars().filter(c -> c == '.' || c == ',').count() > 1) {
            throw new EditException(text("edit.notANumber", typed));
        }
        // Where the system writes decimal commas, so do its spreadsheets.
        if (MAYBE_THOUSANDS.matcher(form.group(1)).matches() && decimalMark() != ',') {
            throw new EditException(text("edit.ambiguous", typed));
        }
        Unit unit = form.group(2).isEmpty()
                ? units.display(measure)
                : Unit.parse(form.group(2))
                        .filter(stated -> stated.measures(measure))
                        .orElseThrow(() -> new EditException(text(
                                "edit.wrongUnit",
                                form.group(2),
                                units.display(measure).label())));
        double value = unit.toSi(Double.parseDouble(form.group(1).replace(',', '.')));
        if (!Double.isFinite(value)) {
            throw new EditException(text("edit.notANumber", typed));
        }
        return value;
    }

    /** The decimal mark of the system, which a spreadsheet expects. */
    public static char decimalMark() {
        return DecimalFormatSymbols.getInstance(Locale.getDefault(Locale.Category.FORMAT))
                .getDecimalSeparator();
    }

    /** An SI value in its displayed unit, without the symbol. */
    public static String show(double value, Measure measure, UnitSystem units) {
        BigDecimal shown = new BigDecimal(units.display(measure).fromSi(value))
                .round(FIGURES)
                .stripTrailingZeros();
        return shown.scale() < 0 && shown.scale() > -10 ? shown.toPlainString() : shown.toString();
    }
}
