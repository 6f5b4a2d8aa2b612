package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.min;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.dovela.design.record.Rule;
import org.dovela.model.Reinforcement;

/** Bars that are proposed, and whether they pass every check that bars decide. */
public record Proposed<T extends Reinforcement>(T bars, boolean passes) {
    /** The spacings of ties that are tried, in steps that a crew can set out. */
    public static final double[] SPACINGS = {0.3, 0.25, 0.2, 0.175, 0.15, 0.125, 0.11, 0.1, 0.09, 0.075};

    static boolean allPass(List<Rule> rules) {
        for (Rule rule : rules) {
            if (rule.fails()) {
                return false;
            }
        }
        return true;
    }

    /** Gives the ties the widest spacings that pass, at the ends and then elsewhere, and tells whether any do. */
    static boolean space(Reinforcement bars, List<Rule> rules) {
        bars.setMiddleSpacing(SPACINGS[SPACINGS.length - 1]);
        if (!widest(bars.getTies()::setSpacing, SPACINGS.length - 1, rules)) {
            bars.unsetMiddleSpacing();
            return false;
        }
        boolean passes = widest(bars::setMiddleSpacing, SPACINGS.length - 1, rules);
        if (bars.getMiddleSpacing() <= bars.getTies().getSpacing()) {
            bars.getTies().setSpacing(bars.getMiddleSpacing());
            bars.unsetMiddleSpacing();
        }
        return passes && allPass(rules);
    }

    /** Closer ties are never worse, so the search halves the list. */
    private static boolean widest(DoubleConsumer setter, int closest, List<Rule> rules) {
        int failing = -1;
        int passing = closest + 1;
        while (passing - failing > 1) {
            int middle = (failing + passing) / 2;
            setter.accept(SPACINGS[middle]);
            if (allPass(rules)) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        setter.accept(SPACINGS[min(passing, closest)]);
        return passing <= closest;
    }
}
