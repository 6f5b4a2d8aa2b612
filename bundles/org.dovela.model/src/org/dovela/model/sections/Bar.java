package org.dovela.model.sections;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A size of reinforcing bar or wire.
 *
 * @param designation N2 to N11 in eighths of an inch, or millimetres before an M, as in 12M or 7.5M
 */
public record Bar(String designation, double diameter) {
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:#|N[oº°]?\\.?)\\s*([2-9]|1[01])");
    private static final Pattern METRIC = Pattern.compile("(?i)(\\d\\d?(?:[.,]\\d\\d?)?)\\s*MM?");

    /** From N9 up, a size is named after the square bar of its area (NSR-10 table C.3.5.3-2). */
    private static final double[] LARGE_INCHES = {1.128, 1.27, 1.41};

    /** A bar by its designation. #5 and No. 5 are N5. */
    public static Optional<Bar> parse(String designation) {
        Matcher numbered = NUMBERED.matcher(designation.strip());
        if (numbered.matches()) {
            return Optional.of(number(Integer.parseInt(numbered.group(1))));
        }
        Matcher metric = METRIC.matcher(designation.strip());
        String digits = metric.matches() ? metric.group(1).replace(',', '.') : "0";
        double millimetres = Double.parseDouble(digits);
        return millimetres >= 3 && millimetres <= 36
                ? Optional.of(new Bar(digits + "M", millimetres / 1000))
                : Optional.empty();
    }

    /** N2 to N11. */
    public static Bar number(int eighths) {
        return new Bar("N" + eighths, 0.0254 * (eighths < 9 ? eighths / 8.0 : LARGE_INCHES[eighths - 9]));
    }

    /** Whether it is one of the thin metric sizes that welded mesh is made of. */
    public boolean isWire() {
        return designation.endsWith("M") && diameter < 0.009;
    }

    /** The nominal area. */
    public double area() {
        return Math.PI * diameter * diameter / 4;
    }

    @Override
    public String toString() {
        return designation;
    }
}
