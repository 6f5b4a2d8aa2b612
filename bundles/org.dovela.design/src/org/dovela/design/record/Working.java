package org.dovela.design.record;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;

/**
 * Where a calculation writes what it does. Each method returns the value that it is given, so the code that computes
 * a number is the code that records it. Searches run on {@link #NONE}, which costs nothing.
 */
public final class Working {
    /** Records nothing. */
    public static final Working NONE = new Working(false);

    private final boolean recording;
    private final List<Line> lines = new ArrayList<>();
    private final Map<String, Quantity> values = new HashMap<>();
    private final Set<String> unshown = new HashSet<>();

    /** An empty record. */
    public Working() {
        this(true);
    }

    private Working(boolean recording) {
        this.recording = recording;
    }

    /** Whether anything is kept. */
    public boolean isRecording() {
        return recording;
    }

    /** What has been recorded. */
    public List<Line> lines() {
        return List.copyOf(lines);
    }

    /** Starts a part of the working. */
    public void heading(Text title) {
        if (recording) {
            lines.add(new Line.Heading(title));
        }
    }

    /** Records a decision or an assumption. */
    public void note(Text words) {
        if (recording) {
            lines.add(new Line.Note(words));
        }
    }

    /** Records a figure. */
    public void figure(Supplier<Figure> figure) {
        if (recording) {
            lines.add(new Line.Illustration(figure));
        }
    }

    /** Makes a value known to later formulas. It is shown before the first that uses it, and not otherwise. */
    public double know(String symbol, double value, Measure measure) {
        if (recording && !new Quantity(value, measure).equals(values.put(symbol, new Quantity(value, measure)))) {
            unshown.add(symbol);
        }
        return value;
    }

    /** Records a value that is given rather than computed. */
    public double given(String symbol, double value, Measure measure) {
        return step(symbol, "", value, measure, "");
    }

    /**
     * Records a computed value.
     *
     * @param formula in earlier symbols, numbers (which may be followed by mm or MPa), π, {@code + - * / ^}, brackets,
     *     and {@code sqrt abs min max sin cos tan atan exp ln}
     * @param value in SI units
     * @param clause the clause or equation of the code, or empty
     */
    public double step(String symbol, String formula, double value, Measure measure, String clause) {
        if (recording) {
            Map<String, Quantity> operands = new HashMap<>();
            for (String operand : Formulas.symbols(formula)) {
                operands.put(operand, show(operand, formula));
            }
            var result = new Quantity(value, measure);
            values.put(symbol, result);
            unshown.remove(symbol);
            lines.add(new Line.Step(symbol, formula, Map.copyOf(operands), result, clause));
        }
        return value;
    }

    private Quantity show(String symbol, String formula) {
        Quantity value = values.get(symbol);
        if (value == null) {
            throw new IllegalArgumentException("The formula " + formula + " uses " + symbol + ", which is not known");
        }
        if (unshown.contains(symbol)) {
            given(symbol, value.value(), value.measure());
        }
        return value;
    }
}
