package org.dovela.model.edit;

import java.util.Locale;
import org.dovela.model.text.Text;

/** An edit cannot be made. Whatever it had changed is put back. */
public final class EditException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Text reason;

    public EditException(Text reason) {
        super(reason.in(Locale.ENGLISH), null, false, false);
        this.reason = reason;
    }

    public Text reason() {
        return reason;
    }
}
