package org.dovela.analysis.internal.traffic;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.internal.Polynomials;
import org.dovela.analysis.internal.frame.FrameElement;
import org.dovela.analysis.internal.moving.Cubics;
import org.dovela.model.InternalForce;
import org.dovela.model.geometry.LocalAxes;

/** The forces and deflections along one frame element as quantities of some traffic. They count as the diagrams of a member do. */
final class ElementInfluence {
    static final int FORCES = 6;

    /** An element up to this long, in metres, is first tried at its middle alone. */
    private static final double SHORT = 2;

    private static final int REFINEMENTS = 4;

    /** One of the element's twelve displacements: its value under each unit load, and what it does alone. */
    private record Freedom(double[] underUnits, MemberResponse shape) {}

    private final Traffic traffic;
    private final FrameElement element;
    private final LocalAxes axes;
    private final boolean supports;

    private final List<Freedom> freedoms = new ArrayList<>();
    private final List<Track.Piece> pieces;

    /** For each piece, as cubics: each force at end I, its slope there, and the same at end J, with both ends held. */
    private final List<double[][]> held;

    /** @param axes those of its member */
    ElementInfluence(
            Traffic traffic, UnitLoads units, int frame, FrameElement element, LocalAxes axes, boolean supports) {
        this.traffic = traffic;
        this.element = element;
        this.axes = axes;
        this.supports = supports;

        for (int end = 0; end < 2; end++) {
            double[][] rows = units.displacementsAt(element.nodes()[end]);
            for (int dof = 0; dof < 6; dof++) {
                if (rows[dof].length > 0) {
                    double[] alone = new double[12];
                    alone[6 * end + dof] = 1;
                    freedoms.add(new Freedom(
                            rows[dof], element.response(List.of(), alone).in(axes)));
                }
            }
        }
        pieces = traffic.on(frame);
        held = pieces.stream()
                .map(piece -> Cubics.fit(
                        piece.length(), distance -> ends(piece.frame().orElseThrow(), distance)))
                .toList();
    }

    private MemberResponse held(Track.OnFrame on, double distance) {
        return element.response(on.loads(distance), new double[12]).in(axes);
    }

    private double[] ends(Track.OnFrame on, double distance) {
        MemberResponse response = held(on, distance);
        double before = on.station(distance) / 2;
        double after = (element.length() - on.station(distance)) / 2;
        double[] values = new double[4 * FORCES];
        for (int force = 0; force < FORCES; force++) {
            Diagram diagram = response.forces().get(force);
            values[4 * force] = diagram.at(0);
            values[4 * force + 1] = (diagram.at(before) - diagram.at(0)) / before;
            values[4 * force + 2] = diagram.at(element.length());
            values[4 * force + 3] = (diagram.at(element.length()) - diagram.at(element.length() - after)) / after;
        }
        return values;
    }

    private static Diagram diagram(MemberResponse response, int index) {
        return index < FORCES
                ? response.forces().get(index)
                : response.displacements().get(index - FORCES);
    }

    Quantity at(int index, double station) {
        double[] values = {};
        for (Freedom freedom : freedoms) {
            double factor = diagram(freedom.shape, index).at(station);
            if (factor != 0) {
                values = values.length == 0 ? new double[freedom.underUnits.length] : values;
                addTo(values, factor, freedom.underUnits);
            }
        }
        Map<Track.Piece, Quantity.Local> local = pieces.isEmpty() ? Map.of() : new IdentityHashMap<>(pieces.size());
        for (int k = 0; k < pieces.size(); k++) {
            local.put(pieces.get(k), local(k, index, station));
        }
        return new Quantity(
                values,
                local,
                switch (index) {
                    case InternalForce.M2_VALUE -> Quantity.Effect.bending(supports, axes.axis3());
                    case InternalForce.M3_VALUE -> Quantity.Effect.bending(supports, axes.axis2());
                    default -> supports && index < FORCES ? Quantity.Effect.SUPPORT : Quantity.Effect.PLAIN;
                });
    }

    private static void addTo(double[] sum, double factor, double[] values) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * values[k];
        }
    }

    private Quantity.Local local(int piece, int index, double station) {
        Track.OnFrame on = pieces.get(piece).frame().orElseThrow();
        double length = pieces.get(piece).length();
        double distance = on.sense() * (station - on.start());
        double cut = distance < 1e-7 ? 0 : distance > length - 1e-7 ? length : distance;
        if (index >= FORCES) {
            DoubleFunction<double[]> deflection =
                    at -> new double[] {diagram(held(on, at), index).at(station)};
            return new Quantity.Local(
                    cut,
                    cut == 0 ? new double[4] : Cubics.fit(cut, deflection)[0],
                    cut == length
                            ? new double[4]
                            : Polynomials.shifted(Cubics.fit(length - cut, at -> deflection.apply(cut + at))[0], -cut));
        }
        // A force follows by statics from the end that is not beyond the load.
        double[][] ends = held.get(piece);
        double[] fromI = Polynomials.combine(1, ends[4 * index], station, ends[4 * index + 1]);
        double[] fromJ = Polynomials.combine(1, ends[4 * index + 2], station - element.length(), ends[4 * index + 3]);
        return on.sense() > 0 ? new Quantity.Local(cut, fromJ, fromI) : new Quantity.Local(cut, fromI, fromJ);
    }

    /** For the forces, or else the deflections: the diagram of the greatest and of the least of each, in turn. */
    List<Diagram> envelope(boolean forces) {
        double length = element.length();
        int parts = forces && pieces.isEmpty() ? 1 : length <= SHORT ? 2 : 8 * (int) min(4, ceil(length / 10));
        NavigableMap<Double, double[]> table = new TreeMap<>();
        for (int k = 0; k <= parts; k++) {
            tabulate(table, k == parts ? length : length * k / parts, forces);
        }
        for (int column = 2 * InternalForce.M2_VALUE; forces && parts > 1 && column < 2 * FORCES; column++) {
            for (int step = 0; step < REFINEMENTS; step++) {
                summits(table, column).forEach(station -> tabulate(table, station, true));
            }
        }
        double[] stations =
                table.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        List<Diagram> diagrams = new ArrayList<>();
        for (int column = 0; column < (forces ? 2 * FORCES : 6); column++) {
            diagrams.add(Diagram.through(stations, column(table, column)));
        }
        return diagrams;
    }

    private static double[] column(NavigableMap<Double, double[]> table, int column) {
        double[] values = new double[table.size()];
        int k = 0;
        for (double[] row : table.values()) {
            values[k++] = row[column];
        }
        return values;
    }

    private void tabulate(NavigableMap<Double, double[]> table, double station, boolean forces) {
        double[] row = new double[forces ? 2 * FORCES : 6];
        for (int k = 0; 2 * k < row.length; k++) {
            boolean constant = forces && pieces.isEmpty() && k < InternalForce.M2_VALUE && !table.isEmpty();
            System.arraycopy(
                    constant
                            ? table.firstEntry().getValue()
                            : LaneInfluence.range(traffic, at(forces ? k : FORCES + k, station)),
                    constant ? 2 * k : 0,
                    row,
                    2 * k,
                    2);
        }
        table.put(station, row);
    }

    /** Where a parabola through each peak of a column and its neighbours promises more. */
    private static List<Double> summits(NavigableMap<Double, double[]> table, int column) {
        List<Double> x = List.copyOf(table.keySet());
        double[] y = column(table, column);
        int sign = column % 2 == 0 ? 1 : -1;
        List<Double> found = new ArrayList<>();
        for (int k = 0; k < y.length; k++) {
            int before = max(k - 1, 0);
            int after = min(k + 1, y.length - 1);
            if (sign * y[k] > 0 && sign * (y[k] - y[before]) >= 0 && sign * (y[k] - y[after]) >= 0) {
                // An envelope may have a kink at its peak, so each side has a parabola of its own too.
                for (int m = max(1, k - 1); m <= min(y.length - 2, k + 1); m++) {
                    double slope = (y[m] - y[m - 1]) / (x.get(m) - x.get(m - 1));
                    double bend =
                            ((y[m + 1] - y[m]) / (x.get(m + 1) - x.get(m)) - slope) / (x.get(m + 1) - x.get(m - 1));
                    double station = (x.get(m - 1) + x.get(m) - slope / bend) / 2;
                    if (station > x.get(max(before, m - 1)) + 1e-3
                            && station < x.get(min(after, m + 1)) - 1e-3
                            && -sign * bend * pow(station - x.get(k), 2) > 1e-6 * abs(y[k])
                            && found.stream().allMatch(other -> abs(other - station) > 1e-3)) {
                        found.add(station);
                    }
                }
            }
        }
        return found;
    }
}
