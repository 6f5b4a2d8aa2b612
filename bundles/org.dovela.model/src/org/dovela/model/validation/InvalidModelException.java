package org.dovela.model.validation;

import java.util.List;
import java.util.Locale;

/** A model or its file cannot be used as it is. The fault is in the input, and the problems say where. */
public final class InvalidModelException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    /** One or more problems. */
    public InvalidModelException(List<Problem> problems) {
        super(problems.getFirst().in("model").in(Locale.ENGLISH));
        this.problems = List.copyOf(problems);
    }

    /** One problem. */
    public InvalidModelException(Problem problem) {
        this(List.of(problem));
    }

    /** Throws the problems, if there are any. */
    public static void throwIfAny(List<Problem> problems) throws InvalidModelException {
        if (!problems.isEmpty()) {
            throw new InvalidModelException(problems);
        }
    }

    /** What is wrong, in the order found. */
    public List<Problem> problems() {
        return problems;
    }
}
