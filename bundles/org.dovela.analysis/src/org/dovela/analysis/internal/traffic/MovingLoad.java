package org.dovela.analysis.internal.traffic;

import static java.lang.Math.abs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.Influence;
import org.dovela.analysis.Influences;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.analysis.SectionForces;
import org.dovela.analysis.ShellForce;
import org.dovela.analysis.UnstableException;
import org.dovela.analysis.internal.Later;
import org.dovela.analysis.internal.MeasuredResponse;
import org.dovela.analysis.internal.MeshedMember;
import org.dovela.analysis.internal.Structure;
import org.dovela.analysis.internal.Superposition;
import org.dovela.analysis.internal.moving.Cubics;
import org.dovela.model.Axis;
import org.dovela.model.Dof;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.MovingCase;
import org.dovela.model.SectionCut;
import org.dovela.model.Shell;
import org.dovela.model.Thrust;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.validation.InvalidModelException;

/** The results of one moving case. Each is searched for when it is first asked for. */
public final class MovingLoad implements Influences {
    private record Station(Member member, double station) {}

    private final Traffic traffic;
    private final UnitLoads units;
    private final Structure structure;
    private final Map<Member, List<MemberResponse>> members = new ConcurrentHashMap<>();
    private final Map<Station, List<List<SectionForces>>> sections = new ConcurrentHashMap<>();
    private final Map<MeasuredResponse.Subject, double[][]> ranges = new ConcurrentHashMap<>();
    private final List<Response> sides;

    public MovingLoad(Model model, MovingCase moving, Superposition.Scene scene, UnitLoads units)
            throws InvalidModelException, UnstableException {
        this.units = units;
        structure = scene.structure();
        traffic = new Traffic(model, moving, scene, units);
        units.solve(moving);
        sides = List.of(new Side(0), new Side(1));
    }

    /** The greatest of everything, and then the least. */
    public List<Response> sides() {
        return sides;
    }

    private List<ElementInfluence> elements(Member member) {
        MeshedMember meshed = structure.member(member);
        boolean supports = traffic.supports(member);
        return IntStream.range(meshed.firstElement(), meshed.firstElement() + meshed.elementCount())
                .mapToObj(frame -> new ElementInfluence(
                        traffic, units, frame, structure.frames().get(frame), meshed.axes(), supports))
                .toList();
    }

    private List<MemberResponse> envelope(Member member) {
        List<Diagram> forces = joined(member, true);
        var deflections = new Later<>(6, () -> joined(member, false));
        return Stream.of(0, 1)
                .map(side -> new MemberResponse(
                        structure.member(member).axes(),
                        IntStream.range(0, 6)
                                .mapToObj(k -> forces.get(2 * k + side))
                                .toList(),
                        new Later<>(
                                3,
                                () -> IntStream.range(0, 3)
                                        .mapToObj(k -> deflections.get(2 * k + side))
                                        .toList())))
                .toList();
    }

    private List<Diagram> joined(Member member, boolean forces) {
        List<List<Diagram>> parts = elements(member).stream()
                .map(element -> element.envelope(forces))
                .toList();
        return parts.size() == 1
                ? parts.getFirst()
                : IntStream.range(0, parts.getFirst().size())
                        .mapToObj(k -> Diagram.joined(
                                parts.stream().map(part -> part.get(k)).toList()))
                        .toList();
    }

    private Influence force(Member member, List<ElementInfluence> elements, double station, int force) {
        double[] joints = structure.member(member).stations();
        int k = 0;
        while (k + 1 < elements.size() && station >= joints[k + 1]) {
            k++;
        }
        return influence(elements.get(k).at(force, station - joints[k]));
    }

    /** For each side, the forces that go with the extreme of each force, and then those of no traffic. */
    private List<List<SectionForces>> concurrent(Member member, List<ElementInfluence> elements, double station) {
        List<Influence> forces = IntStream.range(0, 6)
                .mapToObj(force -> force(member, elements, station, force))
                .toList();
        return Stream.of(LoadingResult.Bound.values())
                .map(bound -> Stream.concat(
                                forces.stream()
                                        .map(led -> led.extreme(bound))
                                        .map(placing -> forces.stream()
                                                .mapToDouble(force -> force.under(placing))
                                                .toArray()),
                                Stream.of(new double[6]))
                        .map(values -> new SectionForces(station, values))
                        .toList())
                .toList();
    }

    private Influence influence(Quantity quantity) {
        return new LaneInfluence(traffic, quantity, () -> {
            Map<Joint, Double> surface = new HashMap<>();
            double[] values = Arrays.copyOf(quantity.underUnits(), units.count());
            for (int node = 0;
                    node < structure.nodeCount() && traffic.moving.getDirection() == Thrust.GRAVITY;
                    node++) {
                for (int unit : units.at(node)) {
                    surface.merge(
                            structure.joints().get(node),
                            values[unit] * units.share(unit, new double[] {0, 0, -1, 0, 0, 0}),
                            Double::sum);
                }
            }
            return surface;
        });
    }

    @Override
    public Influence force(Member member, double station, InternalForce force) {
        return force(member, elements(member), station, force.getValue());
    }

    @Override
    public Influence reaction(Joint joint, Dof dof) {
        return influence(quantities(response -> response.reaction(joint), _ -> Quantity.Effect.SUPPORT, false)
                .apply(dof.getValue()));
    }

    @Override
    public Influence displacement(Joint joint, Dof dof) {
        return influence(new Quantity(
                units.displacementsAt(structure.node(joint))[dof.getValue()], Map.of(), Quantity.Effect.PLAIN));
    }

    @Override
    public Influence shell(Shell shell, int joint, ShellForce force) {
        int index = force.ordinal() * structure.shell(shell).mesh().joints().size() + joint;
        return influence(
                quantities(response -> new double[] {response.shell(shell)[index]}, _ -> effect(shell, index), false)
                        .apply(0));
    }

    private Quantity.Effect effect(Shell shell, int index) {
        ShellForce force = ShellForce.values()[
                index / structure.shell(shell).mesh().joints().size()];
        Vector3 normal = structure.shell(shell).elements().getFirst().axes().axis3();
        return abs(normal.z()) < 0.5
                ? Quantity.Effect.SUPPORT
                : force == ShellForce.M11 || force == ShellForce.M22
                        ? Quantity.Effect.bending(false, normal)
                        : Quantity.Effect.PLAIN;
    }

    /** @param inMembers whether the values may depend on a load within a member, and not on its joints alone */
    private IntFunction<Quantity> quantities(
            Function<Response, double[]> linear, IntFunction<Quantity.Effect> effects, boolean inMembers) {
        double[][] values = IntStream.range(0, units.count())
                .parallel()
                .mapToObj(unit -> linear.apply(units.response(unit)))
                .toArray(double[][]::new);
        Map<Track.Piece, double[][]> held = new IdentityHashMap<>();
        for (Track.Piece piece : inMembers ? traffic.onFrames() : List.<Track.Piece>of()) {
            Track.OnFrame on = piece.frame().orElseThrow();
            held.put(
                    piece,
                    Cubics.fit(piece.length(), distance -> linear.apply(units.held(on.frame(), on.loads(distance)))));
        }
        return index -> {
            double[] own = new double[values.length];
            Arrays.setAll(own, unit -> values[unit][index]);
            Map<Track.Piece, Quantity.Local> local = new IdentityHashMap<>();
            held.forEach((piece, cubics) -> local.put(piece, new Quantity.Local(0, cubics[index], cubics[index])));
            return new Quantity(own, local, effects.apply(index));
        };
    }

    private double[][] ranges(
            Function<Response, double[]> linear, IntFunction<Quantity.Effect> effects, boolean inMembers) {
        IntFunction<Quantity> quantities = quantities(linear, effects, inMembers);
        return IntStream.range(0, linear.apply(units.response(0)).length)
                .parallel()
                .mapToObj(index -> LaneInfluence.range(traffic, quantities.apply(index)))
                .toArray(double[][]::new);
    }

    private double[][] ranges(MeasuredResponse.Subject subject, Function<Response, double[]> linear) {
        return switch (subject.kind()) {
            case DISPLACEMENT ->
                Stream.of(units.displacementsAt(
                                structure.node((Joint) subject.objects().getFirst())))
                        .map(row -> LaneInfluence.range(traffic, new Quantity(row, Map.of(), Quantity.Effect.PLAIN)))
                        .toArray(double[][]::new);
            case BASE, DRIFT -> ranges(linear, _ -> Quantity.Effect.PLAIN, false);
            case REACTION, LINK -> ranges(linear, _ -> Quantity.Effect.SUPPORT, false);
            case SHELL ->
                ranges(linear, index -> effect((Shell) subject.objects().getFirst(), index), false);
            case CUT ->
                ranges(
                        linear,
                        index -> ((SectionCut) subject.objects().getFirst()).getNormal() == Axis.Z
                                ? Quantity.Effect.SUPPORT
                                : new Quantity.Effect(false, index == InternalForce.M3_VALUE ? -1 : 0),
                        true);
        };
    }

    /** One side of the envelope. */
    private final class Side extends MeasuredResponse {
        private final int side;

        Side(int side) {
            super(traffic.moving.getName());
            this.side = side;
        }

        private double[] own(double[][] both) {
            double[] values = new double[both.length];
            Arrays.setAll(values, k -> both[k][side]);
            return values;
        }

        @Override
        public double[] measure(Function<Response, double[]> linear) {
            return own(ranges(linear, _ -> Quantity.Effect.SUPPORT, true));
        }

        @Override
        protected double[] measure(Subject subject, Function<Response, double[]> linear) {
            return own(Later.cached(ranges, subject, () -> ranges(subject, linear)));
        }

        @Override
        public MemberResponse member(Member member) {
            return Later.cached(members, member, () -> envelope(member)).get(side);
        }

        @Override
        public List<SectionForces> sections(Member member, double[] stations) {
            var elements = new Later<>(structure.member(member).elementCount(), () -> elements(member));
            return Arrays.stream(stations)
                    .mapToObj(station -> Later.cached(
                                    sections, new Station(member, station), () -> concurrent(member, elements, station))
                            .get(side))
                    .flatMap(List::stream)
                    .toList();
        }

        @Override
        public Map<LoadPattern, Double> factors() {
            return Map.of();
        }

        @Override
        public boolean isSeismic() {
            return false;
        }

        @Override
        public boolean isSecondOrder() {
            return false;
        }
    }
}
