package org.dovela.code.ccp14;

import static java.lang.Math.max;

import org.dovela.mechanics.bars.Bond;
import org.dovela.model.sections.Bar;

/** The laps and hooks of 5.11, for uncoated bars up to N11. */
record BridgeBond(Grade grade) implements Bond {
    /** Class C (5.11.5.3.1), on the length of 5.11.2.1.1 and 5.11.2.1.2. */
    @Override
    public double lap(Bar bar, double confinement, boolean top) {
        double basic = max(20 * bar.area() * grade.fy() / grade.root(), 0.06 * bar.diameter() * grade.fy() / 1e6);
        return 1.7 * max(0.3, (top ? 1.4 : 1) * basic);
    }

    /** 5.11.2.4.1, with no help from the cover. */
    @Override
    public double hook(Bar bar) {
        return max(100e6 * bar.diameter() / grade.root() * max(1, grade.fy() / 420e6), max(8 * bar.diameter(), 0.15));
    }
}
