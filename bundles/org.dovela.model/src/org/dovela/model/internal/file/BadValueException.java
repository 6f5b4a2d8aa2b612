package org.dovela.model.internal.file;

import org.dovela.model.text.Text;

/** A value in a file is not what its key takes. The reader adds the object and the line. */
final class BadValueException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Text reason;

    BadValueException(Text reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    Text reason() {
        return reason;
    }
}
