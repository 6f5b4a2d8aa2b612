package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.FORCE;

import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.MemberDesign;

/** Chapter D. */
final class Tension {
    private Tension() {}

    static Strength strength(SteelSection s, MemberDesign design, Working w) {
        w.heading(text("heading.tension"));
        if (s.fu() == 0) {
            throw new OutOfScopeException(text("scope.noFu"));
        }
        double ag = s.properties().area();
        double yielding = w.step("φPy", "0.9*Fy*Ag", 0.9 * s.fy() * ag, FORCE, "D2-1");
        double ae = NetArea.effective(s, design, w);
        double rupture = w.step("φPr", "0.75*Fu*Ae", 0.75 * s.fu() * ae, FORCE, "D2-2");
        return new Strength(w.step("φPn", "min(φPy, φPr)", Math.min(yielding, rupture), FORCE, "D2"), "D2");
    }
}
