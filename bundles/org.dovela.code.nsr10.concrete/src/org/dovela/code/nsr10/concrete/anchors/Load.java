package org.dovela.code.nsr10.concrete.anchors;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.dovela.design.record.Working;

/** A force beside the design strength of one mode of failure. */
record Load(double demand, double strength) {
    double ratio() {
        return strength > 0 ? demand / strength : Double.POSITIVE_INFINITY;
    }

    /** Records the worst of some ways to fail. Of those with no demand, that is the weakest. */
    static Load worstOf(List<Function<Working, Load>> ways, Working w) {
        return ways.stream()
                .max(Comparator.comparingDouble(way -> {
                    Load load = way.apply(Working.NONE);
                    return new Load(load.demand + 1e-6, load.strength).ratio();
                }))
                .orElseThrow()
                .apply(w);
    }
}
