package org.dovela.ui;

import org.dovela.model.text.Messages;
import org.dovela.model.text.Text;

/** The messages of this bundle. */
public final class Texts {
    private static final Messages MESSAGES = new Messages(Texts.class);

    private Texts() {}

    public static Text text(String key, Object... arguments) {
        return MESSAGES.text(key, arguments);
    }
}
