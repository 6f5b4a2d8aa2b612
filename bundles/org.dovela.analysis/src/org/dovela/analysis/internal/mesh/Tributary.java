package org.dovela.analysis.internal.mesh;

import static org.dovela.analysis.internal.Texts.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dovela.analysis.Stations;
import org.dovela.model.Acts;
import org.dovela.model.Floor;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Spanning;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;
import org.dovela.model.text.Numbers;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/**
 * Shares a floor among its beams. The beams that cross it divide it into panels. A two-way panel sends each point to
 * its nearest edge; a one-way panel sends half of each strip to each of its ends.
 */
public final class Tributary {
    private static final double TOLERANCE = 3 * JointIndex.TOLERANCE;

    /** The width of floor that a stretch of a member carries, linear between its ends. */
    public record Share(Member member, double from, double to, double startWidth, double endWidth) {}

    /** A member on a line, with the stations of the line at its ends I and J. */
    private record Stretch(Member member, double atI, double atJ) {
        double low() {
            return Math.min(atI, atJ);
        }

        double high() {
            return Math.max(atI, atJ);
        }
    }

    /** What a floor puts on members, and the area that it puts on each of some joints. */
    public record Shares(List<Share> onMembers, Map<Joint, Double> onJoints) {}

    private final Floor floor;
    private final LocalAxes axes;
    private final List<Member> beams;
    private final List<Share> shares = new ArrayList<>();

    private final Map<Joint, Double> areas = new LinkedHashMap<>();
    private final Supplier<Bearings> finder;
    private Optional<Bearings> found = Optional.empty();

    private Tributary(Model model, Floor floor, Collection<Member> candidates) {
        this.floor = floor;
        axes = LocalAxes.of(floor);
        Outline outline = Outline.of(floor);
        Box box = Box.of(outline.corners());
        Predicate<Joint> inPlane =
                joint -> Math.abs(Vector3.of(joint).minus(outline.corner(0)).dot(axes.axis3())) <= TOLERANCE;
        finder = () -> new Bearings(model, inPlane);
        beams = candidates.stream()
                .filter(member -> box.nears(member)
                        && member.getActs() == Acts.BOTH
                        && inPlane.test(member.getI())
                        && inPlane.test(member.getJ()))
                .toList();
    }

    /** The shares of a floor, which add up to its area. */
    public static Shares of(Model model, Floor floor) throws InvalidModelException {
        boolean selects = !floor.getMembers().isEmpty() || !floor.getGroups().isEmpty();
        var tributary = new Tributary(model, floor, selects ? Selections.members(floor) : model.getMembers());
        tributary.divide(Outline.of(floor));
        double sum = tributary.shares.stream()
                        .mapToDouble(s -> (s.to - s.from) * (s.startWidth + s.endWidth) / 2)
                        .sum()
                + tributary.areas.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
        // What the tolerances leave out is spread over the rest.
        double scale = Outline.of(floor).area().length() / sum;
        tributary.areas.replaceAll((_, area) -> scale * area);
        return new Shares(
                tributary.shares.stream()
                        .map(s -> new Share(s.member, s.from, s.to, scale * s.startWidth, scale * s.endWidth))
                        .toList(),
                tributary.areas);
    }

    private Bearings bearings() {
        found = found.or(() -> Optional.of(finder.get()));
        return found.get();
    }

    /** The edges that take load. Where some may be bare, a two-way panel spans to those with a beam or a wall, if it has any. */
    private List<Integer> carrying(Outline panel) {
        List<Integer> all = IntStream.range(0, panel.corners().size()).boxed().toList();
        List<Integer> held = all.stream()
                .filter(edge -> {
                    Vector3 along = panel.side(edge).unit();
                    double length = panel.side(edge).length();
                    return !floor.isBareEdges()
                            || floor.getSpanning() == Spanning.ONE_WAY
                            || onLine(panel.corner(edge), along).stream()
                                    .anyMatch(beam -> beam.high() > TOLERANCE && beam.low() < length - TOLERANCE)
                            || bearings().hasWall(panel.corner(edge), along, length);
                })
                .toList();
        return held.isEmpty() ? all : held;
    }

    private void divide(Outline panel) throws InvalidModelException {
        for (Member beam : beams) {
            Vector3 origin = Vector3.of(beam.getI());
            Vector3 along = LocalAxes.of(beam).axis1();
            Vector3 aside = axes.axis3().cross(along);
            var reach = panel.corners().stream()
                    .mapToDouble(corner -> corner.minus(origin).dot(aside))
                    .summaryStatistics();
            if (reach.getMin() < -TOLERANCE && reach.getMax() > TOLERANCE) {
                DoubleSummaryStatistics chord = chord(panel, origin, along);
                if (covers(onLine(origin, along), chord.getMin(), chord.getMax())) {
                    divide(panel.clipped(origin, aside));
                    divide(panel.clipped(origin, aside.times(-1)));
                    return;
                }
            }
        }
        Outline plain = withoutIdleCorners(panel);
        List<Integer> edges = carrying(plain);
        for (int edge : edges) {
            load(plain, edge, edges);
        }
    }

    private static Outline withoutIdleCorners(Outline panel) {
        List<Vector3> corners = new ArrayList<>(panel.corners());
        for (int k = corners.size() - 1; k >= 0 && corners.size() > 3; k--) {
            var rest = new Outline(corners);
            if (rest.side(k)
                            .across(rest.corner(k + 1).minus(rest.corner(k - 1)).unit())
                            .length()
                    <= TOLERANCE) {
                corners.remove(k);
            }
        }
        return new Outline(corners);
    }

    /** The stations of a line where it meets the edges of a region. */
    private DoubleSummaryStatistics chord(Outline region, Vector3 origin, Vector3 along) {
        Vector3 aside = axes.axis3().cross(along);
        var stations = new DoubleSummaryStatistics();
        for (int k = 0; k < region.corners().size(); k++) {
            double here = region.corner(k).minus(origin).dot(aside);
            double next = region.corner(k + 1).minus(origin).dot(aside);
            if (here <= 0 != next <= 0) {
                stations.accept(region.corner(k)
                        .plus(region.side(k).times(here / (here - next)))
                        .minus(origin)
                        .dot(along));
            }
        }
        return stations;
    }

    private List<Stretch> onLine(Vector3 origin, Vector3 along) {
        Predicate<Joint> on =
                joint -> Vector3.of(joint).minus(origin).across(along).length() <= 2 * TOLERANCE;
        return beams.stream()
                .filter(beam -> on.test(beam.getI()) && on.test(beam.getJ()))
                .map(beam -> new Stretch(
                        beam,
                        Vector3.of(beam.getI()).minus(origin).dot(along),
                        Vector3.of(beam.getJ()).minus(origin).dot(along)))
                .sorted(Comparator.comparingDouble(Stretch::low))
                .toList();
    }

    private static boolean covers(List<Stretch> line, double from, double to) {
        double reached = from;
        for (Stretch stretch : line) {
            reached = stretch.low() <= reached + TOLERANCE ? Math.max(reached, stretch.high()) : reached;
        }
        return reached >= to - TOLERANCE;
    }

    private void load(Outline panel, int edge, List<Integer> edges) throws InvalidModelException {
        boolean oneWay = floor.getSpanning() == Spanning.ONE_WAY;
        Vector3 origin = panel.corner(edge);
        Vector3 along = panel.side(edge).unit();
        double length = panel.side(edge).length();
        Vector3 span = oneWay ? axes.axis1() : axes.axis3().cross(along);
        Vector3 aside = span.cross(axes.axis3());
        double sine = along.dot(aside);
        if (Math.abs(sine) * length <= TOLERANCE) {
            return;
        }
        List<Stretch> line = onLine(origin, along);
        boolean bare = !covers(line, 0, length);
        if (bare && !(floor.isBareEdges() && bearings().hasJoints())) {
            throw new InvalidModelException(
                    Problem.of(floor, text("floor.noBeam", place(origin), place(panel.corner(edge + 1)))));
        }
        Outline region = oneWay ? panel : nearest(panel, edge, edges);
        var breaks = new Stations(0, length).evenly(bare ? 8 : 1);
        region.corners().forEach(corner -> breaks.add(corner.minus(origin).dot(aside) / sine));
        line.forEach(stretch -> breaks.add(stretch.low()).add(stretch.high()));
        double[] stations = breaks.toArray();
        DoubleUnaryOperator width = station -> {
            DoubleSummaryStatistics strip = chord(region, origin.plus(along.times(station)), span);
            return strip.getCount() == 0 ? 0 : (strip.getMax() - strip.getMin()) * Math.abs(sine) * (oneWay ? 0.5 : 1);
        };
        for (int k = 1; k < stations.length; k++) {
            double middle = (stations[k - 1] + stations[k]) / 2;
            if (bare && line.stream().noneMatch(beam -> beam.low() <= middle && middle <= beam.high())) {
                bearings()
                        .share(
                                origin.plus(along.times(middle)),
                                along,
                                width.applyAsDouble(middle) * (stations[k] - stations[k - 1]),
                                areas);
            } else {
                share(line, stations[k - 1], stations[k], width);
            }
        }
    }

    private void share(List<Stretch> line, double from, double to, DoubleUnaryOperator width) {
        // The width may jump at the ends, so it is taken inside them.
        double first = width.applyAsDouble(from + (to - from) / 3);
        double second = width.applyAsDouble(to - (to - from) / 3);
        line.stream()
                .filter(s -> to - from > 1e-9 && s.low() <= from && s.high() >= to)
                .findFirst()
                .ifPresent(s -> shares.add(
                        s.atI < s.atJ
                                ? new Share(s.member, from - s.atI, to - s.atI, 2 * first - second, 2 * second - first)
                                : new Share(
                                        s.member, s.atI - to, s.atI - from, 2 * second - first, 2 * first - second)));
    }

    /** The part of a panel that is nearer to one edge than to any other. */
    private Outline nearest(Outline panel, int edge, List<Integer> edges) {
        Vector3 inward = axes.axis3().cross(panel.side(edge).unit());
        Outline region = panel;
        for (int other : edges) {
            Vector3 otherInward = axes.axis3().cross(panel.side(other).unit());
            Vector3 normal = otherInward.minus(inward);
            if (other != edge) {
                double lead = panel.corner(edge).minus(panel.corner(other)).dot(otherInward);
                region = region.clipped(panel.corner(edge).minus(normal.times(lead / normal.dot(normal))), normal);
            }
        }
        return region;
    }

    private static String place(Vector3 point) {
        return "(" + Numbers.fixed(point.x(), 3) + ", " + Numbers.fixed(point.y(), 3) + ", "
                + Numbers.fixed(point.z(), 3) + ") m";
    }
}
