package org.dovela.analysis.internal.mesh;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dovela.model.Joint;
import org.dovela.model.Model;
import org.dovela.model.Shell;
import org.dovela.model.ShellBehaviour;
import org.dovela.model.Support;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.geometry.Vector3;

/** What carries the edges of a floor that have no beam: the walls in its plane, and the joints of the structure there. */
final class Bearings {
    private static final double TOLERANCE = 3 * JointIndex.TOLERANCE;

    private final Set<Joint> joints = new LinkedHashSet<>();
    private final List<List<Joint>> walls = new ArrayList<>();

    Bearings(Model model, Predicate<Joint> inPlane) {
        model.getMembers()
                .forEach(member ->
                        Stream.of(member.getI(), member.getJ()).filter(inPlane).forEach(joints::add));
        model.getSupports().stream().map(Support::getJoint).filter(inPlane).forEach(joints::add);
        for (Shell shell : model.getShells()) {
            List<Joint> touching = shell.getJoints().stream().filter(inPlane).toList();
            boolean crosses = touching.size() < shell.getJoints().size();
            if (crosses || shell.getSection().getBehaviour() != ShellBehaviour.MEMBRANE) {
                joints.addAll(touching);
            }
            if (crosses && touching.size() == 2) {
                walls.add(touching);
            }
        }
    }

    /** Whether a wall runs along some of a stretch. */
    boolean hasWall(Vector3 origin, Vector3 along, double length) {
        return walls.stream().anyMatch(wall -> {
            List<Vector3> ends =
                    wall.stream().map(joint -> Vector3.of(joint).minus(origin)).toList();
            return ends.stream().allMatch(end -> end.across(along).length() <= TOLERANCE)
                    && max(ends.getFirst().dot(along), ends.getLast().dot(along)) > TOLERANCE
                    && min(ends.getFirst().dot(along), ends.getLast().dot(along)) < length - TOLERANCE;
        });
    }

    /** Shares an area at a point of an edge between the nearest joints before it and after it. */
    void share(Vector3 point, Vector3 along, double area, Map<Joint, Double> areas) {
        ToDoubleFunction<Joint> distance =
                joint -> Vector3.of(joint).minus(point).length() + 1e-9;
        List<Joint> nearest = Stream.of(true, false)
                .flatMap(ahead -> joints.stream()
                        .filter(joint -> ahead == Vector3.of(joint).minus(point).dot(along) > 0)
                        .min(Comparator.comparingDouble(distance))
                        .stream())
                .toList();
        double sum = nearest.stream()
                .mapToDouble(joint -> 1 / distance.applyAsDouble(joint))
                .sum();
        nearest.forEach(joint -> areas.merge(joint, area / distance.applyAsDouble(joint) / sum, Double::sum));
    }

    /** Whether there is any joint to bear on. */
    boolean hasJoints() {
        return !joints.isEmpty();
    }
}
