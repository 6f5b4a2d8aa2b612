package org.dovela.design.record;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dovela.model.units.Measure;
import org.eclipse.jdt.annotation.Nullable;

/** Several requirements of one check. Each is recorded, and the one nearest to failing is the outcome. */
public final class Limits {
    private final Working working;
    private final String combination;
    private Outcome.@Nullable Rated worst;

    /** Requirements that depend on no load. */
    public Limits(Working working) {
        this(working, "");
    }

    /** Requirements under a combination. */
    public Limits(Working working, String combination) {
        this.working = working;
        this.combination = combination;
    }

    /** Requires a recorded value to be at most a limit, which is recorded here. */
    public void atMost(double value, String symbol, String formula, double limit, Measure measure, String clause) {
        require(value, working.step(symbol, formula, limit, measure, clause), measure, clause);
    }

    /** Requires a recorded value to be at least a limit, which is recorded here. */
    public void atLeast(double value, String symbol, String formula, double limit, Measure measure, String clause) {
        require(working.step(symbol, formula, limit, measure, clause), value, measure, clause);
    }

    /** Requires a demand to be at most a capacity. Values that differ by rounding alone are equal. */
    public void require(double demand, double capacity, Measure measure, String clause) {
        // What is needed and wholly lacking has to fail, and a ratio over 0 would leave it not checked.
        double provided = capacity <= 0 ? Math.max(demand, 1e-9) / 1000 : capacity;
        double needed = Math.abs(demand - provided) <= 1e-9 * provided ? provided : Math.max(0, demand);
        Outcome.Rated known = worst;
        if (known == null || Double.isNaN(needed / provided) || needed / provided > known.ratio()) {
            worst = new Outcome.Rated(
                    clause, combination, OptionalDouble.empty(), needed, provided, measure, Optional.empty());
        }
    }

    /** The requirement that governs. There must have been one. */
    public Outcome.Rated outcome() {
        return Objects.requireNonNull(worst);
    }
}
