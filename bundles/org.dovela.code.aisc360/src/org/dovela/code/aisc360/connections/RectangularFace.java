package org.dovela.code.aisc360.connections;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.SECTION_MODULUS;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.dovela.design.record.Working;

/** Rectangular tubes: tables K2.2 and K3.2. The side walls are checked from β = 0.85, where the tables wait for 1. */
final class RectangularFace extends TubeFace {
    private final double t;
    private final double eta;
    private final double stress;
    private final double effective;

    RectangularFace(TrussNode node, TrussNode.Arm arm, Working w) {
        super(node, arm, w);
        t = chord.t();
        within("B/t, H/t", max(chord.width(), chord.height()) / t, 0, 35);
        within(
                "Bb/tb, Hb/tb",
                slenderness(),
                0,
                arm.n() > 0 ? min(35, 1.25 * sqrt(branch.steel().e() / branch.fy())) : 35);
        within("β", beta, 0.25, 1);
        within("Hb/B", branch.height() / chord.width(), 0.25, 2);
        eta = w.step("η", "Hb/(B*sin(θ))", arm.footprint() / chord.width(), NUMBER, "");
        stress = w.step("Qf", "min(1, 1.3 - 0.4*U/β)", min(1, 1.3 - 0.4 * node.use() / beta), NUMBER, "K1-16");
        effective =
                w.step("beoi", "min(10*t/B*Fy*t/(Fyb*tb), 1)*Bb", effective(branch, chord), SECTION_LENGTH, "K2-13");
    }

    /** The width of a wall that works where it lands across the face of another tube. */
    static double effective(Hollow landing, Hollow on) {
        return min(10 * on.t() / on.width() * on.fy() * on.t() / (landing.fy() * landing.t()), 1) * landing.width();
    }

    private double slenderness() {
        return max(branch.width(), branch.height()) / branch.t();
    }

    private double punched() {
        return w.step("βeop", "min(5/γ, 1)*β", min(5 / gamma, 1) * beta, NUMBER, "");
    }

    @Override
    double alone(boolean cross) {
        Map<String, Double> strengths = new LinkedHashMap<>();
        if (beta <= 0.85) {
            put(
                    strengths,
                    "φPp",
                    "Fy*t^2*(2*η/(1 - β) + 4/sqrt(1 - β))*Qf/sin(θ)",
                    wall * (2 * eta / (1 - beta) + 4 / sqrt(1 - beta)) * stress / arm.sine(),
                    FORCE,
                    "K2-7");
        } else {
            put(
                    strengths,
                    "φPw",
                    "2*Fy*t*(7.5*t + η*B)/sin(θ)",
                    2 * chord.fy() * t * (7.5 * t + arm.footprint()) / arm.sine(),
                    FORCE,
                    "K2-9");
            if (arm.n() > 0 || !node.concurrent()) {
                double root = sqrt(chord.steel().e() * chord.fy()) * stress / arm.sine();
                double flat = chord.height() - 3 * t;
                put(
                        strengths,
                        "φPc",
                        (cross ? "0.9*48*t^3/(H - 3*t)" : "0.75*1.6*t^2*(1 + 3*η*B/(H - 3*t))")
                                + "*sqrt(E*Fy)*Qf/sin(θ)",
                        (cross ? 43.2 * pow(t, 3) / flat : 1.2 * t * t * (1 + 3 * arm.footprint() / flat)) * root,
                        FORCE,
                        cross ? "K2-11" : "K2-10");
            }
            put(
                    strengths,
                    "φPb",
                    "0.95*Fyb*tb*(2*Hb + 2*beoi - 4*tb)",
                    0.95 * branch.fy() * branch.t() * (2 * branch.height() + 2 * effective - 4 * branch.t()),
                    FORCE,
                    "K2-12");
        }
        if (beta > 0.85 && beta <= 1 - 1 / gamma || gamma < 5) {
            put(
                    strengths,
                    "φPv",
                    "0.95*0.6*Fy*t*B*(2*η + 2*βeop)/sin(θ)",
                    0.57 * chord.fy() * t * chord.width() * (2 * eta + 2 * punched()) / arm.sine(),
                    FORCE,
                    "K2-8");
        }
        if (cross && chord.height() / tan(arm.angle()) > arm.footprint()) {
            sheared(strengths);
        }
        return least(cross ? "φPX" : "φPY", strengths, FORCE);
    }

    private void sheared(Map<String, Double> strengths) {
        put(
                strengths,
                "φPs",
                "0.9*0.6*Fy*2*(H - 3*t)*t/sin(θ)",
                1.08 * chord.fy() * (chord.height() - 3 * t) * t / arm.sine(),
                FORCE,
                "G5");
    }

    private double meanWidth(TrussNode.Arm other) {
        return (branch.width()
                        + branch.height()
                        + other.tube().width()
                        + other.tube().height())
                / (4 * chord.width());
    }

    @Override
    boolean areApart(TrussNode.Arm other, double gap) {
        return gap > 0 && gap / chord.width() > 1.5 * max(1 - meanWidth(other), 0.2);
    }

    @Override
    double paired(TrussNode.Arm other, double gap) {
        other.tube().know("o", w);
        if (gap < 0) {
            return overlapped(other, -gap);
        }
        double mean = w.step("βeff", "(Bb + Hb + Bo + Ho)/(4*B)", meanWidth(other), NUMBER, "K2-24");
        within("Bb/B, Hb/B", min(branch.width(), branch.height()) / chord.width(), 0.1 + gamma / 50, 2);
        within("βeff", mean, 0.35, 2);
        within("g/B", gap / chord.width(), 0.5 * (1 - mean), 2);
        boolean square = branch.width() == branch.height();
        if (square && other.tube().width() == other.tube().height()) {
            within("Bb/Bo", branch.width() / other.tube().width(), 0.63, 1 / 0.63);
        }
        Map<String, Double> strengths = new LinkedHashMap<>();
        put(
                strengths,
                "φPp",
                "0.9*Fy*t^2*9.8*βeff*sqrt(γ)*min(1, 1.3 - 0.4*U/βeff)/sin(θ)",
                0.9 * wall * 9.8 * mean * sqrt(gamma) * min(1, 1.3 - 0.4 * node.use() / mean) / arm.sine(),
                FORCE,
                "K2-14");
        if (!square && branch.width() < chord.width() - 2 * t) {
            put(
                    strengths,
                    "φPv",
                    "0.95*0.6*Fy*t*B*(2*η + β + βeop)/sin(θ)",
                    0.57 * chord.fy() * t * chord.width() * (2 * eta + beta + punched()) / arm.sine(),
                    FORCE,
                    "K2-15");
        }
        if (!square || gamma < 7.5) {
            put(
                    strengths,
                    "φPb",
                    "0.95*Fyb*tb*(2*Hb + Bb + beoi - 4*tb)",
                    0.95
                            * branch.fy()
                            * branch.t()
                            * (2 * branch.height() + branch.width() + effective - 4 * branch.t()),
                    FORCE,
                    "K2-16");
        }
        sheared(strengths);
        return least("φPK", strengths, FORCE);
    }

    /** The narrower branch, or else the thinner, lies on the other. */
    private double overlapped(TrussNode.Arm other, double lap) {
        boolean onTop = Comparator.comparingDouble(Hollow::width)
                        .thenComparingDouble(Hollow::t)
                        .compare(branch, other.tube())
                <= 0;
        TrussNode.Arm upper = onTop ? arm : other;
        Hollow top = upper.tube();
        Hollow under = onTop ? other.tube() : branch;
        top.know("i", w);
        double overlap = w.given("Ov", lap / upper.footprint(), NUMBER);
        within("Ov", overlap, 0.25, 1);
        within("B/t", 2 * gamma, 0, 30);
        within("Bi/Bj", top.width() / under.width(), 0.75, 1);
        within("ti/tj", top.t() / under.t(), 0, 1);
        within(
                "Bb/tb, Hb/tb",
                slenderness(),
                0,
                arm.n() > 0 ? 1.1 * sqrt(branch.steel().e() / branch.fy()) : 35);
        double heel = w.given("be", overlap < 0.8 ? effective(top, chord) : top.width(), SECTION_LENGTH);
        double toe = w.given("beov", effective(top, under), SECTION_LENGTH);
        double strength = w.step(
                "φPi",
                "0.95*Fyi*ti*(min(2*Ov, 1)*(2*Hi - 4*ti) + be + beov)",
                0.95 * top.fy() * top.t() * (min(2 * overlap, 1) * (2 * top.height() - 4 * top.t()) + heel + toe),
                FORCE,
                "K2-17, K2-18, K2-19");
        return w.step(
                "φPK",
                "φPi*Fyb*Ab/(Fyi*Ai)",
                strength
                        * branch.fy()
                        * w.know("Ab", branch.area(), AREA)
                        / (top.fy() * w.know("Ai", top.area(), AREA)),
                FORCE,
                "K2-22");
    }

    @Override
    double inPlane(boolean cross) {
        Map<String, Double> strengths = new LinkedHashMap<>();
        double height = branch.height();
        if (beta <= 0.85) {
            put(
                    strengths,
                    "φMp",
                    "Fy*t^2*Hb*(1/(2*η) + 2/sqrt(1 - β) + η/(1 - β))*Qf",
                    wall * height * (0.5 / eta + 2 / sqrt(1 - beta) + eta / (1 - beta)) * stress,
                    MOMENT,
                    "K3-6");
        } else {
            put(
                    strengths,
                    "φMw",
                    "0.5*k*Fy*t*(Hb + 5*t)^2",
                    0.5 * sideWall(cross) * pow(height + 5 * t, 2),
                    MOMENT,
                    "K3-7");
            put(
                    strengths,
                    "φMb",
                    "0.95*Fyb*(Zb - (Bb - beoi)*Hb*tb)",
                    0.95
                            * branch.fy()
                            * (w.know("Zb", branch.plastic(true), SECTION_MODULUS)
                                    - (branch.width() - effective) * height * branch.t()),
                    MOMENT,
                    "K3-8");
        }
        return least("φMip", strengths, MOMENT);
    }

    private double sideWall(boolean cross) {
        return w.know("k", cross ? 0.8 : 1, NUMBER) * chord.fy() * t;
    }

    @Override
    double outOfPlane(boolean cross) {
        Map<String, Double> strengths = new LinkedHashMap<>();
        double height = branch.height();
        if (beta <= 0.85) {
            put(
                    strengths,
                    "φMp",
                    "Fy*t^2*(0.5*Hb*(1 + β)/(1 - β) + sqrt(2*B*Bb*(1 + β)/(1 - β)))*Qf",
                    wall
                            * (0.5 * height * (1 + beta) / (1 - beta)
                                    + sqrt(2 * chord.width() * branch.width() * (1 + beta) / (1 - beta)))
                            * stress,
                    MOMENT,
                    "K3-9");
        } else {
            put(
                    strengths,
                    "φMw",
                    "k*Fy*t*(B - t)*(Hb + 5*t)",
                    sideWall(cross) * (chord.width() - t) * (height + 5 * t),
                    MOMENT,
                    "K3-10");
            put(
                    strengths,
                    "φMb",
                    "0.95*Fyb*(Zb - 0.5*(Bb - beoi)^2*tb)",
                    0.95
                            * branch.fy()
                            * (w.know("Zb", branch.plastic(false), SECTION_MODULUS)
                                    - 0.5 * pow(branch.width() - effective, 2) * branch.t()),
                    MOMENT,
                    "K3-11");
        }
        put(
                strengths,
                "φMd",
                "2*Fy*t*(Hb*t + sqrt(B*H*t*(B + H)))",
                2
                        * chord.fy()
                        * t
                        * (height * t + sqrt(chord.width() * chord.height() * t * (chord.width() + chord.height()))),
                MOMENT,
                "K3-12");
        return least("φMop", strengths, MOMENT);
    }
}
