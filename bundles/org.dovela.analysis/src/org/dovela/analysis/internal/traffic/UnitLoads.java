package org.dovela.analysis.internal.traffic;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.analysis.internal.Texts.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.Response;
import org.dovela.analysis.UnstableException;
import org.dovela.analysis.internal.Condition;
import org.dovela.analysis.internal.Element;
import org.dovela.analysis.internal.Equations;
import org.dovela.analysis.internal.Freedoms;
import org.dovela.analysis.internal.Later;
import org.dovela.analysis.internal.Loads;
import org.dovela.analysis.internal.Polynomials;
import org.dovela.analysis.internal.Solution;
import org.dovela.analysis.internal.StaticSolver;
import org.dovela.analysis.internal.Structure;
import org.dovela.analysis.internal.Superposition;
import org.dovela.analysis.internal.frame.BeamLoad;
import org.dovela.model.Joint;
import org.dovela.model.MovingCase;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.validation.InvalidModelException;

/**
 * The few loads on joints that every place of a moving load is a sum of, each solved once. At a joint they are at right
 * angles to one another, and span only what traffic applies there, so that none drives an idle rotation.
 */
public final class UnitLoads {
    private static final int BATCH = 256;

    /** So many go to one core at a time. */
    private static final int SHARE = 32;

    private record Unit(int node, double[] direction) {}

    private record Solved(List<double[]> displacements, List<double[]> reactions) {}

    private final StaticSolver solver;
    private final Superposition.Scene scene;
    private final Structure structure;
    private final List<Unit> units = new ArrayList<>();
    private final Map<Integer, List<Integer>> atNode = new HashMap<>();
    private final Map<Joint, Integer> grounded = new LinkedHashMap<>();
    private final List<double[]> displacements = new ArrayList<>();
    private final List<double[]> reactions = new ArrayList<>();
    private final Map<Integer, double[][]> rows = new ConcurrentHashMap<>();
    private final Loads none;
    private final double[] still;
    private double imbalance;

    /** Only these bring forces to a support. */
    private final List<Element> bearing;

    public UnitLoads(StaticSolver solver, Superposition.Scene scene) {
        this.solver = solver;
        this.scene = scene;
        structure = scene.structure();
        none = new Loads(structure);
        still = new double[6 * structure.nodeCount()];
        IntStream.range(0, structure.nodeCount())
                .filter(structure.ground()::holds)
                .forEach(node -> grounded.put(structure.joints().get(node), grounded.size()));
        bearing = structure.elements().stream()
                .filter(element -> IntStream.range(0, 6 * element.nodes().length)
                        .map(k -> 6 * element.nodes()[k / 6] + k % 6)
                        .anyMatch(place -> structure.ground().isSupported(place)
                                || structure.ties().isTied(place)))
                .toList();
    }

    public double imbalance() {
        return imbalance;
    }

    int count() {
        return units.size();
    }

    /** The unit loads at a node, by their numbers. */
    List<Integer> at(int node) {
        return atNode.getOrDefault(node, List.of());
    }

    /** How much of a unit load there is in six forces on its node. */
    double share(int unit, double[] forces) {
        double sum = 0;
        for (int dof = 0; dof < 6; dof++) {
            sum += units.get(unit).direction[dof] * forces[dof];
        }
        return sum;
    }

    /** Adds a unit load, unless those at the node can already make up these forces. */
    void span(int node, double[] forces) {
        double[] rest = forces;
        for (int pass = 0; pass < 2; pass++) {
            for (int unit : at(node)) {
                rest = Polynomials.combine(1, rest, -share(unit, rest), units.get(unit).direction);
            }
        }
        double size =
                Math.hypot(Vector3.of(rest, 0).length(), Vector3.of(rest, 3).length());
        if (size > 1e-9) {
            atNode.computeIfAbsent(node, _ -> new ArrayList<>()).add(units.size());
            units.add(new Unit(node, Polynomials.combine(1 / size, rest, 0, rest)));
        }
    }

    /** Solves those that are new. Their sum is refined and balanced like any load, which proves that each is carried. */
    void solve(MovingCase moving) throws UnstableException, InvalidModelException {
        int first = displacements.size();
        Equations equations = solver.equations();
        // Each displacement is held by its load and by its place, and so are the forces of one shell at a time.
        equations.requireMemory(0, units.size() * (structure.cells().isEmpty() ? 2 : 3.5) - first);
        var sum = new Loads(structure);
        var random = new SplittableRandom(1);
        units.subList(first, units.size())
                .forEach(unit -> sum.addToNode(
                        unit.node, Polynomials.combine(random.nextDouble(1, 2), unit.direction, 0, unit.direction)));
        solver.solve(Map.of(moving, sum), solver.elastic())
                .values()
                .forEach(solution -> imbalance = max(imbalance, solution.imbalance()));
        for (int from = first; from < units.size(); from += BATCH) {
            equations
                    .progress()
                    .report(
                            text("progress.influence", moving.getName()),
                            (double) (from - first) / (units.size() - first));
            List<Unit> batch = units.subList(from, min(from + BATCH, units.size()));
            for (Solved solved : IntStream.range(0, Math.ceilDiv(batch.size(), SHARE))
                    .parallel()
                    .mapToObj(k -> solve(batch.subList(k * SHARE, min((k + 1) * SHARE, batch.size()))))
                    .toList()) {
                displacements.addAll(solved.displacements);
                reactions.addAll(solved.reactions);
            }
        }
    }

    private Solved solve(List<Unit> some) {
        Freedoms freedoms = solver.equations().freedoms();
        double[] scratch = new double[still.length];
        double[][] sides = some.stream()
                .map(unit -> freedoms.reduce(fill(scratch, 1, unit), 1))
                .toArray(double[][]::new);
        solver.elastic().factor().solve(sides);
        List<double[]> moved =
                Stream.of(sides).map(side -> freedoms.expand(side, 1)).toList();
        return new Solved(
                moved,
                IntStream.range(0, some.size())
                        .mapToObj(k -> reactions(fill(scratch, -1, some.get(k)), moved.get(k)))
                        .toList());
    }

    private static double[] fill(double[] forces, int sign, Unit unit) {
        Arrays.fill(forces, 0);
        for (int dof = 0; dof < 6; dof++) {
            forces[6 * unit.node + dof] = sign * unit.direction[dof];
        }
        return forces;
    }

    /** @param needed the load with its sign changed; it is spoiled */
    private double[] reactions(double[] needed, double[] moved) {
        double[] springs = structure.ground().beds().isEmpty()
                ? still
                : solver.elastic().tangent().springForces(moved, still);
        for (int place = 0; springs != still && place < needed.length; place++) {
            needed[place] -= springs[place];
        }
        bearing.forEach(element -> element.addForces(moved, needed));
        structure.ties().pass(needed, 1);
        double[] own = new double[6 * grounded.size()];
        grounded.forEach((joint, index) -> {
            for (int dof = 0, place = 6 * structure.node(joint); dof < 6; dof++, place++) {
                own[6 * index + dof] = springs[place] + (structure.ground().isSupported(place) ? needed[place] : 0);
            }
        });
        return own;
    }

    /** Each of a node's six displacements under every unit load; an empty row for one that never moves. */
    double[][] displacementsAt(int node) {
        return Later.cached(rows, node, () -> {
            double[][] own = new double[6][0];
            for (int unit = 0; unit < displacements.size(); unit++) {
                double[] moved = displacements.get(unit);
                for (int dof = 0; dof < 6; dof++) {
                    if (moved[6 * node + dof] != 0) {
                        own[dof] = own[dof].length == 0 ? new double[displacements.size()] : own[dof];
                        own[dof][unit] = moved[6 * node + dof];
                    }
                }
            }
            return own;
        });
    }

    Response response(int unit) {
        return new UnitResponse(
                scene,
                new Solution(Condition.LINEAR, none, displacements.get(unit), still, 0),
                grounded,
                reactions.get(unit),
                Map.of());
    }

    /** What some loads do within one frame element while every joint is held still. */
    Response held(int frame, List<BeamLoad> loads) {
        return new UnitResponse(
                scene, new Solution(Condition.LINEAR, none, still, still, 0), Map.of(), still, Map.of(frame, loads));
    }
}
