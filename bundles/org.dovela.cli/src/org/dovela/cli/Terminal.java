package org.dovela.cli;

import static org.dovela.cli.Texts.text;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;

/** Where a command writes: results to standard output, and messages to standard error. */
record Terminal(PrintStream out, PrintStream err, Locale locale) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    void print(Text line) {
        print(line.in(locale));
    }

    void print(String line) {
        out.println(safe(line));
    }

    void message(Text line) {
        out.flush();
        err.println(safe(line.in(locale)));
    }

    void report(String file, List<Problem> errors) {
        errors.forEach(error -> message(error.in(file)));
    }

    void warn(String file, List<Problem> warnings) {
        warnings.forEach(warning -> message(text("message.warning", warning.in(file))));
    }

    /** A name from a file must not steer the terminal. */
    private static String safe(String line) {
        return CONTROL.matcher(line).replaceAll("?");
    }

    /** Prints rows in columns, the first row being their titles. */
    void table(List<List<String>> rows, IntPredicate numeric) {
        int[] widths = new int[rows.getFirst().size()];
        rows.forEach(row -> Arrays.setAll(
                widths, column -> Math.max(widths[column], row.get(column).length())));
        for (List<String> row : rows) {
            var line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.append(numeric.test(column) ? padding + row.get(column) : row.get(column) + padding)
                        .append("  ");
            }
            print(line.toString().stripTrailing());
        }
    }
}
