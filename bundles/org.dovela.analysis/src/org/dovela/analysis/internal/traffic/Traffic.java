package org.dovela.analysis.internal.traffic;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static org.dovela.analysis.internal.Texts.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.dovela.analysis.UnstableException;
import org.dovela.analysis.internal.MeshedMember;
import org.dovela.analysis.internal.Structure;
import org.dovela.analysis.internal.Superposition;
import org.dovela.analysis.internal.moving.InfluenceLine;
import org.dovela.analysis.internal.moving.Train;
import org.dovela.model.Joint;
import org.dovela.model.Lane;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.MovingCase;
import org.dovela.model.Vehicle;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.derived.LaneLine;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/** The vehicles of a moving case on its lanes. */
final class Traffic {
    /** Over shells, a lane load is shared by this many lines. */
    private static final int LANE_LINES = 6;

    /** One vehicle at one place across a lane, with the numbers of its tracks. */
    record Choice(Lane lane, Vehicle vehicle, double aside, Train train, int axleTrack, int laneTrack) {
        double laneLoad() {
            return vehicle.getLaneLoad();
        }
    }

    final MovingCase moving;
    final List<List<Choice>> lanes = new ArrayList<>();
    final List<Track> tracks;

    /** An envelope draws tens of thousands of lines, and keeps none. */
    final Queue<InfluenceLine[]> spareLines = new ConcurrentLinkedQueue<>();

    private final List<LaneLine.Leg> legs = new ArrayList<>();
    private final Set<Member> substructure = new HashSet<>();
    private final Map<Integer, List<Track.Piece>> onFrames = new HashMap<>();

    Traffic(Model model, MovingCase moving, Superposition.Scene scene, UnitLoads units)
            throws InvalidModelException, UnstableException {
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
                for (int side : slack < JointIndex.TOLERANCE
                        ? List.of(0)
                        : lane.getPath().isEmpty() ? List.of(-1, 1) : List.of(0, -1, 1)) {
                    double aside = lane.getEccentricity() + side * slack;
                    int axles = layer.lay(lane, way, aside, 2 * vehicle.getGauge(), 2);
                    choices.add(new Choice(
                            lane,
                            vehicle,
                            aside,
                            train,
                            axles,
                            vehicle.getLaneLoad() == 0
                                    ? axles
                                    : layer.lay(lane, way, aside, vehicle.getLaneWidth(), LANE_LINES)));
                }
            }
            lanes.add(choices);
        }
        tracks = layer.tracks();
        if (vehicles.stream().anyMatch(Vehicle::isAtPiers)) {
            findSubstructure(model, scene.structure());
        }
        tracks.forEach(track -> track.pieces()
                .forEach(piece -> piece.frame()
                        .ifPresent(on -> onFrames.computeIfAbsent(on.frame(), _ -> new ArrayList<>())
                                .add(piece))));
    }

    private static List<Vehicle> vehicles(Model model, MovingCase moving) throws InvalidModelException {
        List<Vehicle> all = new ArrayList<>(moving.getVehicles());
        for (String name : moving.getStandard()) {
            all.add(model.getVehicles().stream()
                    .filter(vehicle -> vehicle.getName().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new InvalidModelException(Problem.of(
                            moving,
                            text(
                                    "moving.unknown",
                                    name,
                                    model.getVehicles().stream()
                                            .map(Vehicle::getName)
                                            .collect(Collectors.joining(", ", "[", "]")))))));
        }
        return all;
    }

    /** A line for each track. */
    InfluenceLine[] blankLines() {
        return tracks.stream()
                .map(track -> new InfluenceLine(track.pieces().size()))
                .toArray(InfluenceLine[]::new);
    }

    /** The pieces that load a frame element. */
    List<Track.Piece> on(int frame) {
        return onFrames.getOrDefault(frame, List.of());
    }

    List<Track.Piece> onFrames() {
        return onFrames.values().stream().flatMap(List::stream).toList();
    }

    /** Whether a member is a pier or a cap rather than a part of the deck. */
    boolean supports(Member member) {
        return substructure.contains(member);
    }

    /** What is steep, and what lies across the lanes and is joined, by its like, to a pier, a bearing or the ground. */
    private void findSubstructure(Model model, Structure structure) {
        Map<Joint, List<Member>> meeting = new HashMap<>();
        Deque<Joint> reached = new ArrayDeque<>();
        model.getLinks().forEach(link -> reached.addAll(List.of(link.getI(), link.getJ())));
        structure.joints().stream()
                .filter(joint -> structure.ground().holds(structure.node(joint)))
                .forEach(reached::add);
        for (Member member : model.getMembers()) {
            MeshedMember meshed = structure.member(member);
            meshed.joints()
                    .forEach(joint -> meeting.computeIfAbsent(joint, _ -> new ArrayList<>())
                            .add(member));
            if (abs(meshed.axes().axis1().z()) > 0.7) {
                substructure.add(member);
                reached.addAll(meshed.joints());
            }
        }
        while (!reached.isEmpty()) {
            Joint joint = reached.pop();
            List<Member> members = meeting.remove(joint);
            if (members == null) {
                continue;
            }
            Vector3 way = nearestLeg(Vector3.of(joint)).way();
            for (Member member : members) {
                if (abs(structure.member(member).axes().axis1().dot(way)) < 0.75 && substructure.add(member)) {
                    reached.addAll(structure.member(member).joints());
                }
            }
        }
    }

    private LaneLine.Leg nearestLeg(Vector3 point) {
        LaneLine.Leg nearest = legs.getFirst();
        double least = Double.POSITIVE_INFINITY;
        for (LaneLine.Leg leg : legs) {
            double distance = leg.from().minus(point).length();
            nearest = distance < least ? leg : nearest;
            least = min(least, distance);
        }
        return nearest;
    }

    double presence(int loaded) {
        List<Double> factors = moving.getPresence();
        return factors.isEmpty() ? 1 : factors.get(min(loaded, factors.size()) - 1);
    }
}
