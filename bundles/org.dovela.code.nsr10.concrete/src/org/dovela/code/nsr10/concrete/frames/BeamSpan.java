package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.max;

import java.util.List;
import java.util.Optional;
import org.dovela.code.nsr10.concrete.clauses.Deflection;
import org.dovela.code.nsr10.concrete.items.Continuity;
import org.dovela.model.Joint;

/**
 * One span of a beam and all that acts on it. Stations are the member's.
 *
 * @param from the face of the support at end I
 * @param length between the centres of the supports
 * @param seismic whether it is part of a frame that resists an earthquake
 * @param gravity the shear of a simple span under the loads that go with the earthquake
 */
public record BeamSpan(
        double from,
        double to,
        double length,
        Continuity ends,
        Seat start,
        Seat end,
        List<Stretch> stretches,
        boolean seismic,
        Optional<Gravity> gravity,
        Optional<Deflection.Service> service) {
    /**
     * What an end rests on. A size that is not known is 0.
     *
     * @param through whether the beam runs on beyond it
     */
    public record Seat(Optional<Joint> joint, boolean column, double along, double across, boolean through) {
        public static final Seat UNKNOWN = new Seat(Optional.empty(), false, 0, 0, false);
    }

    /** At the faces, and where the hoops of the ends stop. */
    public record Gravity(double atFace, double inside) {}

    double clear() {
        return to - from;
    }

    double greatest(Stretch.Effect effect) {
        double greatest = 0;
        for (Stretch stretch : stretches) {
            greatest = max(greatest, stretch.of(effect));
        }
        return greatest;
    }

    /** Whether a stretch is within twice a depth of a face. */
    boolean isNearEnd(Stretch stretch, double depth) {
        return stretch.to <= from + 2 * depth + 1e-9 || stretch.from >= to - 2 * depth - 1e-9;
    }
}
