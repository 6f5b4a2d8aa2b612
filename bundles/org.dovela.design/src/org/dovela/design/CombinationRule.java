package org.dovela.design;

import java.util.List;
import java.util.function.Consumer;
import org.dovela.model.CodeSettings;
import org.dovela.model.Combination;
import org.dovela.model.Model;
import org.dovela.model.validation.Problem;

/** Generates a code's load combinations from a model's patterns. */
public interface CombinationRule extends Extension {
    /**
     * New combinations of the model's loads. They are not added to the model, which must not be changed.
     *
     * @param settings an instance of {@link #settingsType()}
     */
    List<Combination> combinations(Model model, CodeSettings settings, Consumer<Problem> warnings);
}
