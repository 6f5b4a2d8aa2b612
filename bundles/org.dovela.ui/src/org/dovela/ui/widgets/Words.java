package org.dovela.ui.widgets;

import java.util.Locale;
import org.dovela.model.text.Text;

/** Puts words into the workbench's language. */
public final class Words {
    private Words() {}

    public static String of(Text words) {
        return words.in(Locale.getDefault());
    }
}
