package org.example.eurocode;

import static org.dovela.model.units.Measure.NUMBER;

import org.dovela.design.CodeTypes;
import org.dovela.design.Parameter;
import org.dovela.model.text.Messages;
import org.dovela.model.text.Text;
import org.eclipse.emf.ecore.EClass;

/** What this bundle keeps in a model, and its words. */
final class Settings {
    private static final Messages MESSAGES = new Messages(Settings.class);
    private static final CodeTypes TYPES = new CodeTypes("ec3");

    static final EClass STEEL = TYPES.settings("steel", text("steel"));
    static final Parameter<Double> GAMMA_M0 = TYPES.quantity(STEEL, "gammaM0", text("gammaM0"), NUMBER, 1, 1, 2);

    static final EClass COMBINATIONS = TYPES.settings("combinations", text("combinations"));
    static final Parameter<Double> PSI_0 = TYPES.quantity(COMBINATIONS, "psi0", text("psi0"), NUMBER, 0.7, 0, 1);

    private Settings() {}

    static Text text(String key, Object... arguments) {
        return MESSAGES.text(key, arguments);
    }
}
