package org.dovela.mechanics;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;
import static org.dovela.model.units.Measure.ANGLE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.PRESSURE;
import static org.dovela.model.units.Measure.UNIT_WEIGHT;

import org.dovela.design.record.Working;

/**
 * The ultimate pressure on a soil by Meyerhof (1963), with his factors for shape, depth and inclination.
 *
 * @param friction the angle of internal friction
 * @param depth of the base below the ground beside it
 */
public record BearingCapacity(double cohesion, double friction, double unitWeight, double depth) {
    private static final String SOURCE = "Meyerhof";

    /**
     * On the effective area, which has the load at its centre.
     *
     * @param width its shorter side
     * @param shape that side over the longer; 0 for a strip
     * @param inclination of the load from the vertical
     */
    public double ultimate(double width, double shape, double inclination, Working w) {
        w.know("c", cohesion, PRESSURE);
        w.know("φ", friction, ANGLE);
        w.know("γ", unitWeight, UNIT_WEIGHT);
        w.know("Df", depth, LENGTH);
        w.know("B'", width, LENGTH);
        w.know("rBL", shape, NUMBER);
        w.know("α", inclination, ANGLE);
        double kp = w.step("Kp", "tan(π/4 + φ/2)^2", pow(tan(PI / 4 + friction / 2), 2), NUMBER, "");
        double nq = w.step("Nq", "exp(π*tan(φ))*Kp", exp(PI * tan(friction)) * kp, NUMBER, SOURCE);
        double nc = friction > 0
                ? w.step("Nc", "(Nq - 1)/tan(φ)", (nq - 1) / tan(friction), NUMBER, SOURCE)
                : w.step("Nc", "π + 2", PI + 2, NUMBER, SOURCE);
        double ng = w.step("Nγ", "(Nq - 1)*tan(1.4*φ)", (nq - 1) * tan(1.4 * friction), NUMBER, SOURCE);
        double embedded = w.step("rDB", "min(Df/B', 1)", min(depth / width, 1), NUMBER, "");
        double leaning = w.step("iq", "(1 - 2*α/π)^2", pow(1 - 2 * inclination / PI, 2), NUMBER, "");
        double ig = friction > 0
                ? w.step("iγ", "max(0, 1 - α/φ)^2", pow(max(0, 1 - inclination / friction), 2), NUMBER, "")
                : w.given("iγ", 0, NUMBER);
        double fc = w.step(
                "Fc",
                "(1 + 0.2*Kp*rBL)*(1 + 0.2*sqrt(Kp)*rDB)",
                (1 + 0.2 * kp * shape) * (1 + 0.2 * sqrt(kp) * embedded),
                NUMBER,
                "");
        double fq = friction > toRadians(10)
                ? w.step(
                        "Fq",
                        "(1 + 0.1*Kp*rBL)*(1 + 0.1*sqrt(Kp)*rDB)",
                        (1 + 0.1 * kp * shape) * (1 + 0.1 * sqrt(kp) * embedded),
                        NUMBER,
                        "")
                : w.given("Fq", 1, NUMBER);
        return w.step(
                "qult",
                "c*Nc*Fc*iq + γ*Df*Nq*Fq*iq + 0.5*γ*B'*Nγ*Fq*iγ",
                cohesion * nc * fc * leaning
                        + unitWeight * depth * nq * fq * leaning
                        + 0.5 * unitWeight * width * ng * fq * ig,
                PRESSURE,
                SOURCE);
    }
}
