package org.dovela.analysis;

import java.util.Locale;
import org.dovela.model.validation.Problem;

/** The structure cannot carry its loads: it is a mechanism, or its analysis does not converge. */
public final class UnstableException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    /** An instability at the problem's subject. */
    public UnstableException(Problem problem) {
        super(problem.message().in(Locale.ENGLISH));
        this.problem = problem;
    }

    /** Where the structure is unstable, and how. */
    public Problem problem() {
        return problem;
    }
}
