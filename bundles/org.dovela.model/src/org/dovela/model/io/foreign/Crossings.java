package org.dovela.model.io.foreign;

import static org.dovela.model.internal.Texts.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.geometry.JointIndex;
import org.dovela.model.geometry.Vector3;

/** SAP2000 and ETABS join two frames where they cross if both ask to be meshed at other frames. This adds those joints. */
public record Crossings(Ledger in) {
    /** A frame that asks to be meshed where it meets others. */
    public record Wish(Member member) {
        Vector3 start() {
            return Vector3.of(member.getI());
        }

        Vector3 end() {
            return Vector3.of(member.getJ());
        }

        /** The extent along a skew direction, which keeps few frames of a regular building side by side. */
        double low() {
            return Math.min(start().dot(SWEEP), end().dot(SWEEP));
        }

        double high() {
            return Math.max(start().dot(SWEEP), end().dot(SWEEP));
        }
    }

    private static final Vector3 SWEEP = new Vector3(0.48, 0.6, 0.64);

    public void connect(List<Wish> wishes) {
        if (wishes.isEmpty()) {
            return;
        }
        var joints = new JointIndex(in.model.getJoints());
        List<Wish> sorted =
                wishes.stream().sorted(Comparator.comparingDouble(Wish::low)).toList();
        for (int a = 0; a < sorted.size(); a++) {
            Wish first = sorted.get(a);
            List<Joint> along = joints.between(first.start(), first.end());
            if (!first.member.isConnectsAlong() && !along.isEmpty()) {
                throw new Refusal(in.line(first.member), text("import.crossing", first.member.getName()));
            }
            for (int b = a + 1; b < sorted.size() && sorted.get(b).low() <= first.high(); b++) {
                Wish second = sorted.get(b);
                crossing(first, second)
                        .filter(point -> along.stream()
                                .noneMatch(
                                        joint -> Vector3.of(joint).minus(point).length() < 2 * JointIndex.TOLERANCE))
                        .ifPresent(point -> join(first, second, point));
            }
        }
    }

    private static Optional<Vector3> crossing(Wish first, Wish second) {
        Vector3 u = first.end().minus(first.start());
        Vector3 v = second.end().minus(second.start());
        Vector3 gap = second.start().minus(first.start());
        Vector3 normal = u.cross(v);
        double s = gap.cross(v).dot(normal) / normal.dot(normal);
        double t = gap.cross(u).dot(normal) / normal.dot(normal);
        boolean meets = normal.length() > 1e-6 * u.length() * v.length()
                && Math.abs(gap.dot(normal.unit())) < JointIndex.TOLERANCE;
        return meets && inside(s, u) && inside(t, v) ? Optional.of(first.start().plus(u.times(s))) : Optional.empty();
    }

    private static boolean inside(double fraction, Vector3 chord) {
        return Math.min(fraction, 1 - fraction) * chord.length() > JointIndex.TOLERANCE;
    }

    private void join(Wish first, Wish second, Vector3 point) {
        in.jointAt(point, "~" + first.member.getName() + "×" + second.member.getName(), in.line(first.member));
        first.member.setConnectsAlong(true);
        second.member.setConnectsAlong(true);
    }
}
