package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.abs;
import static java.lang.Math.clamp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.analysis.Stations;
import org.dovela.code.nsr10.concrete.clauses.Deflection;
import org.dovela.code.nsr10.concrete.items.Continuity;
import org.dovela.design.DesignMember;
import org.dovela.design.Forces;
import org.dovela.model.Dof;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.Modifiers;
import org.dovela.model.Nature;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.sections.Shape;

/** Reads the spans of a beam, and their forces, out of the analysis. */
final class BeamReader {
    private final Frame frame;
    private final DesignMember member;
    private final Shape.Rectangle web;
    private final Predicate<Member> alike;
    private final NavigableMap<Double, Joint> joints;
    private final Vector3 direction;
    private final double shift;
    private final Diagram gravityShear;

    /** @param alike whether another member has this one's section and bars */
    BeamReader(Frame frame, DesignMember member, Shape.Rectangle web, Predicate<Member> alike) {
        this.frame = frame;
        this.member = member;
        this.web = web;
        this.alike = alike;
        joints = member.lineJoints();
        direction = Frame.direction(member.member());
        shift = member.lineStart();
        List<LoadPattern> dead = frame.patterns(Nature.DEAD);
        gravityShear = dead.isEmpty()
                ? member.alongLine(member.strength().getFirst(), InternalForce.V2)
                : sum(dead, line -> line.force(InternalForce.V2));
    }

    private Diagram sum(List<LoadPattern> patterns, Function<MemberResponse, Diagram> diagram) {
        return patterns.stream()
                .map(pattern -> diagram.apply(frame.line(member, pattern)))
                .reduce((a, b) -> a.combine(1, b, 1))
                .orElseGet(() -> member.alongLine(member.strength().getFirst(), InternalForce.P)
                        .times(0));
    }

    List<BeamSpan> spans() {
        List<Double> stops = joints.keySet().stream()
                .filter(at -> at.equals(joints.firstKey()) || at.equals(joints.lastKey()) || carries(at))
                .toList();
        return Frame.around(member, stops).stream()
                .map(pair -> span(pair[0], pair[1]))
                .toList();
    }

    private boolean isInLine(Member other) {
        return abs(Frame.direction(other).dot(direction)) > 0.96;
    }

    /** A column or a support carries a joint. A girder or a wall does where it pushes up under the dead load. */
    private boolean carries(double at) {
        Joint joint = joints.get(at);
        if (frame.column(joint, true).isPresent() || frame.held(joint).contains(Dof.UZ)) {
            return true;
        }
        double before = at == joints.firstKey() ? 0 : gravityShear.at(at - shift - 1e-6);
        double after = at == joints.lastKey() ? 0 : gravityShear.at(at - shift + 1e-6);
        boolean up = (before - after) * LocalAxes.of(member.member()).axis2().z() > 1e-3;
        return up
                && (frame.isOnWall(joint)
                        || frame.isOnFloor(joint) && (before == 0 || after == 0)
                        || frame.analysed.membersAt(joint).stream().anyMatch(other -> !isInLine(other)));
    }

    private BeamSpan.Seat seat(double at) {
        Joint joint = joints.get(at);
        List<Member> inLine =
                frame.beamsAt(joint).stream().filter(this::isInLine).toList();
        boolean through =
                inLine.size() > 1 || inLine.stream().anyMatch(other -> other.getI() != joint && other.getJ() != joint);
        Optional<Member> column = frame.column(joint, true).or(() -> frame.column(joint, false));
        if (column.isPresent()) {
            double along = frame.size(column.get(), direction);
            return new BeamSpan.Seat(
                    Optional.of(joint),
                    along > 0,
                    along,
                    frame.size(column.get(), Vector3.Z.cross(direction).unit()),
                    through);
        }
        double girder = frame.isOnWall(joint) || !carries(at)
                ? 0
                : frame.beamsAt(joint).stream()
                        .filter(other -> !isInLine(other))
                        .mapToDouble(other -> frame.size(other, direction))
                        .max()
                        .orElse(0);
        return new BeamSpan.Seat(Optional.of(joint), false, girder, 0, through);
    }

    private BeamSpan span(double start, double end) {
        BeamSpan.Seat first = seat(start);
        BeamSpan.Seat last = seat(end);
        double length = end - start;
        double from = start + (first.column() ? min(first.along() / 2, length / 4) : 0);
        double to = end - (last.column() ? min(last.along() / 2, length / 4) : 0);
        boolean cantilever = carries(start) != carries(end);
        boolean uniform = joints.subMap(start, false, end, false).values().stream()
                .flatMap(joint -> frame.beamsAt(joint).stream())
                .filter(this::isInLine)
                .allMatch(alike);
        List<Stretch> stretches = Stretch.between(from, to, web.depth()).stream()
                .filter(stretch -> uniform || stretch.to > 1e-6 && stretch.from < member.length() - 1e-6)
                .toList();
        for (Response response : member.strength()) {
            envelop(response, stretches);
        }
        boolean seismic = frame.seismic
                && !cantilever
                && Stream.of(first, last)
                        .anyMatch(seat ->
                                seat.column() || frame.isOnWall(seat.joint().orElseThrow()));
        int continuous = (isContinuous(first, from) ? 1 : 0) + (isContinuous(last, to) ? 1 : 0);
        return new BeamSpan(
                from,
                to,
                length,
                cantilever ? Continuity.CANTILEVER : Continuity.get(continuous),
                first,
                last,
                stretches,
                seismic,
                seismic && uniform ? Optional.of(gravity(from, to)) : Optional.empty(),
                uniform && !frame.patterns(Nature.DEAD).isEmpty()
                        ? Optional.of(service(start, end, cantilever))
                        : Optional.empty());
    }

    /** An end that runs on, and is not hinged. */
    private boolean isContinuous(BeamSpan.Seat seat, double at) {
        return seat.through()
                && abs(member.alongLine(member.strength().getFirst(), InternalForce.M3)
                                .at(at - shift))
                        > 1e-3;
    }

    private void envelop(Response response, List<Stretch> stretches) {
        if (stretches.isEmpty()) {
            return;
        }
        MemberResponse line = member.line(response);
        var stations = new Stations(stretches.getFirst().from - shift, stretches.getLast().to - shift);
        for (Stretch stretch : stretches) {
            stations.add(stretch.to - shift);
        }
        line.forces().forEach(stations::breaksOf);
        stations.turnsOf(line.force(InternalForce.M3)).turnsOf(line.force(InternalForce.M2));
        String name = response.name();
        double[] all = stations.toArray();
        int current = 0;
        for (int k = 0; k < all.length; k++) {
            double at = all[k] + shift;
            // At a joint with no width, what lies just inside the span counts, and not what lies beyond.
            Forces forces = Forces.at(name, false, line, clamp(all[k], all[0] + 1e-9, all[all.length - 1] - 1e-9));
            while (at > stretches.get(current).to + 1e-9 && current + 1 < stretches.size()) {
                current++;
            }
            stretches.get(current).take(forces, at);
            if (current + 1 < stretches.size() && at >= stretches.get(current).to - 1e-9) {
                stretches.get(current + 1).take(forces, at);
            }
        }
    }

    private BeamSpan.Gravity gravity(double from, double to) {
        double[] places = {
            from + 1e-9,
            to - 1e-9,
            min(from + 2 * web.depth(), (from + to) / 2),
            max(to - 2 * web.depth(), (from + to) / 2)
        };
        double[] greatest = new double[2];
        for (Map<LoadPattern, Double> factors : frame.companions) {
            for (int k = 0; k < places.length; k++) {
                double shear = 0;
                for (Map.Entry<LoadPattern, Double> term : factors.entrySet()) {
                    MemberResponse line = frame.line(member, term.getKey());
                    Diagram moment = line.force(InternalForce.M3);
                    // Without the shear of its end moments, a span is a simple one.
                    shear += term.getValue()
                            * (line.force(InternalForce.V2).at(places[k] - shift)
                                    + (moment.at(places[1] - shift) - moment.at(places[0] - shift)) / (to - from));
                }
                greatest[k / 2] = max(greatest[k / 2], abs(shear));
            }
        }
        return new BeamSpan.Gravity(greatest[0], greatest[1]);
    }

    /** Deflections are from the chord, or from a cantilever's root, brought back to the gross inertia of the web. */
    private Deflection.Service service(double start, double end, boolean cantilever) {
        Member own = member.member();
        double modelled = member.section().properties().i33()
                * Stream.of(own.getModifiers(), own.getSection().getModifiers())
                        .filter(Objects::nonNull)
                        .mapToDouble(Modifiers::getI33)
                        .reduce(1, (a, b) -> a * b);
        double scale = modelled / (web.width() * pow(web.depth(), 3) / 12);
        double[] found = new double[4];
        double root = (carries(start) ? start : end) - shift;
        for (int k = 0; k < 2; k++) {
            List<LoadPattern> patterns =
                    k == 0 ? frame.patterns(Nature.DEAD) : frame.patterns(Nature.LIVE, Nature.ROOF_LIVE);
            Diagram moment = sum(patterns, line -> line.force(InternalForce.M3));
            Diagram sag = sum(patterns, line -> line.displacement(2));
            for (int place = 0; place <= 24; place++) {
                double part = place / 24.0;
                double at = start - shift + part * (end - start);
                double datum =
                        cantilever ? sag.at(root) : (1 - part) * sag.at(start - shift) + part * sag.at(end - shift);
                found[k] = max(
                        found[k],
                        cantilever
                                ? abs(moment.at(at))
                                : place >= 8 && place <= 16 ? abs(moment.at(at)) : max(0, moment.at(at)));
                found[2 + k] = max(found[2 + k], scale * abs(sag.at(at) - datum));
            }
        }
        return new Deflection.Service(found[0], found[1], found[2], found[3], 1);
    }
}
