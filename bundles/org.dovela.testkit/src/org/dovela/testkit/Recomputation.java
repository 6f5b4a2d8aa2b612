package org.dovela.testkit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.dovela.design.record.Line;
import org.dovela.design.record.Quantity;

/** Works out each recorded formula afresh, to show that what is printed is what was computed. */
final class Recomputation {
    private static final Pattern TOKEN = Pattern.compile("\\d+(\\.\\d+)?( mm\\b| MPa\\b)?|√?\\p{L}[\\p{L}\\d_']*|\\S");

    private final Deque<String> tokens;
    private final Map<String, Quantity> operands;

    private Recomputation(Line.Step step) {
        tokens = TOKEN.matcher(step.formula())
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayDeque::new));
        operands = step.operands();
    }

    /** What a step's formula gives with the values that it shows. */
    static double of(Line.Step step) {
        return new Recomputation(step).sum();
    }

    private boolean takes(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private double sum() {
        double value = product();
        while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
            value += (tokens.pop().equals("+") ? 1 : -1) * product();
        }
        return value;
    }

    private double product() {
        double value = power();
        while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
            value = tokens.pop().equals("*") ? value * power() : value / power();
        }
        return value;
    }

    private double power() {
        if (takes("-")) {
            return -power();
        }
        double base = atom();
        return takes("^") ? Math.pow(base, power()) : base;
    }

    private double atom() {
        String token = tokens.pop();
        if (token.equals("(") || takes("(")) {
            DoubleStream.Builder arguments = DoubleStream.builder();
            do {
                arguments.add(sum());
            } while (takes(","));
            if (!takes(")")) {
                throw new AssertionError("A bracket is not closed");
            }
            DoubleSummaryStatistics all = arguments.build().summaryStatistics();
            return switch (token) {
                case "(", "max" -> all.getMax();
                case "min" -> all.getMin();
                case "sqrt" -> Math.sqrt(all.getSum());
                case "sin" -> Math.sin(all.getSum());
                case "cos" -> Math.cos(all.getSum());
                case "tan" -> Math.tan(all.getSum());
                case "atan" -> Math.atan(all.getSum());
                case "exp" -> Math.exp(all.getSum());
                case "ln" -> Math.log(all.getSum());
                case "abs" -> Math.abs(all.getSum());
                default -> throw new AssertionError("Unknown function " + token);
            };
        }
        if (Character.isDigit(token.charAt(0))) {
            return Double.parseDouble(token.split(" ")[0])
                    * (token.endsWith("mm") ? 1e-3 : token.endsWith("MPa") ? 1e6 : 1);
        }
        return token.equals("π") ? Math.PI : operands.get(token).value();
    }
}
