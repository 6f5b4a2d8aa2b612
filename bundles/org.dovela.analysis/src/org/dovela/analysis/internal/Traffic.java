package org.dovela.analysis.internal;

import org.dovela.model.Lane;
import org.dovela.model.MovingCase;
import org.dovela.model.Vehicle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dovela.analysis.UnstableException;
import org.dovela.analysis.internal.moving.Train;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.geometry.JointIndex;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.LaneLine;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import static java.lang.Math.abs;
import static java.lang.Math.min;
import static org.dovela.analysis.internal.Texts.text;
/** The vehicles of a moving case on its lanes. */
final class Traffic {
    /** Over shells, a lane load is shared by this many lines. */
    private static final int LANE_LINES = 6;

    /** One vehicle at one place across a lane, with the numbers of its tracks. */
    record Choice(Lane lane, Vehicle vehicle, double aside, Train train, int axleTrack, int laneTrack) {}

    final MovingCase moving;
    final List<List<Choice>> lanes = new ArrayList<>();
    final List<Track> tracks;
    private final List<LaneLine.Leg> legs = new ArrayList<>();
    private final Map<Integer, List<Track.Piece>> onFrames = new HashMap<>();

    Traffic(Model model, MovingCase moving, Superposition.Scene scene, UnitLoads units) throws InvalidModelException, UnstableException {
        this.moving = moving;
        var layer = new TrackLayer(moving, scene, units);
        List<Vehicle> vehicles = vehicles(model, moving);
        for (Lane lane : moving.getLanes().isEmpty() ? model.getLanes() : moving.getLanes()) {
            LaneLine way = LaneLine.of(lane);
            legs.addAll(way.legs());
            List<Choice> choices = new ArrayList<>();
            for (Vehicle vehicle : vehicles) {
                var train = new Train(vehicle, 1 + moving.getImpact());
                double slack = lane.isSetWidth() ? (lane.getWidth() - vehicle.getLaneWidth()) / 2 : 0;
                // On members an effect is linear in the eccentricity, so the middle never governs.
                for (int side : slack < JointIndex.TOLERANCE ? List.of(0) : lane.getPath().isEmpty() ? List.of(-1, 1) : List.of(0, -1, 1)) {
                    double aside = lane.getEccentricity() + side * slack;
                    int axles = layer.lay(lane, way, aside, 2 * vehicle.getGauge(), 2);
                    choices.add(new Choice(lane, vehicle, aside, train, axles, vehicle.getLaneLoad() == 0 ? axles : layer.lay(lane, way, aside, vehicle.getLaneWidth(), LANE_LINES)));
                }
            }
            lanes.add(choices);
        }
        tracks = layer.tracks();
        tracks.forEach(track -> track.pieces().forEach(piece -> piece.frame().ifPresent(on -> onFrames.computeIfAbsent(on.frame(), _ -> new ArrayList<>()).add(piece))));
    }

    private static List<Vehicle> vehicles(Model model, MovingCase moving) throws InvalidModelException {
        List<Vehicle> all = new ArrayList<>(moving.getVehicles());
        for (String name : moving.getStandard()) {
            all.add(model.getVehicles().stream().filter(vehicle -> vehicle.getName().equals(name)).findFirst()
                    .orElseThrow(() -> new InvalidModelException(Problem.of(moving, text("moving.unknown", name, model.getVehicles().stream().map(Vehicle::getName).collect(Collectors.joining(", ", "[", "]")))))));
        }
        return all;
    }

    /** The pieces that load a frame element. */
    List<Track.Piece> on(int frame) {
        return onFrames.getOrDefault(frame, List.of());
    }

    List<Track.Piece> onFrames() {
        return onFrames.values().stream().flatMap(List::stream).toList();
    }

    /** Whether a member is a pier or a cap rather than a girder: it is steep, or lies across the nearest lane. */
    boolean supports(Member member) {
        Vector3 start = Vector3.of(member.getI());
        LaneLine.Leg nearest = legs.getFirst();
        double least = Double.MAX_VALUE;
        for (LaneLine.Leg leg : legs) {
            Vector3 gap = leg.from().minus(start);
            if (gap.dot(gap) < least) {
                least = gap.dot(gap);
                nearest = leg;
            }
        }
        return abs(Vector3.of(member.getJ()).minus(start).unit().dot(nearest.way())) < 0.75;
    }

    double presence(int loaded) {
        List<Double> factors = moving.getPresence();
        return factors.isEmpty() ? 1 : factors.get(min(loaded, factors.size()) - 1);
    }
}
