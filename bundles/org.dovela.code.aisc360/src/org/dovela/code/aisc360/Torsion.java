package org.dovela.code.aisc360;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.SECTION_MODULUS;
import static org.dovela.model.units.Measure.STRESS;

import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.sections.Shape;

/** H3: the torsional strength of tubes, and the St Venant strength of open shapes. */
final class Torsion {
    /**
     * The stresses of restrained warping in an I shape are not computed. They are about twice its St Venant stress, so
     * its torsion is passed only up to this part of the St Venant strength.
     */
    static final double NEGLIGIBLE_IN_OPEN_SHAPES = 0.05;

    private Torsion() {}

    static Strength strength(SteelSection s, double span, Working w) {
        w.heading(text("heading.torsion"));
        return switch (s.profile()) {
            case Profile.Flanged shape -> open(s, max(shape.tf(), shape.tw()), w);
            case Profile.Unequal(Shape.WideFlange shape, double _) ->
                open(s, max(max(shape.top().thickness(), shape.bottom().thickness()), shape.web()), w);
            case Profile.Tee shape -> open(s, max(shape.tf(), shape.tw()), w);
            case Profile.Angle shape -> open(s, shape.shape().thickness(), w);
            case Profile.Solid shape ->
                open(s, shape.round() ? shape.depth() / 2 : min(shape.depth(), shape.width()), w);
            case Profile.Tube shape -> {
                double t = shape.t();
                double c = 2 * (shape.width() - t) * (shape.depth() - t) * t - 4.5 * (4 - Math.PI) * t * t * t;
                w.step("C", "2*(B - t)*(H - t)*t - 4.5*(4 - π)*t^3", c, SECTION_MODULUS, "H3.1");
                yield hollow(c, wallBuckling(s, shape, w), w);
            }
            case Profile.Pipe shape -> {
                double c = Math.PI * Math.pow(shape.diameter() - shape.t(), 2) * shape.t() / 2;
                w.step("C", "π*(D - t)^2*t/2", c, SECTION_MODULUS, "H3.1");
                yield hollow(c, Shear.roundBuckling(s, shape, span, 1.23, 0.60, "H3-2", w), w);
            }
        };
    }

    private static Strength open(SteelSection s, double thickest, Working w) {
        w.note(text(s.warps() ? "note.noWarping" : "note.saintVenant"));
        double torque = 0.9 * 0.6 * s.fy() * s.properties().j() / w.know("tmax", thickest, SECTION_LENGTH);
        return new Strength(w.step("φTn", "0.9*0.6*Fy*J/tmax", torque, MOMENT, "H3-8"), "H3.3");
    }

    private static Strength hollow(double c, double fcr, Working w) {
        return new Strength(w.step("φTn", "0.9*Fcr*C", 0.9 * fcr * c, MOMENT, "H3-1"), "H3.1");
    }

    private static double wallBuckling(SteelSection s, Profile.Tube shape, Working w) {
        double ratio = w.step("λ", "max(b, h)/t", Math.max(shape.b(), shape.h()) / shape.t(), NUMBER, "H3.1");
        double stocky = Slenderness.limit("λt", 2.45, s, "H3.1", w);
        if (ratio <= stocky) {
            return w.step("Fcr", "0.6*Fy", 0.6 * s.fy(), STRESS, "H3-3");
        }
        if (ratio <= 3.07 * s.root()) {
            return w.step("Fcr", "0.6*Fy*λt/λ", 0.6 * s.fy() * stocky / ratio, STRESS, "H3-4");
        }
        if (ratio > 260) {
            throw new OutOfScopeException(text("scope.webProportions"));
        }
        return w.step("Fcr", "0.458*π^2*E/λ^2", 0.458 * Math.PI * Math.PI * s.e() / (ratio * ratio), STRESS, "H3-5");
    }
}
