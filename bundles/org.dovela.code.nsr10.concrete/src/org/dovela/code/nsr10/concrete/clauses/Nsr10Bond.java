package org.dovela.code.nsr10.concrete.clauses;

import org.dovela.design.record.Working;
import org.dovela.mechanics.bars.Bond;
import org.dovela.model.sections.Bar;

/**
 * The laps and hooks of chapter C.12, as the checks take them.
 *
 * @param factor 1.25 for a wall's bars that may yield (C.21.9.2.3), and otherwise 1
 */
public record Nsr10Bond(Grade grade, double factor) implements Bond {
    public Nsr10Bond(Grade grade) {
        this(grade, 1);
    }

    /** Class B (C.12.15.1). */
    @Override
    public double lap(Bar bar, double confinement, boolean top) {
        return 1.3 * factor * new Development(grade, bar.diameter()).straight(confinement, top, Working.NONE);
    }

    @Override
    public double hook(Bar bar) {
        return factor * new Development(grade, bar.diameter()).hooked(true, Working.NONE);
    }
}
