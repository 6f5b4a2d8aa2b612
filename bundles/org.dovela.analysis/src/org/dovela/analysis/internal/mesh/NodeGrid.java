package org.dovela.analysis.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dovela.model.Joint;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.Vector3;

/** The joints of a model and those that meshing adds, found by their place. Nodes are numbered in that order. */
final class NodeGrid {
    private record Bucket(long x, long y, long z) {}

    private final List<Joint> joints;
    private final List<Vector3> positions = new ArrayList<>();
    private final Map<Bucket, List<Integer>> buckets = new HashMap<>();
    private final double size;

    /** @param size about the side of a cell of the mesh */
    NodeGrid(List<Joint> joints, double size) {
        this.joints = new ArrayList<>();
        this.size = size;
        joints.forEach(this::add);
    }

    List<Joint> joints() {
        return joints;
    }

    Vector3 position(int node) {
        return positions.get(node);
    }

    Outline outline(int... nodes) {
        return new Outline(Arrays.stream(nodes).mapToObj(positions::get).toList());
    }

    int add(Joint joint) {
        Vector3 point = Vector3.of(joint);
        buckets.computeIfAbsent(bucket(point, 0), _ -> new ArrayList<>(2)).add(joints.size());
        joints.add(joint);
        positions.add(point);
        return joints.size() - 1;
    }

    private Bucket bucket(Vector3 point, double shift) {
        return new Bucket(
                Math.round((point.x() + shift) / size),
                Math.round((point.y() + shift) / size),
                Math.round((point.z() + shift) / size));
    }

    /** The nodes within a margin of the box that holds some points, and perhaps others, in ascending order. */
    int[] around(List<Vector3> points, double margin) {
        Box box = Box.of(points);
        Bucket low = bucket(box.low(), -margin);
        Bucket high = bucket(box.high(), margin);
        if ((high.x - low.x + 1.0) * (high.y - low.y + 1.0) * (high.z - low.z + 1.0) > joints.size()) {
            return IntStream.range(0, joints.size()).toArray();
        }
        IntStream.Builder found = IntStream.builder();
        for (long x = low.x; x <= high.x; x++) {
            for (long y = low.y; y <= high.y; y++) {
                for (long z = low.z; z <= high.z; z++) {
                    buckets.getOrDefault(new Bucket(x, y, z), List.of()).forEach(found::add);
                }
            }
        }
        int[] nodes = found.build().toArray();
        Arrays.sort(nodes);
        return nodes;
    }

    /** The nearest node within a radius that passes a test, or -1. */
    int nearest(Vector3 point, double radius, IntPredicate test) {
        int best = -1;
        double least = radius;
        for (int node : around(List.of(point), radius)) {
            double distance = position(node).minus(point).length();
            if (distance < least && test.test(node)) {
                least = distance;
                best = node;
            }
        }
        return best;
    }

    /** Whether a node is strictly between two others. */
    boolean isBetween(int node, int from, int to, double tolerance) {
        Vector3 chord = position(to).minus(position(from));
        Vector3 offset = position(node).minus(position(from));
        double station = offset.dot(chord) / chord.length();
        return station > tolerance
                && station < chord.length() - tolerance
                && offset.across(chord.unit()).length() <= tolerance;
    }
}
