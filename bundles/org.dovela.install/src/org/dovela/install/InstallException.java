package org.dovela.install;

import java.util.Locale;
import org.dovela.model.text.Text;

/** Why the features were left as they were. */
public final class InstallException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Text reason;

    InstallException(Text reason) {
        super(reason.in(Locale.ENGLISH));
        this.reason = reason;
    }

    /** The cause, in words for the user. */
    public Text reason() {
        return reason;
    }
}
