package org.dovela.code.nsr10.concrete;

import org.dovela.code.nsr10.concrete.items.ConcreteSettings;
import org.dovela.code.nsr10.concrete.items.ItemsPackage;
import org.dovela.design.Checker;
import org.dovela.design.DesignCode;
import org.dovela.design.Extension;
import org.dovela.model.CodeSettings;
import org.dovela.model.Model;
import org.eclipse.emf.ecore.EClass;
import org.osgi.service.component.annotations.Component;

/** Checks concrete members, walls, slabs, stairs and foundations to NSR-10, and proposes their bars. */
@Component(service = Extension.class)
public final class Nsr10Concrete implements DesignCode {
    @Override
    public String name() {
        return "NSR-10 C, H";
    }

    @Override
    public EClass settingsType() {
        return ItemsPackage.Literals.CONCRETE_SETTINGS;
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public Checker checker(Model model, CodeSettings settings) {
        return new ConcreteChecker(model, (ConcreteSettings) settings);
    }
}
