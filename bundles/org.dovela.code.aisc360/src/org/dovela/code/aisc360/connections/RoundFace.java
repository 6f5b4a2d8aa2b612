package org.dovela.code.aisc360.connections;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;

import java.util.LinkedHashMap;
import java.util.Map;
import org.dovela.design.record.Working;

/** Round tubes: tables K2.1 and K3.1. B is the diameter. */
final class RoundFace extends TubeFace {
    private final double stress;

    RoundFace(TrussNode node, TrussNode.Arm arm, Working w) {
        super(node, arm, w);
        within("D/t", 2 * gamma, 0, 50);
        within(
                "Db/tb",
                branch.width() / branch.t(),
                0,
                arm.n() > 0 ? min(50, 0.05 * branch.steel().e() / branch.fy()) : 50);
        within("β", beta, 0.2, 1);
        stress = w.step("Qf", "1 - 0.3*U*(1 + U)", 1 - 0.3 * node.use() * (1 + node.use()), NUMBER, "K1-5");
    }

    private boolean punches() {
        return branch.width() < chord.width() - 2 * chord.t();
    }

    private double axial(String symbol, String formula, double plastic, String clause) {
        Map<String, Double> strengths = new LinkedHashMap<>();
        put(
                strengths,
                "φPp",
                "0.9*Fy*t^2*" + formula + "*Qf/sin(θ)",
                0.9 * wall * plastic * stress / arm.sine(),
                FORCE,
                clause);
        if (punches()) {
            put(
                    strengths,
                    "φPv",
                    "0.95*0.6*Fy*t*π*Bb*(1 + sin(θ))/(2*sin(θ)^2)",
                    0.57 * chord.fy() * chord.t() * PI * branch.width() * (1 + arm.sine()) / (2 * pow(arm.sine(), 2)),
                    FORCE,
                    "K2-1");
        }
        return least(symbol, strengths, FORCE);
    }

    @Override
    double alone(boolean cross) {
        if (!cross) {
            return axial("φPY", "(3.1 + 15.6*β^2)*γ^0.2", (3.1 + 15.6 * beta * beta) * pow(gamma, 0.2), "K2-2");
        }
        within("D/t", 2 * gamma, 0, 40);
        return axial("φPX", "5.7/(1 - 0.81*β)", 5.7 / (1 - 0.81 * beta), "K2-3");
    }

    /** The compressed branch sets the strength; where the forces do not tell which that is, the smaller one. */
    @Override
    double paired(TrussNode.Arm other, double gap) {
        within(
                gap < 0 ? "Ov" : "β",
                gap < 0 ? -gap / min(arm.footprint(), other.footprint()) : beta,
                gap < 0 ? 0.25 : 0.4,
                1);
        double pushed = w.know(
                "Bc",
                !node.concurrent()
                        ? min(branch.width(), other.tube().width())
                        : arm.n() > 0 ? branch.width() : other.tube().width(),
                SECTION_LENGTH);
        double near = w.step(
                "Qg",
                "γ^0.2*(1 + 0.024*γ^1.2/(exp(0.5*g/t - 1.33) + 1))",
                pow(gamma, 0.2) * (1 + 0.024 * pow(gamma, 1.2) / (exp(0.5 * gap / chord.t() - 1.33) + 1)),
                NUMBER,
                "K2-6");
        return axial("φPK", "(2 + 11.33*Bc/B)*Qg", (2 + 11.33 * pushed / chord.width()) * near, "K2-4, K2-5");
    }

    @Override
    boolean areApart(TrussNode.Arm other, double gap) {
        return gap > chord.width();
    }

    @Override
    double inPlane(boolean cross) {
        return bending(
                "φMip",
                "5.39*sqrt(γ)*β",
                5.39 * sqrt(gamma) * beta,
                "(1 + 3*sin(θ))",
                1 + 3 * arm.sine(),
                "K3-1, K3-2");
    }

    @Override
    double outOfPlane(boolean cross) {
        return bending("φMop", "3/(1 - 0.81*β)", 3 / (1 - 0.81 * beta), "(3 + sin(θ))", 3 + arm.sine(), "K3-3, K3-4");
    }

    private double bending(
            String symbol, String plasticFormula, double plastic, String punchFormula, double punch, String clause) {
        Map<String, Double> strengths = new LinkedHashMap<>();
        put(
                strengths,
                "φMp",
                "0.9*Fy*t^2*Bb*" + plasticFormula + "*Qf/sin(θ)",
                0.9 * wall * branch.width() * plastic * stress / arm.sine(),
                MOMENT,
                clause);
        if (punches()) {
            put(
                    strengths,
                    "φMv",
                    "0.95*0.6*Fy*t*Bb^2*" + punchFormula + "/(4*sin(θ)^2)",
                    0.57 * chord.fy() * chord.t() * pow(branch.width(), 2) * punch / (4 * pow(arm.sine(), 2)),
                    MOMENT,
                    clause);
        }
        return least(symbol, strengths, MOMENT);
    }
}
