package org.dovela.design.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dovela.analysis.Results;
import org.dovela.design.Span;
import org.dovela.design.Span.Fixity;
import org.dovela.model.Body;
import org.dovela.model.Dof;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.derived.Grounding;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;

/** How the members of a model meet: which run on in a line, and which hold a joint of such a line sideways. */
final class Framing {
    /** Members that turn by less than 15° are in line: the kinks of a camber or an arch brace nothing. */
    private static final double IN_LINE = Math.cos(Math.toRadians(15));

    /** A member that meets a line at less than 20° does not brace it. */
    private static final double BRACES = Math.sin(Math.toRadians(20));

    private final Results results;

    private final Map<Joint, List<Member>> membersAt = new HashMap<>();
    private final Map<Joint, Set<Dof>> grounded;
    /** The joints that a shell, a link or a rigid body is attached to. */
    private final Set<Joint> attached = new HashSet<>();

    Framing(Model model, Results results) {
        this.results = results;

        for (Member member : model.getMembers()) {
            for (Joint joint : results.jointsOf(member)) {
                membersAt.computeIfAbsent(joint, _ -> new ArrayList<>()).add(member);
            }
        }
        model.getShells().forEach(shell -> attached.addAll(results.meshOf(shell).joints()));
        model.getLinks().forEach(link -> attached.addAll(List.of(link.getI(), link.getJ())));
        model.getConstraints().stream()
                .filter(Body.class::isInstance)
                .forEach(body -> attached.addAll(Selections.joints(body)));
        grounded = Grounding.of(model);
        // At a support of a plane model, the directions that the model leaves out are held too.
        grounded.values().forEach(held -> held.addAll(model.getInactive()));
    }

    Results results() {
        return results;
    }

    List<Member> membersAt(Joint joint) {
        return Collections.unmodifiableList(membersAt.getOrDefault(joint, List.of()));
    }

    static Joint otherEnd(Member member, Joint end) {
        return member.getI() == end ? member.getJ() : member.getI();
    }

    private static Vector3 leaving(Member member, Joint end) {
        return Vector3.of(otherEnd(member, end)).minus(Vector3.of(end)).unit();
    }

    /** The member that carries on from one end of another. */
    Optional<Member> continuation(Member member, Joint end) {
        Vector3 onward = leaving(member, end).times(-1);
        Member best = null;
        double straightest = IN_LINE;
        for (Member other : membersAt.get(end)) {
            boolean ends = other.getI() == end || other.getJ() == end;
            if (other != member && ends && leaving(other, end).dot(onward) > straightest) {
                best = other;
                straightest = leaving(other, end).dot(onward);
            }
        }
        return Optional.ofNullable(best);
    }

    /** How a joint of a line with the given axes is carried across that line. */
    Fixity fixity(Joint joint, LocalAxes axes, Span.Hold hold) {
        List<Vector3> braces = new ArrayList<>();
        boolean framed = attached.contains(joint);
        for (Member other : membersAt.get(joint)) {
            Vector3 direction = leaving(other, other.getI());
            if (Math.abs(direction.dot(axes.axis1())) < IN_LINE && !dangles(other)) {
                framed = true;
                braces.add(direction.across(axes.axis1()));
            }
        }
        for (Dof dof : grounded.getOrDefault(joint, Set.of())) {
            if (dof.getValue() < 3) {
                braces.add(Vector3.axis(dof.getValue()).across(axes.axis1()));
            }
        }
        List<Vector3> directions = braces.stream()
                .filter(brace -> brace.length() >= BRACES)
                .map(Vector3::unit)
                .toList();
        boolean held = switch (hold) {
            case ALONG_2 -> hold(directions, axes.axis2());
            case ALONG_3 -> hold(directions, axes.axis3());
            case ANY -> framed || !directions.isEmpty();
        };
        if (held) {
            return Fixity.HELD;
        }
        return framed ? Fixity.FRAMED : Fixity.FREE;
    }

    /** Braces hold a direction if one lies along it, or if two cross each other. */
    private static boolean hold(List<Vector3> braces, Vector3 direction) {
        return braces.stream()
                .anyMatch(brace -> Math.abs(brace.dot(direction)) >= IN_LINE
                        || brace.cross(braces.getFirst()).length() >= BRACES);
    }

    /** A bracket or a hanger that is attached at one joint only holds nothing. */
    private boolean dangles(Member member) {
        return results.jointsOf(member).stream()
                        .filter(joint -> membersAt.get(joint).size() > 1
                                || grounded.containsKey(joint)
                                || attached.contains(joint))
                        .count()
                < 2;
    }
}
