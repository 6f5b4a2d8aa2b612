package org.dovela.code.ccp14;

import org.dovela.code.ccp14.bridge.BridgePackage;
import org.dovela.code.ccp14.bridge.BridgeSettings;
import org.dovela.design.Checker;
import org.dovela.design.DesignCode;
import org.dovela.design.Extension;
import org.dovela.model.CodeSettings;
import org.dovela.model.Model;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;

/** Checks the concrete of a bridge to CCP-14 section 5, and its drilled piers to section 10. */
@Component(service = Extension.class)
public final class Ccp14Concrete implements DesignCode {
    @Override
    public String name() {
        return Ccp14Loads.CODE;
    }

    @Override
    public EClass settingsType() {
        return BridgePackage.Literals.BRIDGE_SETTINGS;
    }

    @Override
    public Checker checker(Model model, CodeSettings settings) {
        return new BridgeChecker(model, (BridgeSettings) settings);
    }
}
