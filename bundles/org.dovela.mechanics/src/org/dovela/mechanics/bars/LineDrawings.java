package org.dovela.mechanics.bars;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.signum;
import static org.dovela.mechanics.internal.Texts.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dovela.design.DesignModel;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.model.BeamBars;
import org.dovela.model.Concrete;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.derived.Insertions;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Members;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.Shape;
import org.dovela.model.text.Text;

/** Draws the bars of beams and columns. Members that lie end to end share a drawing, and their bars run through. */
public final class LineDrawings {
    /** Within half a degree. */
    private static final double STRAIGHT = 0.99996;

    /** The length of a neighbour that nothing is known of. */
    private static final double UNKNOWN = 1e6;

    private final Model model;
    private final Map<Member, Part> parts = new LinkedHashMap<>();
    private final Map<Joint, List<Member>> ending = new HashMap<>();
    private final List<BarDrawing> refused = new ArrayList<>();

    /** With no members yet. */
    public LineDrawings(Model model) {
        this.model = model;
    }

    /** The drawing of a part that stands alone. */
    public static BarDrawing of(Text kind, Part part, Schedule schedule) {
        return of(kind, List.of(part), new Range(-UNKNOWN, UNKNOWN), schedule);
    }

    private static BarDrawing of(Text kind, List<Part> parts, Range beyond, Schedule schedule) {
        return BarDrawing.attempt(kind, parts.stream().map(Part::subject).toList(), () -> {
            var line = new BarLine(parts, beyond, schedule);
            return parts.getFirst().bars() instanceof BeamBars
                    ? new BeamBarsDrawing(line).draw(kind)
                    : new ColumnBarsDrawing(line).draw(kind);
        });
    }

    /** How far the members that cross a joint reach from it, along a direction. */
    public static Range crossing(DesignModel analysed, Joint joint, Vector3 direction) {
        double low = 0;
        double high = 0;
        for (Member member : analysed.membersAt(joint)) {
            LocalAxes axes = LocalAxes.of(member);
            Shape shape = CrossSection.of(member.getSection()).shape();
            if (abs(axes.axis1().dot(direction)) < 0.7
                    && member.getSection().getMaterial() instanceof Concrete
                    && !(shape instanceof Shape.General)) {
                Vector3 size = Insertions.size(shape);
                Vector3 local = axes.toLocal(direction);
                double across = 1 / max(abs(local.y()) / size.y(), abs(local.z()) / size.z());
                double middle = Insertions.offset(member, shape).dot(local);
                low = min(low, middle - across / 2);
                high = max(high, middle + across / 2);
            }
        }
        return new Range(low, high);
    }

    /** Takes a member, or the reason why it is out of scope. */
    public void add(Member member, Supplier<Part> part) {
        try {
            parts.put(member, part.get());
            Stream.of(member.getI(), member.getJ())
                    .forEach(end ->
                            ending.computeIfAbsent(end, _ -> new ArrayList<>()).add(member));
        } catch (OutOfScopeException e) {
            refused.add(BarDrawing.none(text("bars.member"), List.of(member), e.reason()));
        }
    }

    /** @param kind what a line is called, from its first part */
    public List<BarDrawing> drawings(Function<Part, Text> kind) {
        List<BarDrawing> all = new ArrayList<>();
        Set<Member> drawn = new HashSet<>();
        for (Member member : parts.keySet()) {
            if (!drawn.contains(member)) {
                Vector3 axis = LocalAxes.of(member).axis1();
                Vector3 direction =
                        axis.times(signum(abs(axis.z()) > 0.7 ? axis.z() : abs(axis.x()) > 1e-6 ? axis.x() : axis.y()));
                Deque<Member> chain = new ArrayDeque<>(List.of(member));
                drawn.add(member);
                extend(member, direction, drawn, chain::addLast);
                extend(member, direction.times(-1), drawn, chain::addFirst);
                List<Part> placed = new ArrayList<>();
                double start = 0;
                for (Member each : chain) {
                    boolean forward = LocalAxes.of(each).axis1().dot(direction) > 0;
                    double length = Members.length(each);
                    placed.add(parts.get(each).placed(forward ? start : start + length, forward ? 1 : -1));
                    start += length;
                }
                all.add(of(
                        kind.apply(placed.getFirst()),
                        placed,
                        new Range(-room(chain.getFirst(), direction.times(-1)), room(chain.getLast(), direction)),
                        new Schedule(model)));
            }
        }
        all.addAll(refused);
        return all;
    }

    /** The length of the members that go on from one, as far as none is smaller. A smaller one cannot take its bars. */
    private double room(Member member, Vector3 direction) {
        double area = CrossSection.of(parts.get(member).shape()).properties().area();
        double room = 0;
        Member last = member;
        while (room < 10) {
            Member from = last;
            Joint joint = end(from, direction);
            Optional<Member> next = ending.get(joint).stream()
                    .filter(other -> end(other, direction) != joint
                            && abs(LocalAxes.of(other).axis1().dot(direction)) > 0.96)
                    .findFirst();
            if (next.isEmpty()
                    || CrossSection.of(parts.get(next.get()).shape())
                                    .properties()
                                    .area()
                            < area) {
                return next.isEmpty() && from == member ? UNKNOWN : room;
            }
            last = next.get();
            room += Members.length(last);
        }
        return room;
    }

    private void extend(Member from, Vector3 direction, Set<Member> drawn, Consumer<Member> chain) {
        for (Optional<Member> next = next(from, direction, drawn);
                next.isPresent();
                next = next(next.get(), direction, drawn)) {
            drawn.add(next.get());
            chain.accept(next.get());
        }
    }

    private static Joint end(Member member, Vector3 direction) {
        return LocalAxes.of(member).axis1().dot(direction) > 0 ? member.getJ() : member.getI();
    }

    /** Beams run on in one section, and columns in any. */
    private Optional<Member> next(Member member, Vector3 direction, Set<Member> drawn) {
        Joint joint = end(member, direction);
        Part own = parts.get(member);
        LocalAxes axes = LocalAxes.of(member);
        boolean beam = own.bars() instanceof BeamBars;
        return ending.get(joint).stream()
                .filter(other -> !drawn.contains(other)
                        && end(other, direction) != joint
                        && abs(LocalAxes.of(other).axis1().dot(axes.axis1())) > STRAIGHT)
                .filter(other -> parts.get(other).bars().eClass() == own.bars().eClass()
                        && (!beam || parts.get(other).shape().equals(own.shape())))
                .filter(other -> beam
                        ? LocalAxes.of(other).axis2().dot(axes.axis2()) > STRAIGHT
                        : own.shape() instanceof Shape.Circle
                                || abs(LocalAxes.of(other).axis2().dot(axes.axis2())) > STRAIGHT)
                .findFirst();
    }
}
