package org.dovela.analysis.internal.mesh;

import java.util.List;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.geometry.Vector3;

/** The least box along the global axes that holds some points. */
public record Box(Vector3 low, Vector3 high) {
    public static Box of(List<Vector3> points) {
        Vector3 low = points.getFirst();
        Vector3 high = low;
        for (Vector3 point : points) {
            low = new Vector3(Math.min(low.x(), point.x()), Math.min(low.y(), point.y()), Math.min(low.z(), point.z()));
            high = new Vector3(
                    Math.max(high.x(), point.x()), Math.max(high.y(), point.y()), Math.max(high.z(), point.z()));
        }
        return new Box(low, high);
    }

    /** Whether a member may touch it. */
    boolean nears(Member member) {
        Joint i = member.getI();
        Joint j = member.getJ();
        return overlaps(i.getZ(), j.getZ(), low.z(), high.z())
                && overlaps(i.getX(), j.getX(), low.x(), high.x())
                && overlaps(i.getY(), j.getY(), low.y(), high.y());
    }

    private static boolean overlaps(double a, double b, double from, double to) {
        return Math.max(a, b) >= from - JointIndex.TOLERANCE && Math.min(a, b) <= to + JointIndex.TOLERANCE;
    }
}
