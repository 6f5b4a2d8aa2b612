package org.dovela.code.nsr10.loads;

import static java.lang.Math.abs;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovela.analysis.Response;
import org.dovela.model.Axis;
import org.dovela.model.Diaphragm;
import org.dovela.model.Joint;
import org.dovela.model.JointLoad;
import org.dovela.model.LoadPattern;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Surface;
import org.dovela.model.derived.Grounding;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;

/**
 * A floor of a building, and the storey under it.
 *
 * @param below the height of the level or the base that it stands on
 * @param rigid whether one diaphragm holds its joints
 * @param lines the vertical lines along which its drift is measured
 */
record Level(double z, double below, List<Joint> joints, boolean rigid, List<Upright> lines) {
    private static final double SAME = 0.02;

    /** A joint of the level, and the nearest one straight under it that is on a level or on the ground. */
    record Upright(Joint lower, Joint upper) {
        double height() {
            return upper.getZ() - lower.getZ();
        }
    }

    /** The height of the lowest support. */
    static double base(Model model) {
        return Grounding.of(model).keySet().stream()
                .mapToDouble(Joint::getZ)
                .min()
                .orElseGet(() -> model.getJoints().stream()
                        .mapToDouble(Joint::getZ)
                        .min()
                        .orElse(0));
    }

    /** The levels above a base, from the lowest: those of diaphragms and floors, or else of beams, and the top. */
    static List<Level> of(Model model, double base) {
        Set<Joint> used = new LinkedHashSet<>();
        model.getMembers().forEach(member -> used.addAll(List.of(member.getI(), member.getJ())));
        model.getShells().forEach(shell -> used.addAll(shell.getJoints()));
        List<Collection<Joint>> diaphragms = model.getConstraints().stream()
                .filter(each -> each instanceof Diaphragm floor && floor.getNormal() == Axis.Z)
                .map(Selections::joints)
                .toList();
        List<Collection<Joint>> flats = Stream.<Collection<Joint>>concat(
                        diaphragms.stream(),
                        Stream.concat(model.getFloors().stream(), model.getShells().stream())
                                .map(Surface::getJoints))
                .filter(Level::isFlat)
                .toList();
        if (flats.isEmpty()) {
            flats = model.getMembers().stream()
                    .<Collection<Joint>>map(member -> List.of(member.getI(), member.getJ()))
                    .filter(Level::isFlat)
                    .toList();
        }
        double[] heights = DoubleStream.concat(
                        flats.stream()
                                .mapToDouble(flat -> flat.iterator().next().getZ()),
                        used.stream().mapToDouble(Joint::getZ).max().stream())
                .sorted()
                .toArray();
        Map<List<Long>, Joint> highest = new HashMap<>();
        Set<Joint> grounded = Grounding.of(model).keySet();
        List<Joint> feet = used.stream()
                .filter(joint -> grounded.contains(joint) || abs(joint.getZ() - base) < SAME)
                .toList();
        List<Level> levels = new ArrayList<>();
        for (double z : heights) {
            double below = levels.isEmpty() ? base : levels.getLast().z;
            List<Joint> joints = z > below + SAME
                    ? used.stream()
                            .filter(joint -> abs(joint.getZ() - z) <= SAME)
                            .toList()
                    : List.of();
            if (!joints.isEmpty()) {
                feet.stream()
                        .filter(foot -> foot.getZ() < z - SAME)
                        .forEach(foot -> highest.merge(
                                place(foot), foot, (known, other) -> other.getZ() > known.getZ() ? other : known));
                List<Upright> lines = joints.stream()
                        .filter(joint -> highest.containsKey(place(joint)))
                        .map(joint -> new Upright(highest.get(place(joint)), joint))
                        .filter(line -> line.height() > SAME)
                        .toList();
                joints.forEach(joint -> highest.put(place(joint), joint));
                levels.add(new Level(
                        z,
                        below,
                        joints,
                        diaphragms.stream()
                                .anyMatch(held -> new HashSet<>(held)
                                        .containsAll(lines.stream()
                                                .map(Upright::upper)
                                                .toList())),
                        lines));
            }
        }
        return levels;
    }

    private static boolean isFlat(Collection<Joint> joints) {
        DoubleSummaryStatistics heights =
                joints.stream().mapToDouble(Joint::getZ).summaryStatistics();
        return !joints.isEmpty() && heights.getMax() - heights.getMin() < SAME;
    }

    private static List<Long> place(Joint joint) {
        return List.of(Math.round(joint.getX() / SAME), Math.round(joint.getY() / SAME));
    }

    double height() {
        return z - below;
    }

    /** The coordinates of its joints along X (0) or Y (1). */
    DoubleSummaryStatistics extent(int axis) {
        return joints.stream().mapToDouble(joint -> Vector3.of(joint).get(axis)).summaryStatistics();
    }

    double width(int axis) {
        return extent(axis).getMax() - extent(axis).getMin();
    }

    /** Shares among its joints, by their weights, a horizontal force through a point and a torque about Z. */
    void load(LoadPattern pattern, ToDoubleFunction<Joint> weight, Vector3 force, Vector3 through, double torque) {
        double total = joints.stream().mapToDouble(weight).sum();
        Vector3 centre = joints.stream()
                .map(joint -> Vector3.of(joint).times(weight.applyAsDouble(joint) / total))
                .reduce(Vector3.ZERO, Vector3::plus);
        double twist = torque + through.minus(centre).cross(force).z();
        Function<Joint, Vector3> arm =
                joint -> Vector3.Z.cross(Vector3.of(joint).minus(centre));
        double inertia = joints.stream()
                .mapToDouble(joint ->
                        weight.applyAsDouble(joint) * pow(arm.apply(joint).length(), 2))
                .sum();
        boolean spread = inertia > 1e-6 * total;
        for (Joint joint : joints) {
            Vector3 share = force.times(1 / total)
                    .plus(arm.apply(joint).times(spread ? twist / inertia : 0))
                    .times(weight.applyAsDouble(joint));
            JointLoad load = ModelFactory.eINSTANCE.createJointLoad();
            load.getJoints().add(joint);
            load.setFx(share.x());
            load.setFy(share.y());
            load.setMz(spread ? 0 : twist / joints.size());
            pattern.getLoads().add(load);
        }
    }

    /** The drift along an axis at a point in plan, from the rigid movement that best fits that of its lines. */
    double driftAt(Vector3 point, int axis, Response response) {
        Vector3 centre = lines.stream()
                .map(line -> Vector3.of(line.upper))
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1.0 / lines.size());
        double mean = 0;
        double twist = 0;
        double inertia = 1e-12;
        for (Upright line : lines) {
            double[] drift = response.drift(line.lower, line.upper);
            Vector3 arm = Vector3.Z.cross(Vector3.of(line.upper).minus(centre));
            mean += drift[axis] / line.height() / lines.size();
            twist += (arm.x() * drift[0] + arm.y() * drift[1]) / line.height();
            inertia += arm.dot(arm);
        }
        return height()
                * (mean + twist / inertia * Vector3.Z.cross(point.minus(centre)).get(axis));
    }
}
