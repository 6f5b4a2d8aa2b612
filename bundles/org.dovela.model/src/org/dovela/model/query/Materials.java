package org.dovela.model.query;

import org.dovela.model.Material;
import org.dovela.model.units.Unit;

/** The properties that a material may leave to follow from others. */
public final class Materials {
    private Materials() {}

    public static double shearModulus(Material material) {
        return material.isSetG() ? material.getG() : material.getE() / (2 * (1 + material.getPoisson()));
    }

    /** The mass per volume. */
    public static double density(Material material) {
        return material.isSetDensity() ? material.getDensity() : material.getUnitWeight() / Unit.GRAVITY;
    }
}
