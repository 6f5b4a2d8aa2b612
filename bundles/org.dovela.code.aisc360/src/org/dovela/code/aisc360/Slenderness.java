package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.NUMBER;

import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.text.Text;

/** The width-to-thickness ratio of one element of a section in flexure, against its limits in Table B4.1b. */
record Slenderness(double ratio, double compactLimit, double slenderLimit) {
    static final String FLEXURE = "B4.1b";
    static final String COMPRESSION = "B4.1a";

    /** The classes of B4.1. */
    enum Kind {
        COMPACT,
        NONCOMPACT,
        SLENDER
    }

    Kind kind() {
        if (ratio <= compactLimit) {
            return Kind.COMPACT;
        }
        return ratio <= slenderLimit ? Kind.NONCOMPACT : Kind.SLENDER;
    }

    /** How far it is from compact to slender, from 0 to 1. */
    double fraction() {
        return (ratio - compactLimit) / (slenderLimit - compactLimit);
    }

    /** Records the class that an element is found to be. */
    Slenderness noted(Text element, Working w) {
        w.note(
                switch (kind()) {
                    case COMPACT -> text("class.compact", element);
                    case NONCOMPACT -> text("class.noncompact", element);
                    case SLENDER -> text("class.slender", element);
                });
        return this;
    }

    /** Records a limit that is a multiple of √(E / Fy). */
    static double limit(String symbol, double multiple, SteelSection s, String clause, Working w) {
        return w.step(symbol, w.isRecording() ? multiple + "*sqrt(E/Fy)" : "", multiple * s.root(), NUMBER, clause);
    }

    static double flangeRatio(Profile.Flanged shape, Working w) {
        return w.step("λf", shape.channel() ? "bf/tf" : "bf/(2*tf)", shape.outstand() / shape.tf(), NUMBER, "B4.1");
    }

    static double webRatio(Profile.Flanged shape, Working w) {
        return w.step("λw", "h/tw", shape.h() / shape.tw(), NUMBER, "B4.1");
    }

    static double wallRatio(Profile.Pipe shape, Working w) {
        return w.step("λ", "D/t", shape.diameter() / shape.t(), NUMBER, "B4.1");
    }

    /** The buckling coefficient of the flange of a welded shape. The web's ratio must have been recorded. */
    static double kc(Profile.Flanged shape, Working w) {
        double kc = Math.clamp(4 / Math.sqrt(shape.h() / shape.tw()), 0.35, 0.76);
        return w.step("kc", "min(max(4/sqrt(λw), 0.35), 0.76)", kc, NUMBER, "B4.1");
    }

    /** E7.2(c) and F8 stop at D / t = 0.45 E / Fy. */
    static void requireCovered(Profile.Pipe shape, SteelSection s) {
        if (shape.diameter() / shape.t() >= 0.45 * s.e() / s.fy()) {
            throw new OutOfScopeException(text("scope.thinPipe"));
        }
    }
}
