package org.dovela.code.aisc360.connections;

import static java.lang.Math.PI;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.STRESS;

import org.dovela.code.aisc360.SteelSection;
import org.dovela.code.aisc360.settings.Connection;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.Steel;

/** A plate, a flange or a web, and the strengths of section J4. */
record Ply(double t, double fy, double fu, double e) {
    static Ply of(Steel steel, double t) {
        if (!steel.isSetFy() || !steel.isSetFu()) {
            throw new OutOfScopeException(text("scope.noStrengths", steel.getName()));
        }
        return new Ply(t, steel.getFy(), steel.getFu(), steel.getE());
    }

    static Ply of(SteelSection section, double t) {
        return new Ply(t, section.fy(), section.fu(), section.e());
    }

    /** The plate of a connection. */
    static Ply of(Connection item) {
        return item.getMaterial() != null
                ? of(item.getMaterial(), item.getT())
                : of(Demands.section(item), item.getT());
    }

    Ply thick(double thickness) {
        return new Ply(thickness, fy, fu, e);
    }

    void know(Working w) {
        w.know("t", t, SECTION_LENGTH);
        w.know("Fy", fy, STRESS);
        w.know("Fu", fu, STRESS);
        w.know("E", e, STRESS);
    }

    /** The stress at which it buckles over an effective length (J4.4). */
    double critical(double length, Working w) {
        know(w);
        w.know("KL", length, SECTION_LENGTH);
        double slenderness = w.step("λ", "KL*sqrt(12)/t", length * sqrt(12) / t, NUMBER, "");
        if (slenderness <= 25) {
            return w.step("Fcr", "Fy", fy, STRESS, "J4-6");
        }
        double elastic = w.step("Fe", "π^2*E/λ^2", PI * PI * e / (slenderness * slenderness), STRESS, "E3-4");
        return fy <= 2.25 * elastic
                ? w.step("Fcr", "0.658^(Fy/Fe)*Fy", pow(0.658, fy / elastic) * fy, STRESS, "E3-2")
                : w.step("Fcr", "0.877*Fe", 0.877 * elastic, STRESS, "E3-3");
    }

    /** Block shear, from areas that the working knows as Agv, Anv and Ant. */
    double block(String symbol, double grossShear, double netShear, double netTension, double uniformity, Working w) {
        w.know("Ubs", uniformity, NUMBER);
        return w.step(
                symbol,
                "0.75*(0.6*min(Fu*Anv, Fy*Agv) + Ubs*Fu*Ant)",
                0.75 * (0.6 * min(fu * netShear, fy * grossShear) + uniformity * fu * netTension),
                FORCE,
                "J4-5");
    }
}
