package org.dovela.model.io.foreign;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.round;
import static org.dovela.model.internal.Texts.text;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.derived.JointIndex;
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

        /** The cubes of some size that its box touches. */
        List<List<Long>> cubes(double size) {
            IntFunction<List<Long>> span = axis -> LongStream.rangeClosed(
                            round((min(start().get(axis), end().get(axis)) - JointIndex.TOLERANCE) / size),
                            round((max(start().get(axis), end().get(axis)) + JointIndex.TOLERANCE) / size))
                    .boxed()
                    .toList();
            return span.apply(0).stream()
                    .flatMap(x -> span.apply(1).stream()
                            .flatMap(y -> span.apply(2).stream().map(z -> List.of(x, y, z))))
                    .toList();
        }
    }

    public void connect(List<Wish> wishes) {
        if (wishes.isEmpty()) {
            return;
        }
        var joints = new JointIndex(in.model.getJoints());
        DoubleSummaryStatistics lengths = wishes.stream()
                .mapToDouble(wish -> wish.end().minus(wish.start()).length())
                .summaryStatistics();
        double size = max(0.1, max(lengths.getAverage(), lengths.getMax() / 20));
        Map<List<Long>, List<Wish>> earlier = new HashMap<>();
        for (Wish first : wishes) {
            List<Joint> along = joints.between(first.start(), first.end());
            if (!first.member.isConnectsAlong() && !along.isEmpty()) {
                throw new Refusal(in.line(first.member), text("import.crossing", first.member.getName()));
            }
            Set<Wish> near = new LinkedHashSet<>();
            for (List<Long> cube : first.cubes(size)) {
                List<Wish> there = earlier.computeIfAbsent(cube, _ -> new ArrayList<>());
                near.addAll(there);
                there.add(first);
            }
            for (Wish second : near) {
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
