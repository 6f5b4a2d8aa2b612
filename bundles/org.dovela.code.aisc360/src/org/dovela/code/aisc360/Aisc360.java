package org.dovela.code.aisc360;

import org.dovela.code.aisc360.settings.SettingsPackage;
import org.dovela.code.aisc360.settings.SteelSettings;
import org.dovela.design.Checker;
import org.dovela.design.DesignCode;
import org.dovela.design.Extension;
import org.dovela.model.CodeSettings;
import org.dovela.model.Model;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;

/** Checks steel members to AISC 360-10, LRFD. */
@Component(service = Extension.class)
public final class Aisc360 implements DesignCode {
    public static final String NAME = "AISC 360-10";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public EClass settingsType() {
        return SettingsPackage.Literals.STEEL_SETTINGS;
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public Checker checker(Model model, CodeSettings settings) {
        return new SteelChecker(model, (SteelSettings) settings);
    }
}
