package org.dovela.analysis.internal.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.analysis.UnstableException;
import org.dovela.analysis.internal.MeshedMember;
import org.dovela.analysis.internal.PatternLoader;
import org.dovela.analysis.internal.Places;
import org.dovela.analysis.internal.Superposition;
import org.dovela.analysis.internal.frame.FrameElement;
import org.dovela.model.Lane;
import org.dovela.model.Member;
import org.dovela.model.MovingCase;
import org.dovela.model.derived.LaneLine;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.validation.InvalidModelException;

/** Lays the tracks of one moving case, along members or over shells. */
final class TrackLayer {
    /** No piece is shorter than this, in metres. */
    static final double SHORTEST = 1e-5;

    /** @param lines how far to the left of the lane's line each equal part of the load runs */
    private record Key(Lane lane, List<Double> lines) {}

    private final MovingCase moving;
    private final Superposition.Scene scene;
    private final UnitLoads units;
    private final Map<Key, Integer> known = new HashMap<>();
    private final List<Track> tracks = new ArrayList<>();
    private final double[] nodal;

    TrackLayer(MovingCase moving, Superposition.Scene scene, UnitLoads units) {
        this.moving = moving;
        this.scene = scene;
        this.units = units;
        nodal = new double[6 * scene.structure().nodeCount()];
    }

    List<Track> tracks() {
        return tracks;
    }

    /** The number of the track of a load that is shared by some parallel lines, spread evenly over a width. */
    int lay(Lane lane, LaneLine way, double aside, double width, int lines)
            throws InvalidModelException, UnstableException {
        boolean onShells = !lane.getPath().isEmpty();
        var key = new Key(
                lane,
                onShells
                        ? IntStream.range(0, lines)
                                .mapToObj(k -> aside + width * ((k + 0.5) / lines - 0.5))
                                .toList()
                        : List.of(aside));
        if (!known.containsKey(key)) {
            List<Track.Piece> pieces = new ArrayList<>();
            for (LaneLine.Leg leg : way.legs()) {
                Vector3 force = switch (moving.getDirection()) {
                    case GRAVITY -> Vector3.Z.times(-1);
                    case ALONG -> leg.left().cross(Vector3.Z);
                    case ACROSS -> leg.left();
                };
                Vector3 moment = Vector3.Z.times(moving.getHeight()).cross(force);
                pieces.addAll(
                        onShells
                                ? new Deck(scene.structure(), lane, way, leg).pieces(key.lines, force, moment, units)
                                : along(
                                        leg,
                                        force,
                                        moment.plus(leg.left().times(aside).cross(force))));
            }
            known.put(key, tracks.size());
            tracks.add(new Track(pieces));
        }
        return Objects.requireNonNull(known.get(key));
    }

    /** @param moment about the line of the member's joints */
    private List<Track.Piece> along(LaneLine.Leg leg, Vector3 force, Vector3 moment) throws UnstableException {
        Member member = leg.member().orElseThrow();
        MeshedMember meshed = scene.structure().member(member);
        int sense = leg.way().dot(meshed.axes().axis1()) > 0 ? 1 : -1;

        List<Track.Piece> pieces = new ArrayList<>();
        for (int k = 0; k < meshed.elementCount(); k++) {
            int frame = meshed.firstElement() + k;
            FrameElement element = scene.structure().frames().get(frame);
            double origin = meshed.stations()[k];
            double[] breaks = breaks(
                    element.length(),
                    DoubleStream.concat(
                            element.kinks(),
                            scene.cuts().values().stream()
                                    .flatMapToDouble(cut -> cut.stationsOn(member))
                                    .map(station -> station - origin)));
            for (int part = 1; part < breaks.length; part++) {
                var on = new Track.OnFrame(
                        frame,
                        breaks[sense > 0 ? part - 1 : part],
                        sense,
                        force,
                        moment.minus(element.arm().cross(force)));
                if (element.spinsUnder(on.loads(0))) {
                    throw PatternLoader.spins(member, moving);
                }
                double from = leg.station() + (sense > 0 ? origin + on.start() : meshed.length() - origin - on.start());
                pieces.add(Track.Piece.of(
                        from,
                        from + breaks[part] - breaks[part - 1],
                        element.nodes(),
                        distance -> {
                            IntStream.of(element.nodes())
                                    .forEach(node -> Arrays.fill(nodal, 6 * node, 6 * node + 6, 0));
                            element.addNodalLoads(on.loads(distance), nodal);
                            return Places.gather(nodal, element.nodes());
                        },
                        Optional.of(on),
                        units));
            }
        }
        return sense > 0 ? pieces : pieces.reversed();
    }

    /** The two ends of a length, and those of some stations that stand apart within it. */
    static double[] breaks(double length, DoubleStream stations) {
        List<Double> kept = new ArrayList<>(List.of(0.0));
        stations.sorted()
                .filter(station -> station > kept.getLast() + SHORTEST && station < length - SHORTEST)
                .forEachOrdered(kept::add);
        return DoubleStream.concat(kept.stream().mapToDouble(Double::doubleValue), DoubleStream.of(length))
                .toArray();
    }
}
