package org.dovela.cli;

import org.dovela.model.text.Text;

/** The command cannot be carried out as it was typed. */
final class UsageException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Text reason;

    UsageException(Text reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    Text reason() {
        return reason;
    }
}
