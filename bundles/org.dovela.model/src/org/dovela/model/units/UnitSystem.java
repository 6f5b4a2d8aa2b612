package org.dovela.model.units;

import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;
import org.dovela.model.ForceUnit;
import org.dovela.model.LengthUnit;
import org.dovela.model.Model;
import org.dovela.model.TemperatureUnit;
import org.dovela.model.Units;

/** A force, a length and a temperature unit, and the units of every measure that follow from them. */
public final class UnitSystem {
    /** Kilonewtons, metres and degrees Celsius. */
    public static final UnitSystem SI = new UnitSystem(ForceUnit.KILONEWTON, LengthUnit.METRE, TemperatureUnit.CELSIUS);

    private final Map<Measure, Unit> plain = new EnumMap<>(Measure.class);
    private final Map<Measure, Unit> display = new EnumMap<>(Measure.class);

    /** The system of the given base units. */
    public UnitSystem(ForceUnit force, LengthUnit length, TemperatureUnit temperature) {
        for (Measure measure : Measure.values()) {
            plain.put(measure, derived(measure, force.getLiteral(), length.getLiteral(), temperature.getLiteral()));
        }
        display.putAll(plain);
        String small = switch (force) {
            case KIP, POUND_FORCE -> "in";
            case KILOGRAM_FORCE, TONNE_FORCE -> "cm";
            case NEWTON, KILONEWTON, MEGANEWTON -> "mm";
        };
        for (Measure measure : Measure.values()) {
            if (measure != Measure.LENGTH
                    && measure != Measure.PLAN_AREA
                    && measure.dimension().force() == 0
                    && measure.dimension().time() == 0
                    && measure.dimension().length() > 0) {
                display.put(measure, derived(measure, "", small, ""));
            }
        }
        display.put(Measure.AREA_PER_LENGTH, Unit.of(small + "2/" + (small.equals("in") ? "ft" : "m")));
        display.put(
                Measure.STRESS,
                Unit.of(
                        switch (small) {
                            case "in" -> "ksi";
                            case "cm" -> "kgf/cm2";
                            default -> "MPa";
                        }));
    }

    /** The units that a model states, or {@link #SI}. */
    public static UnitSystem of(Model model) {
        Units units = model.getUnits();
        return units == null ? SI : new UnitSystem(units.getForce(), units.getLength(), units.getTemperature());
    }

    private static Unit derived(Measure measure, String force, String length, String temperature) {
        return measure == Measure.NUMBER
                ? Unit.ONE
                : Unit.of(
                        switch (measure) {
                            case ANGLE -> "deg";
                            case ROTATION -> "rad";
                            case FREQUENCY -> "Hz";
                            case AREA_PER_LENGTH -> length + "2/" + length;
                            case MOMENT_PER_LENGTH -> force + "·" + length + "/" + length;
                            case ROTATIONAL_STIFFNESS -> force + "·" + length + "/rad";
                            default -> product(measure.dimension(), force, length, "°" + temperature, "s");
                        });
    }

    private static String product(Dimension dimension, String... bases) {
        int[] powers = {dimension.force(), dimension.length(), dimension.temperature(), dimension.time()};
        var above = new StringJoiner("·").setEmptyValue("1");
        var below = new StringBuilder();
        for (int i = 0; i < powers.length; i++) {
            String term = Math.abs(powers[i]) == 1 ? bases[i] : bases[i] + Math.abs(powers[i]);
            if (powers[i] > 0) {
                above.add(term);
            } else if (powers[i] < 0) {
                below.append('/').append(term);
            }
        }
        return above.toString() + below;
    }

    /** The unit of a number written without one: a product of the base units. */
    public Unit plain(Measure measure) {
        return plain.get(measure);
    }

    /** The unit that engineers who use this system read the measure in, such as MPa beside kN and m. */
    public Unit display(Measure measure) {
        return display.get(measure);
    }

    /** An SI value in its display unit, with the symbol. Under a micronewton, a force is only rounding. */
    public String format(double value, Measure measure) {
        return display(measure)
                .format(
                        measure.dimension().force() == 1 && measure.dimension().time() == 0 && Math.abs(value) < 1e-6
                                ? 0
                                : value);
    }
}
