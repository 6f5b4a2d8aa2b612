package org.dovela.design;

import java.util.function.Consumer;
import org.dovela.analysis.Progress;
import org.dovela.analysis.UnstableException;
import org.dovela.model.CodeSettings;
import org.dovela.model.query.ExtendedModel;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/** Generates a code's loads: patterns, spectra and cases. One that is a default applies to every model. */
public interface LoadRule extends Extension {
    /**
     * Adds loads to a model. It may analyse further extensions of that model to find them, as a period needs.
     *
     * @param settings an instance of {@link #settingsType()}
     * @return what checks the structure under those loads
     */
    Checker generate(ExtendedModel model, CodeSettings settings, Progress progress, Consumer<Problem> warnings)
            throws InvalidModelException, UnstableException;
}
