package org.dovela.ui;

import java.util.Locale;
import org.dovela.model.text.Text;

/** Puts words into the workbench's language. */
final class Words {
    private Words() {}

    static String of(Text words) {
        return words.in(Locale.getDefault());
    }
}
