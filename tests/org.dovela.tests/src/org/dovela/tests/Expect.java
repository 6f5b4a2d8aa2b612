package org.dovela.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.dovela.model.validation.Problem;

/** Assertions on numbers and messages. */
public final class Expect {
    private Expect() {}

    /** Equal but for rounding error. */
    public static void exact(double expected, double actual) {
        assertEquals(expected, actual, 1e-9 * Math.abs(expected) + (expected == 0 ? 1e-7 : 0));
    }

    /** Equal within a fraction of the expected value. */
    public static void within(double fraction, double expected, double actual) {
        assertEquals(expected, actual, fraction * Math.abs(expected));
    }

    /** Equal to every figure that was printed. */
    public static void printed(String expected, double actual) {
        var figures = new BigDecimal(expected);
        assertEquals(figures.doubleValue(), actual, figures.ulp().doubleValue() / 2);
    }

    /** Equal within a fraction of the largest expected value. */
    public static void alike(double fraction, double[] expected, double[] actual) {
        assertArrayEquals(
                expected,
                actual,
                fraction * Arrays.stream(expected).map(Math::abs).max().orElse(0) + 1e-300);
    }

    /** The text holds each of the parts. */
    public static void mentions(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), "\"" + part + "\" is not in: " + text);
        }
    }

    /** The problems in English, a line each, as the command line prints them for a file named "model". */
    public static String english(List<Problem> problems) {
        return problems.stream()
                .map(problem -> problem.in("model").in(Locale.ENGLISH))
                .collect(Collectors.joining("\n"));
    }
}
