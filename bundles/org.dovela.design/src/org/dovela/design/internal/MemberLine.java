package org.dovela.design.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.design.Span;
import org.dovela.design.Span.Fixity;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;

/** Members that follow one another in a line, seen in the axes of one of them. */
final class MemberLine {
    private final Framing framing;
    private final LocalAxes axes;
    private final List<Member> members = new ArrayList<>();
    private final List<Joint> joints = new ArrayList<>();
    private final List<Double> stations = new ArrayList<>();
    private final Map<Member, Double> starts = new HashMap<>();
    private final Map<Span.Hold, List<Span>> spans = new EnumMap<>(Span.Hold.class);
    private final Map<Response, MemberResponse> responses = new HashMap<>();

    /** @param passes whether the line runs on into a member through the joint before it */
    MemberLine(Framing framing, Member seed, BiPredicate<Member, Joint> passes) {
        this.framing = framing;
        axes = LocalAxes.of(seed);
        Set<Member> taken = new HashSet<>(Set.of(seed));
        List<Member> before = new ArrayList<>();
        List<Member> after = new ArrayList<>();
        Joint joint = follow(seed, seed.getI(), passes, taken, before);
        follow(seed, seed.getJ(), passes, taken, after);
        members.addAll(before.reversed());
        members.add(seed);
        members.addAll(after);
        joints.add(joint);
        stations.add(0.0);
        for (Member member : members) {
            List<Joint> along = framing.results().jointsOf(member);
            starts.put(member, stations.getLast());
            for (Joint next : (member.getI() == joint ? along : along.reversed()).subList(1, along.size())) {
                stations.add(stations.getLast()
                        + Vector3.of(next).minus(Vector3.of(joints.getLast())).length());
                joints.add(next);
            }
            joint = joints.getLast();
        }
    }

    /** Collects the members beyond one end of the seed, and returns the joint where they stop. */
    private Joint follow(
            Member seed, Joint end, BiPredicate<Member, Joint> passes, Set<Member> taken, List<Member> found) {
        Joint joint = end;
        Optional<Member> next = framing.continuation(seed, joint);
        while (next.isPresent() && passes.test(next.get(), joint) && taken.add(next.get())) {
            found.add(next.get());
            joint = Framing.otherEnd(next.get(), joint);
            next = framing.continuation(next.get(), joint);
        }
        return joint;
    }

    /** The line of a member as far as the joints that are held both ways. */
    static MemberLine betweenBraces(Framing framing, Member seed) {
        return new MemberLine(framing, seed, (next, joint) -> {
            LocalAxes local = LocalAxes.of(next);
            return framing.fixity(joint, local, Span.Hold.ALONG_2) != Fixity.HELD
                    || framing.fixity(joint, local, Span.Hold.ALONG_3) != Fixity.HELD;
        });
    }

    /** Whether a member is in this line and has its axes, so that the line serves it too. */
    boolean serves(Member member) {
        LocalAxes own = LocalAxes.of(member);
        return starts.containsKey(member)
                && own.axis1().minus(axes.axis1()).length()
                                + own.axis2().minus(axes.axis2()).length()
                        < 1e-6;
    }

    /** The station of the line at which a member that it serves starts. */
    double startOf(Member member) {
        return starts.get(member);
    }

    /** The spans of the whole line, in its own stations. */
    List<Span> spans(Span.Hold hold) {
        return spans.computeIfAbsent(hold, _ -> {
            List<Span> found = new ArrayList<>();
            int first = 0;
            for (int k = 1; k < joints.size(); k++) {
                if (k == joints.size() - 1 || end(k, hold).fixity() == Fixity.HELD) {
                    found.add(new Span(stations.get(first), stations.get(k), end(first, hold), end(k, hold)));
                    first = k;
                }
            }
            return found;
        });
    }

    /** The whole line as one span. */
    Span whole() {
        return new Span(0, stations.getLast(), end(0, Span.Hold.ANY), end(joints.size() - 1, Span.Hold.ANY));
    }

    private Span.End end(int index, Span.Hold hold) {
        Joint joint = joints.get(index);
        // A curved line has left the seed's axes behind, so a joint is judged in the line's direction there.
        Vector3 tangent = Vector3.of(joints.get(Math.min(index + 1, joints.size() - 1)))
                .minus(Vector3.of(joints.get(Math.max(index - 1, 0))))
                .unit();
        Vector3 towards = Math.abs(tangent.dot(axes.axis2())) < 0.7
                ? axes.axis2()
                : axes.axis3().cross(tangent);
        return new Span.End(joint, framing.fixity(joint, LocalAxes.along(tangent, towards), hold));
    }

    /** Its joints, by their distance from its start plus a shift. */
    NavigableMap<Double, Joint> joints(double shift) {
        NavigableMap<Double, Joint> all = new TreeMap<>();
        for (int k = 0; k < joints.size(); k++) {
            all.put(stations.get(k) + shift, joints.get(k));
        }
        return all;
    }

    boolean isOneMember() {
        return members.size() == 1;
    }

    MemberResponse in(Response response) {
        return responses.computeIfAbsent(
                response,
                _ -> MemberResponse.joined(
                        axes, members.stream().map(response::member).toList()));
    }
}
