package org.dovela.report.chapters;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.round;
import static java.lang.Math.signum;
import static java.lang.Math.sin;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.report.internal.Texts.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dovela.design.record.Figure;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.text.Text;
import org.dovela.model.units.UnitSystem;

/**
 * A plane that a structure is seen in.
 *
 * @param right the direction that runs across the page
 */
record Plane(Text title, Vector3 origin, Vector3 right, Vector3 up) {
    private static final double WITHIN = 0.02;
    private static final int MOST_TRIED = 40;

    /** From above and from the front right. */
    static final Plane PERSPECTIVE = new Plane(
            text("view.3d"),
            Vector3.ZERO,
            Vector3.X.turnedInPlan(0.55),
            Vector3.Y.turnedInPlan(0.55).times(sin(0.4)).plus(Vector3.Z.times(cos(0.4))));

    /** The upright plane with the most members, and the best of those that cross it. */
    static List<Plane> elevations(Model model, UnitSystem units) {
        Map<List<Long>, List<Member>> lines = new LinkedHashMap<>();
        for (Member member : model.getMembers()) {
            Vector3 right = direction(member);
            lines.computeIfAbsent(
                            List.of(
                                    round(200 * right.x()),
                                    round(200 * right.y()),
                                    round(20
                                            * Vector3.of(member.getI())
                                                    .cross(right)
                                                    .z())),
                            _ -> new ArrayList<>())
                    .add(member);
        }
        List<Plane> ranked = lines.values().stream()
                .sorted(Comparator.comparing(members -> -members.size()))
                .limit(MOST_TRIED)
                .map(members -> through(members.getFirst(), units))
                .map(plane -> Map.entry(plane, plane.members(model).size()))
                .sorted(Map.Entry.<Plane, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        return ranked.isEmpty()
                ? ranked
                : Stream.concat(
                                Stream.of(ranked.getFirst()),
                                ranked.stream()
                                        .filter(plane -> abs(plane.right.dot(ranked.getFirst().right)) < 0.7
                                                && plane.members(model).stream().anyMatch(member -> !isPlumb(member)))
                                        .limit(1))
                        .toList();
    }

    private static boolean isPlumb(Member member) {
        return LocalAxes.of(member).axis1().across(Vector3.Z).length() < 1e-3;
    }

    private static Vector3 direction(Member member) {
        Vector3 level = isPlumb(member)
                ? Vector3.X
                : LocalAxes.of(member).axis1().across(Vector3.Z).unit();
        return level.times(signum(abs(level.x()) > 1e-6 ? level.x() : level.y()));
    }

    private static Plane through(Member member, UnitSystem units) {
        Vector3 right = direction(member);
        Vector3 origin = Vector3.of(member.getI());
        return new Plane(
                abs(right.y()) < 1e-6
                        ? text("view.elevation", "y = " + units.format(origin.y(), LENGTH))
                        : abs(right.x()) < 1e-6
                                ? text("view.elevation", "x = " + units.format(origin.x(), LENGTH))
                                : text("view.through", member.getName()),
                origin,
                right,
                Vector3.Z);
    }

    static Plane level(double z, UnitSystem units) {
        return new Plane(text("view.level", units.format(z, LENGTH)), Vector3.Z.times(z), Vector3.X, Vector3.Y);
    }

    Vector3 normal() {
        return right.cross(up);
    }

    boolean holds(Joint joint) {
        return abs(Vector3.of(joint).minus(origin).dot(normal())) < WITHIN;
    }

    List<Member> members(Model model) {
        return model.getMembers().stream()
                .filter(member -> holds(member.getI()) && holds(member.getJ()))
                .toList();
    }

    Figure.Point at(Vector3 place) {
        return new Figure.Point(place.dot(right), place.dot(up));
    }

    Figure.Curve line(Member member, Figure.Ink ink) {
        return new Figure.Curve(List.of(at(Vector3.of(member.getI())), at(Vector3.of(member.getJ()))), ink);
    }
}
