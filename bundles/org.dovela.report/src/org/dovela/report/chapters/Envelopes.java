package org.dovela.report.chapters;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.MOMENT_PER_LENGTH;
import static org.dovela.report.internal.Texts.text;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.ForceTable;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.Progress;
import org.dovela.analysis.Response;
import org.dovela.analysis.ShellForce;
import org.dovela.design.engine.Checked;
import org.dovela.design.record.Check;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Outcome;
import org.dovela.model.InternalForce;
import org.dovela.model.Member;
import org.dovela.model.ModelPackage;
import org.dovela.model.Shell;
import org.dovela.model.ShellSection;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Members;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;
import org.dovela.report.document.Block;
import org.dovela.report.document.Cell;

/** The forces under all the strength combinations: on the main elevations, along governing members, and in shells. */
final class Envelopes {
    private static final int MOST_DRAWN = 400;
    private static final List<LoadingResult.Bound> BOUNDS = List.of(LoadingResult.Bound.MAX, LoadingResult.Bound.MIN);

    private final Manuscript out;
    private final Checked checked;
    private final Progress progress;
    private final LoadingResult envelope;
    private final Map<Member, ForceTable> tables = new HashMap<>();

    Envelopes(Manuscript out, Checked checked, Progress progress) {
        this.out = out;
        this.checked = checked;
        this.progress = progress;
        envelope = Outputs.strength(checked.results());
    }

    static Measure measure(InternalForce force) {
        return force.getValue() < 3 ? FORCE : MOMENT;
    }

    private static Figure.Ink ink(LoadingResult.Bound bound) {
        return bound == LoadingResult.Bound.MAX ? Figure.Ink.CAPACITY : Figure.Ink.DEMAND;
    }

    private ForceTable table(Member member) {
        progress.report(
                text("progress.envelopes"),
                (double) tables.size() / checked.model().getMembers().size());
        return tables.computeIfAbsent(member, envelope::forces);
    }

    private double peak(Member member, InternalForce force) {
        return BOUNDS.stream()
                .flatMapToDouble(bound -> DoubleStream.of(table(member).values(force, bound)))
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    void write(List<Family> families) {
        if (envelope.alternatives().isEmpty() || checked.model().getJoints().isEmpty()) {
            return;
        }
        out.write(Block.Style.QUIET, text("envelopes.note"));
        for (Plane plane : Plane.elevations(checked.model(), out.units)) {
            List<Member> members = plane.members(checked.model());
            if (members.size() <= MOST_DRAWN) {
                out.part(
                        2,
                        plane.title(),
                        () -> Stream.of(InternalForce.M3, InternalForce.V2, InternalForce.P)
                                .forEach(force -> frame(plane, members, force)));
            }
        }
        out.part(2, text("envelopes.members"), () -> {
            Set<Member> done = new HashSet<>();
            for (Family family : families) {
                Check check = family.strength().orElse(family.rows().getFirst().worst());
                if (family.subject(check) instanceof Member member && done.add(member)) {
                    member(family, member, check);
                }
            }
        });
        out.part(2, Labels.of(ModelPackage.Literals.MODEL__SHELLS), this::shells);
    }

    /** Each member shows the force that acts in the plane, and a moment lies on the side that it stretches. */
    private void frame(Plane plane, List<Member> members, InternalForce kind) {
        Predicate<Member> major = member -> abs(LocalAxes.of(member).axis2().dot(plane.normal())) < 0.7;
        Function<Member, InternalForce> shown = member -> kind == InternalForce.P || major.test(member)
                ? kind
                : kind == InternalForce.M3 ? InternalForce.M2 : InternalForce.V3;
        double greatest = members.stream()
                .mapToDouble(member -> peak(member, shown.apply(member)))
                .max()
                .orElse(0);
        if (greatest < 1) {
            return;
        }
        double scale =
                0.3 * members.stream().mapToDouble(Members::length).average().orElseThrow() / greatest;
        Figure figure = Figure.drawing(
                kind == InternalForce.P
                        ? text("envelopes.axial")
                        : kind == InternalForce.V2 ? text("envelopes.shear") : text("envelopes.moment"));
        for (LoadingResult.Bound bound : BOUNDS) {
            double extreme = 0;
            Optional<Figure.Point> where = Optional.empty();
            for (Member member : members) {
                LocalAxes axes = LocalAxes.of(member);
                Vector3 side = (major.test(member) ? axes.axis2() : axes.axis3())
                        .times(kind == InternalForce.M3 ? -scale : scale);
                double[] stations = table(member).stations();
                double[] values = table(member).values(shown.apply(member), bound);
                List<Figure.Point> curve = new ArrayList<>(List.of(plane.at(Vector3.of(member.getI()))));
                for (int k = 0; k < stations.length; k++) {
                    curve.add(plane.at(Vector3.of(member.getI())
                            .plus(axes.axis1().times(stations[k]))
                            .plus(side.times(values[k]))));
                    if (bound.of(extreme, values[k]) != extreme && abs(values[k]) > 1e-3 * greatest) {
                        extreme = values[k];
                        where = Optional.of(curve.getLast());
                    }
                }
                curve.add(plane.at(Vector3.of(member.getJ())));
                figure.add(new Figure.Curve(curve, ink(bound)));
            }
            Text label = Text.plain(out.units.format(extreme, measure(kind)));
            where.ifPresent(at -> figure.add(new Figure.Label(at, label, false)));
        }
        members.forEach(member -> figure.add(plane.line(member, Figure.Ink.STEEL)));
        out.figure(figure, out.width, 210);
    }

    private void member(Family family, Member member, Check check) {
        String combination = check.rated().map(Outcome.Rated::combination).orElse("");
        Optional<Response> governing = envelope.alternatives().stream()
                .filter(response -> response.isConcurrent() && response.name().equals(combination))
                .findFirst();
        out.write(
                Block.Style.STRONG,
                Text.join(
                        ": ",
                        List.of(
                                family.title(),
                                governing.isPresent()
                                        ? text("envelopes.under", member.getName(), combination)
                                        : Text.plain(member.getName()))));
        double[] stations = table(member).stations();
        double moment = max(peak(member, InternalForce.M3), peak(member, InternalForce.M2));
        for (InternalForce force : List.of(
                InternalForce.P,
                InternalForce.V2,
                InternalForce.M3,
                InternalForce.V3,
                InternalForce.M2,
                InternalForce.T)) {
            boolean minor = force == InternalForce.V3 || force == InternalForce.M2;
            if (peak(member, force) < 1
                    || minor && peak(member, InternalForce.M2) < 0.1 * moment
                    || force == InternalForce.T && peak(member, force) < 0.1 * moment) {
                continue;
            }
            Figure plot = Figure.plot(Text.plain(""), "x", LENGTH, force.getLiteral(), measure(force));
            governing.ifPresent(response -> {
                Diagram diagram = response.member(member).force(force);
                plot.add(new Figure.Curve(
                        DoubleStream.of(stations)
                                .mapToObj(at -> new Figure.Point(at, diagram.at(at)))
                                .toList(),
                        Figure.Ink.GUIDE));
            });
            for (LoadingResult.Bound bound : BOUNDS) {
                double[] values = table(member).values(force, bound);
                List<Figure.Point> curve = IntStream.range(0, values.length)
                        .mapToObj(k -> new Figure.Point(stations[k], values[k]))
                        .toList();
                Figure.Point top = curve.stream()
                        .reduce((one, other) -> bound.of(one.y(), other.y()) == one.y() ? one : other)
                        .orElseThrow();
                plot.add(new Figure.Curve(curve, ink(bound)))
                        .label(
                                top.x(),
                                top.y(),
                                Text.plain(out.result(top.y(), measure(force)).text()));
            }
            out.figure(plot, (out.width - 2 * Block.Plates.GAP) / 3 - 1, 105);
        }
    }

    private void shells() {
        Map<ShellSection, List<DoubleSummaryStatistics>> ranges = new LinkedHashMap<>();
        for (Shell shell : checked.model().getShells()) {
            progress.report(text("progress.envelopes"), 1);
            List<DoubleSummaryStatistics> own = ranges.computeIfAbsent(
                    shell.getSection(),
                    _ -> Stream.generate(DoubleSummaryStatistics::new)
                            .limit(ShellForce.values().length)
                            .toList());
            for (Response response : envelope.alternatives()) {
                double[] forces = response.shell(shell);
                Stream.of(ShellForce.values())
                        .forEach(force -> DoubleStream.of(force.in(forces)).forEach(own.get(force.ordinal())));
            }
        }
        List<List<Cell>> rows = new ArrayList<>();
        ranges.forEach((section, own) -> Stream.of(true, false)
                .forEach(most -> rows.add(Manuscript.join(
                        List.of(
                                out.words(section.getName()),
                                out.words(most ? text("results.max") : text("results.min"))),
                        Stream.of(ShellForce.values())
                                .map(force -> out.result(
                                        most
                                                ? own.get(force.ordinal()).getMax()
                                                : own.get(force.ordinal()).getMin(),
                                        measure(force)))))));
        out.table(
                Manuscript.join(
                        List.of(text("head.section"), Text.plain("")),
                        Stream.of(ShellForce.values()).map(force -> out.head(force.name(), measure(force)))),
                rows);
    }

    static Measure measure(ShellForce force) {
        return force.name().startsWith("M") ? MOMENT_PER_LENGTH : FORCE_PER_LENGTH;
    }
}
