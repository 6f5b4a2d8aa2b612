package org.dovela.model.io.foreign;

import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;

/** Stops the reading of a file, or of a part of it. It is unchecked so that rows can be read by a lambda. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;
    private final String lacking;

    /** For a fault in the file. */
    public Refusal(int line, Text cause) {
        this(line, cause, "");
    }

    /** @param lacking in the file's own words, something sound that Dovela does not handle */
    public Refusal(int line, Text cause, String lacking) {
        super(null, null, false, false);
        problem = Problem.at(line, cause);
        this.lacking = lacking;
    }

    public Problem problem() {
        return problem;
    }

    /** Empty for a fault. */
    public String lacking() {
        return lacking;
    }
}
