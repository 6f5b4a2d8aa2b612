package org.dovela.analysis.internal.traffic;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.signum;
import static org.dovela.analysis.internal.Texts.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.analysis.internal.Structure;
import org.dovela.analysis.internal.shell.ShellElement;
import org.dovela.model.Lane;
import org.dovela.model.Shell;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.derived.LaneLine;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/** The cells of shells under one leg of a lane, seen in plan. A wheel loads the corners of its cell by their shape functions. */
record Deck(Structure structure, Lane lane, LaneLine way, LaneLine.Leg leg) {
    /** The stretch of a line, in distances from the start of the leg, that lies over a cell. */
    private record Crossing(ShellElement cell, double from, double to) {}

    private record Wheel(ShellElement cell, double aside) {}

    List<Track.Piece> pieces(List<Double> lines, Vector3 force, Vector3 moment, UnitLoads units)
            throws InvalidModelException {
        List<List<Crossing>> crossings = lines.stream().map(this::crossings).toList();
        double[] breaks = TrackLayer.breaks(
                leg.length(),
                crossings.stream().flatMap(List::stream).flatMapToDouble(each -> DoubleStream.of(each.from, each.to)));
        List<Track.Piece> pieces = new ArrayList<>();
        for (int k = 1; k < breaks.length; k++) {
            double from = leg.station() + breaks[k - 1];
            double middle = (breaks[k - 1] + breaks[k]) / 2;
            List<Wheel> wheels = new ArrayList<>();
            for (int line = 0; line < lines.size(); line++) {
                double aside = lines.get(line);
                Optional<Crossing> over = crossings.get(line).stream()
                        .filter(each ->
                                each.from - TrackLayer.SHORTEST <= middle && middle <= each.to + TrackLayer.SHORTEST)
                        .findFirst();
                // At a skewed end, one side of a vehicle is on the abutment while the other is on the deck.
                double fromEnd = min(leg.station() + middle, way.length() - leg.station() - middle);
                if (over.isEmpty()
                        && (fromEnd > 2 * abs(aside) + JointIndex.TOLERANCE
                                || crossings.get(line).isEmpty())) {
                    throw new InvalidModelException(
                            Problem.of(lane, text("lane.offDeck", leg.station() + middle, aside)));
                }
                over.ifPresent(each -> wheels.add(new Wheel(each.cell, aside)));
            }
            int[] nodes = wheels.stream()
                    .flatMapToInt(wheel -> IntStream.of(wheel.cell.nodes()))
                    .sorted()
                    .distinct()
                    .toArray();
            pieces.add(Track.Piece.of(
                    from,
                    leg.station() + breaks[k],
                    nodes,
                    distance -> {
                        double[] forces = new double[6 * nodes.length];
                        for (Wheel wheel : wheels) {
                            double[] shares = shares(wheel.cell.outline(), leg.at(from + distance, wheel.aside));
                            for (int corner = 0; corner < shares.length; corner++) {
                                int place = 6
                                        * Arrays.binarySearch(nodes, wheel.cell.nodes()[corner]);
                                force.times(shares[corner] / lines.size()).addTo(forces, place);
                                moment.times(shares[corner] / lines.size()).addTo(forces, place + 3);
                            }
                        }
                        return forces;
                    },
                    Optional.empty(),
                    units));
        }
        return pieces;
    }

    private List<Crossing> crossings(double aside) {
        Vector3 start = leg.at(leg.station(), aside);
        List<Crossing> all = new ArrayList<>();
        for (Shell shell : Selections.shells(lane)) {
            for (ShellElement cell : structure.shell(shell).elements()) {
                double up = cell.axes().axis3().z();
                double from = 0;
                double to = abs(up) < 0.5 ? 0 : leg.length();
                for (int side = 0; side < cell.nodes().length && from < to; side++) {
                    Vector3 inward = Vector3.Z
                            .times(signum(up))
                            .cross(cell.outline().side(side))
                            .unit();
                    double within = start.minus(cell.outline().corner(side)).dot(inward);
                    double rate = leg.way().dot(inward);
                    if (abs(rate) < 1e-7) {
                        to = within < -JointIndex.TOLERANCE ? 0 : to;
                    } else {
                        from = rate > 0 ? max(from, -within / rate) : from;
                        to = rate < 0 ? min(to, -within / rate) : to;
                    }
                }
                if (from < to) {
                    all.add(new Crossing(cell, from, to));
                }
            }
        }
        return all;
    }

    /** The shape functions at a point, by Newton's method. A triangle's are found in one step. */
    private static double[] shares(Outline cell, Vector3 point) {
        Vector3 one = cell.side(0);
        Vector3 other = cell.side(-1).times(-1);
        boolean triangle = cell.corners().size() == 3;
        Vector3 twist = triangle ? Vector3.ZERO : cell.side(1).minus(other);
        double s = 0.5;
        double t = 0.5;
        for (int step = 0; step < 6; step++) {
            Vector3 miss = point.minus(cell.corner(0))
                    .minus(one.times(s))
                    .minus(other.times(t))
                    .minus(twist.times(s * t));
            Vector3 byS = one.plus(twist.times(t));
            Vector3 byT = other.plus(twist.times(s));
            s += miss.cross(byT).z() / byS.cross(byT).z();
            t += byS.cross(miss).z() / byS.cross(byT).z();
        }
        return triangle
                ? new double[] {1 - s - t, s, t}
                : new double[] {(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t};
    }
}
