package org.dovela.code.aisc360.connections;

import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.clamp;
import static java.lang.Math.hypot;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static org.dovela.code.aisc360.Texts.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.Response;
import org.dovela.code.aisc360.settings.TubeJoint;
import org.dovela.design.DesignModel;
import org.dovela.design.Forces;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Members;
import org.dovela.model.sections.CrossSection;

/** Finds the chord and the branches at a joint of the model, plane by plane. */
final class TrussNodes {
    /** The sine of the angle within which members count as in line, or in one plane. */
    private static final double ALIGNED = 0.09;

    /** A member as it leaves the joint. One that passes through leaves it twice. */
    private record Leg(Member member, double station, int sense) {
        Vector3 direction() {
            return LocalAxes.of(member).axis1().times(sense);
        }

        double area() {
            return CrossSection.of(member.getSection()).properties().area();
        }

        /** Its forces at a distance from the joint: one set, or with a spectrum or a moving load several. */
        Stream<Forces> forces(Response response, double distance) {
            return response
                    .sections(member, new double[] {clamp(station + sense * distance, 0, Members.length(member))})
                    .stream()
                    .map(each -> Forces.of("", false, each.values()));
        }
    }

    private final TubeJoint item;
    private final Joint joint;
    private final List<Leg> chord;
    private final Leg main;
    private final boolean supported;
    private final List<List<Leg>> planes = new ArrayList<>();

    TrussNodes(TubeJoint item, Joint joint, DesignModel analysed) {
        this.item = item;
        this.joint = joint;
        supported = analysed.results().groundedJoints().contains(joint);
        List<Leg> legs = new ArrayList<>();
        for (Member member : analysed.membersAt(joint)) {
            double station = Vector3.of(joint).minus(Vector3.of(member.getI())).length();
            if (member.getI() != joint) {
                legs.add(new Leg(member, station, -1));
            }
            if (member.getJ() != joint) {
                legs.add(new Leg(member, station, 1));
            }
        }
        // The chord is the heaviest line: one that runs through counts twice.
        Function<Leg, List<Leg>> line = leg -> legs.stream()
                .filter(other -> other.direction().cross(leg.direction()).length() < ALIGNED)
                .toList();
        chord = legs.stream()
                .map(line)
                .max(Comparator.comparingDouble(
                        each -> each.stream().mapToDouble(Leg::area).sum()))
                .orElse(List.of());
        if (chord.size() == legs.size()) {
            throw new OutOfScopeException(text("scope.noBranch", joint.getName()));
        }
        main = chord.stream().min(Comparator.comparingDouble(Leg::area)).orElseThrow();
        legs.removeAll(chord);
        for (Leg leg : legs) {
            planes.stream()
                    .filter(plane -> normal(plane.getFirst()).cross(normal(leg)).length() < ALIGNED)
                    .findFirst()
                    .ifPresentOrElse(plane -> plane.add(leg), () -> planes.add(new ArrayList<>(List.of(leg))));
        }
    }

    private Vector3 normal(Leg branch) {
        return main.direction().cross(branch.direction()).unit();
    }

    boolean chordEnds() {
        return chord.size() == 1;
    }

    /** For each plane, the joint under each response. */
    List<List<TrussNode>> under(List<Response> responses) {
        return planes.stream()
                .map(plane -> {
                    Vector3 normal = normal(plane.getFirst());
                    Hollow tube = tube(main, normal);
                    List<Hollow> branches =
                            plane.stream().map(leg -> tube(leg, normal)).toList();
                    return responses.stream()
                            .map(response -> new TrussNode(
                                    response.name() + " (" + joint.getName() + ")",
                                    tube,
                                    chord.stream()
                                            .flatMap(leg -> leg.forces(response, 1e-6))
                                            .mapToDouble(f -> tube.use(
                                                    response.isConcurrent() ? f.n() : abs(f.n()), f.m2(), f.m3()))
                                            .max()
                                            .orElseThrow(),
                                    IntStream.range(0, plane.size())
                                            .mapToObj(k -> arm(plane.get(k), branches.get(k), normal, tube, response))
                                            .toList(),
                                    response.isConcurrent(),
                                    planes.size() > 1,
                                    supported,
                                    item.isSetGap() ? OptionalDouble.of(item.getGap()) : OptionalDouble.empty()))
                            .toList();
                })
                .toList();
    }

    private Hollow tube(Leg leg, Vector3 normal) {
        Vector3 local = LocalAxes.of(leg.member).toLocal(normal);
        Hollow tube = Hollow.of(leg.member.getSection(), abs(local.y()) > abs(local.z()));
        if (!tube.round() && min(abs(local.y()), abs(local.z())) > ALIGNED) {
            throw new OutOfScopeException(text("scope.skewBranch", leg.member.getName(), joint.getName()));
        }
        return tube;
    }

    private TrussNode.Arm arm(Leg leg, Hollow tube, Vector3 normal, Hollow chordTube, Response response) {
        double direction = atan2(
                main.direction().cross(leg.direction()).dot(normal),
                main.direction().dot(leg.direction()));
        List<Forces> forces = leg.forces(response, chordTube.height() / 2 / abs(sin(direction)))
                .toList();
        ToDoubleFunction<ToDoubleFunction<Forces>> greatest = value -> forces.stream()
                .map(value::applyAsDouble)
                .max(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
        // M3 turns about axis 3, and M2 about -2.
        Vector3 local = LocalAxes.of(leg.member).toLocal(normal);
        return new TrussNode.Arm(
                leg.member.getName(),
                tube,
                direction,
                greatest.applyAsDouble(Forces::n),
                abs(greatest.applyAsDouble(f -> f.m3() * local.z() - f.m2() * local.y())),
                abs(greatest.applyAsDouble(f -> f.m3() * local.y() + f.m2() * local.z())),
                greatest.applyAsDouble(f -> hypot(f.v2(), f.v3())),
                abs(greatest.applyAsDouble(Forces::t)));
    }

    /** The one joint that an item types. */
    static TrussNode typed(TubeJoint item) {
        Hollow chord = Hollow.of(item.getChord(), false);
        List<TrussNode.Arm> arms = item.getBranches().stream()
                .map(branch -> new TrussNode.Arm(
                        "#" + (item.getBranches().indexOf(branch) + 1),
                        Hollow.of(branch.getSection(), false),
                        branch.getAngle(),
                        branch.getN(),
                        abs(branch.getM3()),
                        abs(branch.getM2()),
                        0,
                        0))
                .toList();
        return new TrussNode(
                "",
                chord,
                chord.use(item.getN(), 0, item.getM3()),
                arms,
                true,
                false,
                false,
                item.isSetGap() ? OptionalDouble.of(item.getGap()) : OptionalDouble.empty());
    }
}
