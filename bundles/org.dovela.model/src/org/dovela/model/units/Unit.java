package org.dovela.model.units;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dovela.model.text.Numbers;
import org.eclipse.jdt.annotation.Nullable;

/** A unit of measurement, such as {@code kN*m} or {@code kgf/cm2}. */
public final class Unit {
    /** Standard gravity in m/s², which defines the kilogram-force. */
    public static final double GRAVITY = 9.80665;

    /** The unit of a pure number. */
    public static final Unit ONE = new Unit("", 1, Dimension.NONE);

    private static final double POUND = 0.45359237 * GRAVITY;
    private static final double INCH = 0.0254;
    private static final double FOOT = 0.3048;
    private static final Pattern POWER = Pattern.compile("([\\p{L}°]+)(?:\\^?([1-9])|([²³⁴⁶]))?");
    private static final Pattern PRODUCT = Pattern.compile("[*·.\\- ]+");
    private static final Map<String, Unit> NAMED = new HashMap<>();

    static {
        define(Measure.FORCE, "N kN MN kgf tonf tf", 1, 1e3, 1e6, GRAVITY, 1e3 * GRAVITY, 1e3 * GRAVITY);
        define(Measure.FORCE, "lbf lb kip kips", POUND, POUND, 1e3 * POUND, 1e3 * POUND);
        define(Measure.LENGTH, "km m cm mm ft in", 1e3, 1, 0.01, 0.001, FOOT, INCH);
        define(Measure.STRESS, "Pa kPa MPa GPa", 1, 1e3, 1e6, 1e9);
        define(Measure.STRESS, "psi ksi", POUND / (INCH * INCH), 1e3 * POUND / (INCH * INCH));
        define(Measure.STRESS, "psf ksf", POUND / (FOOT * FOOT), 1e3 * POUND / (FOOT * FOOT));
        define(Measure.FORCE_PER_LENGTH, "plf klf", POUND / FOOT, 1e3 * POUND / FOOT);
        define(Measure.UNIT_WEIGHT, "pcf", POUND / (FOOT * FOOT * FOOT));
        define(Measure.TEMPERATURE, "C °C K F °F", 1, 1, 1, 5.0 / 9, 5.0 / 9);
        define(Measure.ANGLE, "rad deg °", 1, Math.PI / 180, Math.PI / 180);
        define(new Dimension(1, -1, 0, 2), "kg t", 1, 1e3);
        define(new Dimension(0, 0, 0, 1), "s h", 1, 3600);
        define(Measure.FREQUENCY, "Hz", 1);
    }

    private final String symbol;
    private final double factor;
    private final Dimension dimension;

    private Unit(String symbol, double factor, Dimension dimension) {
        this.symbol = symbol;
        this.factor = factor;
        this.dimension = dimension;
    }

    private static void define(Measure measure, String symbols, double... factors) {
        define(measure.dimension(), symbols, factors);
    }

    private static void define(Dimension dimension, String symbols, double... factors) {
        String[] names = symbols.split(" ");
        for (int i = 0; i < names.length; i++) {
            var unit = new Unit(names[i], factors[i], dimension);
            NAMED.put(names[i], unit);
            // Any letter case is taken (KN, Mpa), except where it would turn a millinewton into a meganewton.
            if (names[i].length() > 1 && !names[i].equals("MN")) {
                NAMED.put(names[i].toLowerCase(Locale.ROOT), unit);
            }
        }
    }

    /** Reads a product of units with powers; everything after a slash divides. Empty if it is not a unit. */
    public static Optional<Unit> parse(String symbol) {
        double factor = 1;
        Dimension dimension = Dimension.NONE;
        String[] parts = symbol.split("/", -1);
        for (int part = 0; part < parts.length; part++) {
            if (part == 0
                    && parts.length > 1
                    && (parts[0].isBlank() || parts[0].strip().equals("1"))) {
                continue;
            }
            for (String term : PRODUCT.split(parts[part].strip())) {
                Matcher matcher = POWER.matcher(term);
                Unit named = matcher.matches() ? named(matcher.group(1)) : null;
                if (named == null) {
                    return Optional.empty();
                }
                int power = part == 0 ? power(matcher) : -power(matcher);
                factor *= Math.pow(named.factor, power);
                dimension = dimension.times(named.dimension, power);
            }
        }
        return Optional.of(new Unit(symbol, factor, dimension));
    }

    /** A unit that the program itself spells. */
    public static Unit of(String symbol) {
        return parse(symbol).orElseThrow(() -> new IllegalArgumentException("Not a unit: " + symbol));
    }

    private static @Nullable Unit named(String name) {
        return NAMED.get(NAMED.containsKey(name) || name.length() == 1 ? name : name.toLowerCase(Locale.ROOT));
    }

    private static int power(Matcher term) {
        if (term.group(3) != null) {
            return "  ²³⁴ ⁶".indexOf(term.group(3));
        }
        return term.group(2) == null ? 1 : Integer.parseInt(term.group(2));
    }

    /** The unit as it was spelled. */
    public String symbol() {
        return symbol;
    }

    /** Whether a quantity of the given measure can be stated in this unit. */
    public boolean measures(Measure measure) {
        return measure == Measure.NUMBER ? this == ONE : dimension.equals(measure.dimension());
    }

    /** The SI value of so many of this unit. */
    public double toSi(double amount) {
        return amount * factor;
    }

    /** How many of this unit an SI value is. */
    public double fromSi(double value) {
        return value / factor;
    }

    /** The symbol with its powers raised, for display. */
    public String label() {
        return symbol.replace("deg", "°")
                .replace('2', '²')
                .replace('3', '³')
                .replace('4', '⁴')
                .replace('6', '⁶');
    }

    /** An SI value in this unit, to four figures and with the symbol. */
    public String format(double value) {
        return (Numbers.significant(fromSi(value)) + (symbol.equals("deg") ? "" : " ") + label()).strip();
    }
}
