package org.dovela.io.sap2000;

import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;

/** Stops the reading of a file. It is unchecked so that the rows of a table can be read by a lambda. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    Refusal(int line, Text cause) {
        super(null, null, false, false);
        problem = Problem.at(line, cause);
    }

    Problem problem() {
        return problem;
    }
}
