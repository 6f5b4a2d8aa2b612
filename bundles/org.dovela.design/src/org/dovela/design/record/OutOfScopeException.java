package org.dovela.design.record;

import org.dovela.model.text.Text;

/** Thrown by a calculation that meets a case its clause does not cover, or lacks data. The check is then not made. */
public final class OutOfScopeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Text reason;

    /** @param reason why, in words for the engineer */
    public OutOfScopeException(Text reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    /** Why the check cannot be made. */
    public Text reason() {
        return reason;
    }
}
