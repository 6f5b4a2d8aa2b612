package org.dovela.design;

import java.util.Map;
import org.dovela.model.CodeSettings;
import org.dovela.model.Model;
import org.dovela.model.text.Text;
import org.eclipse.emf.ecore.EClass;

/** Something that a bundle adds to design. Register it as an OSGi service of this type. */
public interface Extension {
    /** The name that engineers know it by, such as "AISC 360-10". */
    String name();

    /** The kind of {@link CodeSettings} that puts it to use in a model and holds its parameters: see {@link CodeTypes}. */
    EClass settingsType();

    /** Whether it applies, with default settings and a warning, to a model that names nothing of its kind. */
    default boolean isDefault() {
        return false;
    }

    /** Whether a new model is of the kind that it is for, so that it is offered in place of the defaults. */
    default boolean suits(Model model) {
        return false;
    }

    /** For each name in words that it gives to a case or a combination, what a report calls it in each language. */
    default Map<String, Text> terms() {
        return Map.of();
    }
}
