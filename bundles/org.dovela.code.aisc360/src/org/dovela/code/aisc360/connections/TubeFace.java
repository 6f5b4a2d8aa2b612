package org.dovela.code.aisc360.connections;

import static java.lang.Math.toDegrees;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.ANGLE;
import static org.dovela.model.units.Measure.NUMBER;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.units.Measure;

/** The design strengths of a chord under one branch, by the tables of sections K2 and K3. */
abstract sealed class TubeFace permits RectangularFace, RoundFace {
    final TrussNode node;
    final TrussNode.Arm arm;
    final Hollow chord;
    final Hollow branch;
    final Working w;
    final double beta;
    final double gamma;

    /** Fy t² of the chord. */
    final double wall;

    TubeFace(TrussNode node, TrussNode.Arm arm, Working w) {
        this.node = node;
        this.arm = arm;
        this.w = w;
        chord = node.chord();
        branch = arm.tube();
        chord.know("", w);
        branch.know("b", w);
        w.know("U", node.use(), NUMBER);
        within("θ", toDegrees(w.given("θ", arm.angle(), ANGLE)), 30, 90);
        beta = w.step("β", "Bb/B", branch.width() / chord.width(), NUMBER, "");
        gamma = w.step("γ", "B/(2*t)", chord.width() / (2 * chord.t()), NUMBER, "");
        wall = chord.fy() * chord.t() * chord.t();
        for (Hollow tube : List.of(chord, branch)) {
            within("Fy (MPa)", tube.fy() / 1e6, 0, 360);
            // The 0.8 of the tables admits ASTM A500 grade C, whose ratio is 0.807.
            within("Fy/Fu", tube.fy() / tube.steel().fu(), 0, 0.82);
            within("H/B", tube.height() / tube.width(), 0.5, 2);
        }
    }

    static TubeFace of(TrussNode node, TrussNode.Arm arm, Working w) {
        if (node.chord().round() != arm.tube().round()) {
            throw new OutOfScopeException(text("scope.mixedTubes", arm.name()));
        }
        return arm.tube().round() ? new RoundFace(node, arm, w) : new RectangularFace(node, arm, w);
    }

    /** A limit of applicability. */
    final void within(String what, double value, double least, double greatest) {
        if (!(value >= least - 1e-9 && value <= greatest + 1e-9)) {
            throw new OutOfScopeException(text("scope.tubeRange", arm.name(), what, value, least, greatest));
        }
    }

    /** Of a T or a Y, or of a cross. */
    abstract double alone(boolean cross);

    /** Of a K, with a gap or an overlap. */
    abstract double paired(TrussNode.Arm other, double gap);

    /** Whether two branches are so far apart that each works as a Y. */
    abstract boolean areApart(TrussNode.Arm other, double gap);

    abstract double inPlane(boolean cross);

    abstract double outOfPlane(boolean cross);

    /** Records the least of some strengths, which were recorded under these symbols. */
    final double least(String symbol, Map<String, Double> strengths, Measure measure) {
        String list = String.join(", ", strengths.keySet());
        return w.step(
                symbol,
                strengths.size() > 1 ? "min(" + list + ")" : list,
                Collections.min(strengths.values()),
                measure,
                "");
    }

    /** Records one strength among several. */
    final void put(
            Map<String, Double> strengths,
            String symbol,
            String formula,
            double value,
            Measure measure,
            String clause) {
        strengths.put(symbol, w.step(symbol, formula, value, measure, clause));
    }
}
