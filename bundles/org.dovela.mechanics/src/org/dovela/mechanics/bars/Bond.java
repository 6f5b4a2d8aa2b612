package org.dovela.mechanics.bars;

import static java.lang.Math.ceil;

import org.dovela.model.sections.Bar;

/** The lengths that a code asks of bars in one concrete. */
public interface Bond {
    /**
     * The lap of bars in tension that are all spliced at one section.
     *
     * @param confinement the lesser of the cover to the bar's centre and half the spacing
     * @param top whether more than 300 mm of concrete is cast under the bar
     */
    double lap(Bar bar, double confinement, boolean top);

    /** From a face to the outside of a standard hook. */
    double hook(Bar bar);

    /** The lap, rounded up to 50 mm. */
    default double roundLap(Bar bar, double confinement, boolean top) {
        return ceil(20 * lap(bar, confinement, top) - 1e-6) / 20;
    }
}
