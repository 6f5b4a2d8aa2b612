package org.dovela.model.derived;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.dovela.model.Joint;
import org.dovela.model.geometry.Vector3;

/** Finds the joints that lie along a line, without looking at all of them: a k-d tree. */
public final class JointIndex {
    /** Points nearer than this, in metres, are the same place. It is SAP2000's default merge tolerance. */
    public static final double TOLERANCE = 1e-3;

    private static final int LEAF = 8;

    private final List<Joint> joints;
    private final double[][] coordinates;
    private final int[] order;
    private final byte[] splitAxis;

    /** Indexes the joints where they stand now. */
    public JointIndex(List<Joint> joints) {
        this.joints = List.copyOf(joints);
        coordinates = new double[3][joints.size()];
        order = new int[joints.size()];
        splitAxis = new byte[joints.size()];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
            Vector3 point = Vector3.of(joints.get(i));
            for (int axis = 0; axis < 3; axis++) {
                coordinates[axis][i] = point.get(axis);
            }
        }
        split(0, order.length);
    }

    private void split(int from, int to) {
        if (to - from <= LEAF) {
            return;
        }
        int middle = (from + to) >>> 1;
        splitAxis[middle] = widestAxis(from, to);
        select(coordinates[splitAxis[middle]], from, to - 1, middle);
        split(from, middle);
        split(middle + 1, to);
    }

    private byte widestAxis(int from, int to) {
        byte widest = 0;
        double width = -1;
        for (byte axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                low = Math.min(low, coordinates[axis][order[i]]);
                high = Math.max(high, coordinates[axis][order[i]]);
            }
            if (high - low > width) {
                width = high - low;
                widest = axis;
            }
        }
        return widest;
    }

    /** Hoare's selection: puts the joint of the given rank in its place, with none greater before it. */
    private void select(double[] keys, int first, int last, int rank) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = keys[order[rank]];
            int i = low;
            int j = high;
            while (i <= j) {
                while (keys[order[i]] < pivot) {
                    i++;
                }
                while (keys[order[j]] > pivot) {
                    j--;
                }
                if (i <= j) {
                    int swapped = order[i];
                    order[i++] = order[j];
                    order[j--] = swapped;
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }

    /** The joints strictly between two points, in order from the first; of several in one place, only one. */
    public List<Joint> between(Vector3 start, Vector3 end) {
        double length = end.minus(start).length();
        Vector3 axis = end.minus(start).unit();
        var found = new TreeMap<Double, Joint>();
        double[] low = new double[3];
        double[] high = new double[3];
        for (int k = 0; k < 3; k++) {
            low[k] = Math.min(start.get(k), end.get(k)) - TOLERANCE;
            high[k] = Math.max(start.get(k), end.get(k)) + TOLERANCE;
        }
        search(0, order.length, low, high, joint -> {
            Vector3 offset = Vector3.of(joints.get(joint)).minus(start);
            double station = offset.dot(axis);
            if (station > TOLERANCE
                    && station < length - TOLERANCE
                    && offset.across(axis).length() <= TOLERANCE
                    && found.subMap(station - TOLERANCE, station + TOLERANCE).isEmpty()) {
                found.put(station, joints.get(joint));
            }
        });
        return found.isEmpty() ? List.of() : List.copyOf(found.values());
    }

    private void search(int from, int to, double[] low, double[] high, IntConsumer visitor) {
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                visitInside(order[i], low, high, visitor);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        int axis = splitAxis[middle];
        double split = coordinates[axis][order[middle]];
        visitInside(order[middle], low, high, visitor);
        if (low[axis] <= split) {
            search(from, middle, low, high, visitor);
        }
        if (high[axis] >= split) {
            search(middle + 1, to, low, high, visitor);
        }
    }

    private void visitInside(int joint, double[] low, double[] high, IntConsumer visitor) {
        for (int axis = 0; axis < 3; axis++) {
            if (coordinates[axis][joint] < low[axis] || coordinates[axis][joint] > high[axis]) {
                return;
            }
        }
        visitor.accept(joint);
    }

    /** The joints in the box that holds some points, or within the tolerance of it. */
    public List<Joint> around(List<Vector3> points) {
        double[] low = new double[3];
        double[] high = new double[3];
        for (int k = 0; k < 3; k++) {
            int axis = k;
            DoubleSummaryStatistics extent =
                    points.stream().mapToDouble(point -> point.get(axis)).summaryStatistics();
            low[axis] = extent.getMin() - 2 * TOLERANCE;
            high[axis] = extent.getMax() + 2 * TOLERANCE;
        }
        List<Joint> found = new ArrayList<>();
        search(0, order.length, low, high, joint -> found.add(joints.get(joint)));
        return found;
    }
}
