package org.dovela.design;

import org.dovela.model.CodeSettings;
import org.dovela.model.Model;

/** Checks members to a code. */
public interface DesignCode extends Extension {
    /**
     * Prepares to check one model, which must not be changed.
     *
     * @param settings an instance of {@link #settingsType()}
     */
    Checker checker(Model model, CodeSettings settings);
}
