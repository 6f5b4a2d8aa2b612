package org.dovela.analysis;

import java.util.Comparator;
import java.util.List;
import org.dovela.analysis.LoadingResult.Bound;
import org.dovela.model.InternalForce;

/** A member's forces at its eighth points, on both sides of every jump, and wherever one of them is extreme. */
public final class ForceTable {
    private static final int DIVISIONS = 8;

    private final List<MemberResponse> alternatives;
    private final double[] stations;

    ForceTable(List<MemberResponse> alternatives) {
        this.alternatives = alternatives;
        double length = alternatives.getFirst().length();
        // The table of a moving load already holds its extremes, and is exact nowhere else.
        boolean tabulated = alternatives.stream()
                .allMatch(member -> member.forces().getFirst().isTabulated());
        var found = new Stations(0, length).evenly(tabulated ? 1 : DIVISIONS);
        for (InternalForce force : InternalForce.VALUES) {
            List<Diagram> diagrams =
                    alternatives.stream().map(member -> member.force(force)).toList();
            diagrams.forEach(found::breaksOf);
            if (diagrams.size() == 1) {
                found.turnsOf(diagrams.getFirst());
            } else if (!tabulated) {
                found.add(diagrams.stream()
                        .map(Diagram::max)
                        .max(Comparator.comparingDouble(Peak::value))
                        .orElseThrow()
                        .station());
                found.add(diagrams.stream()
                        .map(Diagram::min)
                        .min(Comparator.comparingDouble(Peak::value))
                        .orElseThrow()
                        .station());
            }
        }
        stations = found.toArray();
    }

    /** The distances from end I. A jump has two stations that differ in their last bit. */
    public double[] stations() {
        return stations.clone();
    }

    /** A force at each station; for an envelope, its greatest or least value there. */
    public double[] values(InternalForce force, Bound bound) {
        double[] values = new double[stations.length];
        for (int k = 0; k < alternatives.size(); k++) {
            Diagram diagram = alternatives.get(k).force(force);
            for (int i = 0; i < values.length; i++) {
                values[i] = k == 0 ? diagram.at(stations[i]) : bound.of(values[i], diagram.at(stations[i]));
            }
        }
        return values;
    }
}
