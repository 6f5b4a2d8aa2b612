package org.dovela.code.ccp14;

import org.dovela.model.text.Messages;
import org.dovela.model.text.Text;

/** The messages of this bundle. */
final class Texts {
    private static final Messages MESSAGES = new Messages(Texts.class);

    private Texts() {}

    static Text text(String key, Object... arguments) {
        return MESSAGES.text(key, arguments);
    }
}
