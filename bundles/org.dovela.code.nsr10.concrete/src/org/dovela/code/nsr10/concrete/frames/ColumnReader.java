package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.abs;
import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.analysis.Stations;
import org.dovela.code.nsr10.concrete.clauses.Slenderness;
import org.dovela.design.DesignMember;
import org.dovela.design.Forces;
import org.dovela.design.Span;
import org.dovela.model.Dof;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.Nature;
import org.dovela.model.derived.Insertions;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Members;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.units.Distance;

/** Reads a column's heights between floors, and their forces, out of the analysis. */
final class ColumnReader {
    /** ψ of an end that nothing holds against turning. */
    private static final double PINNED = 100;

    /**
     * A column between two floors, before anything is known of the bars of the beams.
     *
     * @param lengths unsupported, about axis 3 and then about axis 2
     * @param sway k about each, where the storey sways
     */
    record Storey(
            Joint start,
            Joint end,
            double height,
            double clear,
            double[] lengths,
            double[] sway,
            double braced,
            List<ColumnSpan.Demand> demands,
            double dead,
            boolean secondOrder) {
        Joint top() {
            return start.getZ() > end.getZ() ? start : end;
        }

        Joint bottom() {
            return top() == start ? end : start;
        }
    }

    private final Frame frame;
    private final DesignMember member;
    private final NavigableMap<Double, Joint> joints;
    private final LocalAxes axes;

    ColumnReader(Frame frame, DesignMember member) {
        this.frame = frame;
        this.member = member;
        joints = member.lineJoints();
        axes = LocalAxes.of(member.member());
    }

    List<Storey> storeys() {
        List<Double> stops = joints.keySet().stream()
                .filter(at -> at.equals(joints.firstKey())
                        || at.equals(joints.lastKey())
                        || isFloor(joints.get(at))
                        || !crossing(joints.get(at)).isEmpty())
                .toList();
        return Frame.around(member, stops).stream()
                .map(pair -> storey(pair[0], pair[1]))
                .toList();
    }

    /** A diaphragm or a slab holds a column both ways, though not a strut that lies in it. */
    private boolean isFloor(Joint joint) {
        return frame.isOnFloor(joint) && Frame.isSteep(member.member())
                || frame.held(joint).containsAll(List.of(Dof.UX, Dof.UY));
    }

    private List<Member> crossing(Joint joint) {
        return frame.analysed.membersAt(joint).stream()
                .filter(other -> abs(Frame.direction(other).dot(axes.axis1())) < 0.96)
                .toList();
    }

    private List<Member> along(Joint joint, Vector3 direction) {
        return crossing(joint).stream()
                .filter(other -> abs(Frame.direction(other).dot(direction)) > 0.7)
                .toList();
    }

    /** How far some beams reach from a joint into the column, which lies ahead of it or behind. */
    private double face(List<Member> beams, int sense) {
        return beams.stream()
                .mapToDouble(beam -> {
                    double size = frame.size(beam, axes.axis1());
                    return size == 0
                            ? 0
                            : max(
                                    0,
                                    size / 2
                                            + sense
                                                    * LocalAxes.of(beam)
                                                            .toGlobal(Insertions.offset(
                                                                    beam,
                                                                    frame.section(beam)
                                                                            .shape()))
                                                            .dot(axes.axis1()));
                })
                .max()
                .orElse(0);
    }

    private Storey storey(double start, double end) {
        Joint first = joints.get(start);
        Joint last = joints.get(end);
        double height = end - start;
        double[] lengths = new double[2];
        double[] sway = new double[2];
        double[] faces = {height / 4, height / 4};
        boolean free = false;
        for (int k = 0; k < 2; k++) {
            Vector3 direction = k == 0 ? axes.axis2() : axes.axis3();
            Span held = held(k == 0 ? Span.Hold.ALONG_2 : Span.Hold.ALONG_3, start, end);
            double from = firstFloor(
                    joints.subMap(held.from() - 1e-6, true, start, true).descendingMap(), held.from());
            double to = firstFloor(joints.subMap(end, true, held.to() + 1e-6, true), held.to());
            Joint lower = joints.ceilingEntry(from - 1e-6).getValue();
            Joint upper = joints.floorEntry(to + 1e-6).getValue();
            free |= held.start().fixity() == Span.Fixity.FREE && !isFloor(lower)
                    || held.end().fixity() == Span.Fixity.FREE && !isFloor(upper);
            Distance stated =
                    k == 0 ? member.design().getLmajor() : member.design().getLminor();
            lengths[k] = stated != null
                    ? max(1e-3, stated.along(member.length()))
                    : max(
                            (to - from) / 2,
                            to - from - face(along(lower, direction), 1) - face(along(upper, direction), -1));
            double a = restraint(lower, direction, to - from);
            double b = restraint(upper, direction, to - from);
            boolean given =
                    k == 0 ? member.design().isSetKmajor() : member.design().isSetKminor();
            sway[k] = given
                    ? max(
                            1,
                            k == 0
                                    ? member.design().getKmajor()
                                    : member.design().getKminor())
                    : sqrt((1.6 * a * b + 4 * (a + b) + 7.5) / (a + b + 7.5));
            faces[0] = min(faces[0], face(along(first, direction), 1));
            faces[1] = min(faces[1], face(along(last, direction), -1));
        }
        double clear = max(height / 4, height - face(crossing(first), 1) - face(crossing(last), -1));
        double dead = 1.4
                * frame.patterns(Nature.DEAD).stream()
                        .mapToDouble(pattern -> -frame.line(member, pattern)
                                .force(InternalForce.P)
                                .at((start + end) / 2 - member.lineStart()))
                        .sum();
        List<ColumnSpan.Demand> demands = new ArrayList<>();
        member.strength()
                .forEach(response -> read(
                        response,
                        start + faces[0],
                        end - faces[1],
                        max(lengths[0], lengths[1]) <= height + 1e-6,
                        demands));
        return new Storey(
                first,
                last,
                height,
                clear,
                lengths,
                sway,
                free ? max(2, max(sway[0], sway[1])) : 1,
                demands,
                frame.patterns(Nature.DEAD).isEmpty() ? Double.MAX_VALUE : dead,
                member.strength().stream().allMatch(Response::isSecondOrder));
    }

    private double firstFloor(Map<Double, Joint> stops, double otherwise) {
        return stops.entrySet().stream()
                .filter(stop -> isFloor(stop.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(otherwise);
    }

    private Span held(Span.Hold hold, double start, double end) {
        List<Span> spans = member.spans(hold);
        double middle = clamp((start + end) / 2, 1e-6, member.length() - 1e-6);
        Span found =
                spans.stream().filter(span -> span.to() >= middle).findFirst().orElse(spans.getLast());
        return new Span(min(found.from(), start), max(found.to(), end), found.start(), found.end());
    }

    /** ψ, with the inertias of C.10.10.4.1. A fixed base is taken as 1, as no footing is rigid. */
    private double restraint(Joint joint, Vector3 direction, double height) {
        if (frame.held(joint).containsAll(List.of(Dof.RX, Dof.RY))) {
            return 1;
        }
        double beams = along(joint, direction).stream()
                .filter(beam ->
                        !(beam.getI() == joint ? beam.getReleaseI() : beam.getReleaseJ()).contains(InternalForce.M3))
                .mapToDouble(beam -> 0.35 * frame.section(beam).properties().i33() / spanOf(beam))
                .sum();
        SectionProperties own = member.section().properties();
        double columns = 0.7
                * (direction == axes.axis2() ? own.i33() : own.i22())
                / height
                * max(1, frame.columnsAt(joint).size());
        return min(PINNED, columns / beams);
    }

    /** A beam may be one of several members between two columns. */
    private double spanOf(Member beam) {
        boolean whole = !frame.columnsAt(beam.getI()).isEmpty()
                && !frame.columnsAt(beam.getJ()).isEmpty();
        return whole
                ? Members.length(beam)
                : frame.analysed.member(beam).spans(Span.Hold.ALONG_2).stream()
                        .mapToDouble(Span::length)
                        .max()
                        .orElseThrow();
    }

    /** @param whole whether the column is held both ways at these two ends */
    private void read(Response response, double from, double to, boolean whole, List<ColumnSpan.Demand> demands) {
        MemberResponse line = member.line(response);
        double shift = member.lineStart();
        double start = from - shift + 1e-9;
        double end = to - shift - 1e-9;
        var stations = new Stations(start, end);
        Slenderness.Ends[] ends = new Slenderness.Ends[2];
        for (int k = 0; k < 2; k++) {
            Diagram moment = line.force(k == 0 ? InternalForce.M3 : InternalForce.M2);
            double one = moment.at(start);
            double other = moment.at(end);
            double greater = max(abs(one), abs(other));
            boolean straight = response.isConcurrent()
                    && abs(moment.at((start + end) / 2) - (one + other) / 2) <= 0.02 * greater + 1e-3;
            if (!straight) {
                stations.add(moment.peak(start, end).station());
            }
            ends[k] = straight && whole ? Slenderness.Ends.of(one, other) : new Slenderness.Ends(greater, 1);
        }
        for (double at : stations.toArray()) {
            demands.add(new ColumnSpan.Demand(
                    Forces.at(response.name(), response.isSeismic(), line, at),
                    OptionalDouble.of(clamp(at + shift, from, to)),
                    ends[0],
                    ends[1]));
        }
    }
}
