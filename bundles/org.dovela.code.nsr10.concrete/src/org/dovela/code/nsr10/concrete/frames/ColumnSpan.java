package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.min;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.dovela.code.nsr10.concrete.clauses.Interaction;
import org.dovela.code.nsr10.concrete.clauses.Slenderness;
import org.dovela.design.Forces;
import org.dovela.mechanics.InteractionCurve;

/**
 * A column between two floors, and all that acts on it.
 *
 * @param clear the least height between the faces of what frames into it
 * @param dead the axial force of the dead load, factored
 * @param axial the range of the axial force: under the earthquake, where there is one
 */
public record ColumnSpan(
        double clear,
        Bending major,
        Bending minor,
        List<Demand> demands,
        double dead,
        boolean seismic,
        DoubleSummaryStatistics axial,
        double squeeze) {
    /** The forces at a station, and the moments at both ends under the same combination. */
    public record Demand(Forces forces, OptionalDouble station, Slenderness.Ends major, Slenderness.Ends minor) {}

    /**
     * What matters about one axis.
     *
     * @param beams what each end takes of the strength of the beams there, where beams limit it
     */
    public record Bending(double length, double braced, Optional<Slenderness.Sway> sway, List<Optional<Share>> beams) {}

    /** A column's part of the nominal and the probable moments of the beams at a joint. */
    public record Share(double nominal, double probable) {}

    public static ColumnSpan of(
            double clear, Bending major, Bending minor, List<Demand> demands, double dead, boolean seismic) {
        boolean any = demands.stream().anyMatch(demand -> demand.forces.seismic());
        return new ColumnSpan(
                clear,
                major,
                minor,
                demands,
                dead,
                seismic,
                demands.stream()
                        .filter(demand -> !any || demand.forces.seismic())
                        .mapToDouble(demand -> demand.forces.n())
                        .summaryStatistics(),
                demands.stream().mapToDouble(demand -> demand.forces.n()).max().orElse(0));
    }

    Bending about(boolean axis3) {
        return axis3 ? major : minor;
    }

    /** The least nominal moment under any axial force that goes with the earthquake. */
    double leastMoment(Interaction strength, boolean axis3) {
        InteractionCurve curve = strength.curve(axis3, false);
        return min(curve.momentAt(axial.getMin()), curve.momentAt(axial.getMax()));
    }
}
