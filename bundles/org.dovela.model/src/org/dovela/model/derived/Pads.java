package org.dovela.model.derived;

import org.dovela.model.ElastomericPad;
import org.dovela.model.geometry.Vector3;

/** The mechanics of a laminated elastomeric bearing. */
public final class Pads {
    private Pads() {}

    /** Its area in plan. */
    public static double area(ElastomericPad pad) {
        return pad.getLengthX() * pad.getLengthY();
    }

    /** The loaded area of a layer over the area that is free to bulge. */
    public static double shapeFactor(ElastomericPad pad) {
        return area(pad) / (2 * pad.getT() * (pad.getLengthX() + pad.getLengthY()));
    }

    /** G A / h in shear, nothing where it slides, and 4.8 G S² A / h in compression (AASHTO LRFD C14.7.5.3.6). */
    public static Vector3 stiffness(ElastomericPad pad) {
        double shear = pad.getG() * area(pad) / (pad.getLayers() * pad.getT());
        return new Vector3(
                pad.isSlidesX() ? 0 : shear, pad.isSlidesY() ? 0 : shear, 4.8 * Math.pow(shapeFactor(pad), 2) * shear);
    }
}
