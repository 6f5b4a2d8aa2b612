package org.dovela.model.validation;

import org.dovela.model.Model;

/** A model that has been found to have no errors. It must not be changed while this is in use. */
public final class ValidModel {
    private final Model model;

    ValidModel(Model model) {
        this.model = model;
    }

    public Model model() {
        return model;
    }
}
