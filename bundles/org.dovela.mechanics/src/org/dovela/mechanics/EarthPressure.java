package org.dovela.mechanics;

import static java.lang.Math.PI;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.dovela.mechanics.internal.Texts.text;
import static org.dovela.model.units.Measure.ANGLE;
import static org.dovela.model.units.Measure.NUMBER;

import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;

/**
 * The coefficients of active pressure of a soil without cohesion on a vertical plane.
 *
 * @param slope of the ground behind it
 * @param wallFriction the angle between the thrust and the plane's normal; Rankine's theory takes the slope instead
 */
public record EarthPressure(double friction, double slope, double wallFriction) {
    private void know(Working w) {
        w.know("φ", friction, ANGLE);
        w.know("i", slope, ANGLE);
        w.know("δ", wallFriction, ANGLE);
        if (slope > friction) {
            throw new OutOfScopeException(text("earth.steep"));
        }
    }

    /** Rankine's. */
    public double rankine(Working w) {
        know(w);
        if (slope == 0) {
            return w.step("Ka", "tan(π/4 - φ/2)^2", pow(tan(PI / 4 - friction / 2), 2), NUMBER, "Rankine");
        }
        double root =
                w.step("r", "sqrt(cos(i)^2 - cos(φ)^2)", sqrt(pow(cos(slope), 2) - pow(cos(friction), 2)), NUMBER, "");
        return w.step(
                "Ka",
                "cos(i)*(cos(i) - r)/(cos(i) + r)",
                cos(slope) * (cos(slope) - root) / (cos(slope) + root),
                NUMBER,
                "Rankine");
    }

    /** Coulomb's. */
    public double coulomb(Working w) {
        know(w);
        return w.step(
                "Ka",
                "cos(φ)^2/(cos(δ)*(1 + sqrt(sin(φ + δ)*sin(φ - i)/(cos(δ)*cos(i))))^2)",
                wedge(0),
                NUMBER,
                "Coulomb");
    }

    /** Mononobe and Okabe's, for the earthquake and the static pressure together. */
    public double seismic(double kh, double kv, Working w) {
        know(w);
        w.know("kh", kh, NUMBER);
        w.know("kv", kv, NUMBER);
        double tilt = w.step("θ", "atan(kh/(1 - kv))", atan(kh / (1 - kv)), ANGLE, "");
        if (tilt + slope > friction) {
            throw new OutOfScopeException(text("earth.slides"));
        }
        return w.step(
                "KAE",
                "cos(φ - θ)^2/(cos(θ)*cos(δ + θ)*(1 + sqrt(sin(φ + δ)*sin(φ - θ - i)/(cos(δ + θ)*cos(i))))^2)",
                wedge(tilt),
                NUMBER,
                "Mononobe-Okabe");
    }

    private double wedge(double tilt) {
        double root = sqrt(
                sin(friction + wallFriction) * sin(friction - tilt - slope) / (cos(wallFriction + tilt) * cos(slope)));
        return pow(cos(friction - tilt), 2) / (cos(tilt) * cos(wallFriction + tilt) * pow(1 + root, 2));
    }
}
