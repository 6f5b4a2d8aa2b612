package org.dovela.design.record;

import java.util.Optional;
import java.util.OptionalDouble;
import org.dovela.analysis.Peak;
import org.dovela.analysis.Response;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;

/** A demand set against a capacity, or the reason why it could not be. */
public sealed interface Outcome {
    /**
     * A demand and a capacity, both magnitudes in SI units.
     *
     * @param combination the name of the response; empty for a requirement that depends on no load
     * @param station the distance from end I, for a check along a member
     * @param parts for a check of combined forces, what each adds to the ratio
     */
    record Rated(
            String clause,
            String combination,
            OptionalDouble station,
            double demand,
            double capacity,
            Measure measure,
            Optional<Parts> parts)
            implements Outcome {

        /** One force at a station against its capacity. */
        public static Rated of(String clause, Response response, Peak demand, double capacity, Measure measure) {
            return new Rated(
                    clause,
                    response.name(),
                    OptionalDouble.of(demand.station()),
                    Math.abs(demand.value()),
                    capacity,
                    measure,
                    Optional.empty());
        }

        /** A demand under a combination against its capacity, at no station. */
        public static Rated of(String clause, String combination, double demand, double capacity, Measure measure) {
            var limits = new Limits(Working.NONE, combination);
            limits.require(Math.abs(demand), capacity, measure, clause);
            return limits.outcome();
        }

        /** The same, at a station. */
        public Rated at(double distance) {
            return new Rated(clause, combination, OptionalDouble.of(distance), demand, capacity, measure, parts);
        }

        /** The demand over the capacity. */
        public double ratio() {
            return demand / capacity;
        }
    }

    /** The check was not made. */
    record NotChecked(Text reason) implements Outcome {}

    /** The shares of axial force and of bending about each axis in an interaction ratio. */
    record Parts(double axial, double major, double minor) {}
}
