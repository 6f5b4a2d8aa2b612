package org.dovela.report.chapters;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.round;
import static org.dovela.model.units.Measure.DISPLACEMENT;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.FREQUENCY;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.TIME;
import static org.dovela.report.internal.Texts.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.Modes;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.design.engine.Checked;
import org.dovela.design.record.Topic;
import org.dovela.model.BucklingCase;
import org.dovela.model.CodeSettings;
import org.dovela.model.Combination;
import org.dovela.model.Joint;
import org.dovela.model.LimitState;
import org.dovela.model.LoadCase;
import org.dovela.model.Loading;
import org.dovela.model.MassSource;
import org.dovela.model.Member;
import org.dovela.model.ModalCase;
import org.dovela.model.ModelPackage;
import org.dovela.model.MovingCase;
import org.dovela.model.Nature;
import org.dovela.model.Shell;
import org.dovela.model.derived.Grounding;
import org.dovela.model.derived.Piles;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Members;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Numbers;
import org.dovela.model.text.Text;
import org.dovela.model.units.Unit;
import org.dovela.report.document.Block;
import org.dovela.report.document.Cell;

/** The chapters on the response of the whole structure. */
record Outputs(Manuscript out, Checked checked) {
    private static final int MOST_SUPPORTS = 60;

    private Results results() {
        return checked.results();
    }

    /** What all the combinations of some limit states give together. */
    static LoadingResult envelope(Results results, LimitState... states) {
        return new LoadingResult(
                true,
                results.loadings().stream()
                        .filter(each -> each instanceof Combination combination
                                && List.of(states).contains(combination.getLimitState()))
                        .flatMap(each -> results.of(each).alternatives().stream())
                        .toList());
    }

    static LoadingResult strength(Results results) {
        return envelope(results, LimitState.STRENGTH, LimitState.UNSTATED, LimitState.EXTREME);
    }

    static Stream<Text> forceHeads(Manuscript out) {
        return IntStream.range(0, 6)
                .mapToObj(k -> out.head((k < 3 ? "F" : "M") + "xyz".charAt(k % 3), k < 3 ? FORCE : MOMENT));
    }

    static Stream<Cell> forces(Manuscript out, double[] six) {
        return IntStream.range(0, 6).mapToObj(k -> out.result(six[k], k < 3 ? FORCE : MOMENT));
    }

    /** Its one response, or its greatest and least values. */
    static Map<Text, double[]> sides(LoadingResult result, Function<Response, double[]> values) {
        Map<Text, double[]> sides = new LinkedHashMap<>();
        Map<Response, double[]> read = new IdentityHashMap<>();
        Function<Response, double[]> once = response -> read.computeIfAbsent(response, values);
        sides.put(
                result.isEnvelope() ? text("results.max") : Text.plain(""),
                result.bound(LoadingResult.Bound.MAX, once));
        if (result.isEnvelope()) {
            sides.put(text("results.min"), result.bound(LoadingResult.Bound.MIN, once));
        }
        return sides;
    }

    void modes() {
        MassSource source = checked.model().getMassSource();
        for (LoadCase loadCase : results().cases()) {
            if (loadCase instanceof ModalCase modal) {
                Modes modes = results().modes(modal);
                out.heading(2, text("named", Labels.of(modal.eClass()), modal.getName()));
                Unit tonne = Unit.of("t");
                out.write(text(
                        "modes.mass",
                        tonne.format(modes.totalMass()[0]),
                        tonne.format(modes.freeMass()[0]),
                        tonne.format(modes.freeMass()[1]),
                        tonne.format(modes.freeMass()[2]),
                        out.units.format(Unit.GRAVITY * modes.totalMass()[0], FORCE)));
                if (source != null) {
                    out.write(
                            Block.Style.QUIET,
                            Text.join(
                                    ". ",
                                    List.of(
                                            Labels.of(ModelPackage.Literals.MODEL__MASS_SOURCE),
                                            Text.plain(new Listing(out, false).describe(source, _ -> true)))));
                }
                modes(modes);
            } else if (loadCase instanceof BucklingCase buckling) {
                out.heading(2, Labels.title(buckling));
                out.write(text(
                        "modes.buckling",
                        results().buckling(buckling).stream()
                                .map(mode -> Numbers.significant(mode.factor()))
                                .collect(Collectors.joining("; "))));
            }
        }
    }

    void modes(Modes modes) {
        int[] directions = {0, 1, 2, 5};
        double[] sums = new double[6];
        List<List<Cell>> rows = new ArrayList<>();
        for (Modes.Mode mode : modes.modes()) {
            Arrays.setAll(sums, k -> sums[k] + mode.massRatio()[k]);
            rows.add(Manuscript.join(
                    List.of(
                            Manuscript.fixed(rows.size() + 1, 0),
                            Manuscript.fixed(mode.period(), 4),
                            Manuscript.fixed(1 / mode.period(), 3)),
                    Stream.of(mode.massRatio(), sums)
                            .flatMap(ratios ->
                                    IntStream.of(directions).mapToObj(k -> Manuscript.fixed(100 * ratios[k], 1)))));
        }
        out.table(
                Manuscript.join(
                        List.of(text("modes.mode"), out.head("T", TIME), out.head("f", FREQUENCY)),
                        Stream.of("", "Σ")
                                .flatMap(sum -> Stream.of("Ux", "Uy", "Uz", "Rz")
                                        .map(name -> Text.plain(sum + name + " (%)")))),
                rows);
    }

    void reactions() {
        if (results().joints().isEmpty()) {
            return;
        }
        List<Loading> cases = results().loadings().stream()
                .filter(each -> !(each instanceof Combination || each instanceof MovingCase))
                .toList();
        out.part(2, text("results.equilibrium"), this::equilibrium);
        out.part(2, text("results.base"), () -> {
            out.write(Block.Style.QUIET, text("results.baseNote"));
            out.table(
                    Manuscript.join(List.of(text("head.case")), forceHeads(out)),
                    cases.stream()
                            .map(each -> Manuscript.<Cell>join(
                                    List.of(out.words(each.getName())),
                                    forces(
                                            out,
                                            results().of(each).bound(LoadingResult.Bound.MAX, Response::baseReaction))))
                            .toList());
        });
        out.part(2, text("results.supports"), () -> {
            List<Foot> feet = feet();
            if (feet.stream().anyMatch(foot -> foot.joints.size() > 1)) {
                out.write(Block.Style.QUIET, text("results.summed"));
            }
            supports(text("results.strength"), feet, strength(results()));
            supports(text("results.service"), feet, envelope(results(), LimitState.SERVICE));
        });
        out.part(
                2,
                text("results.displacements"),
                () -> out.table(
                        Manuscript.join(
                                List.of(text("head.case")),
                                Stream.of("ux", "uy", "uz")
                                        .flatMap(name -> Stream.of(out.head(name, DISPLACEMENT), text("head.joint")))),
                        cases.stream().map(this::displacements).toList()));
        if (checked.elements().stream()
                .filter(element -> element.subjects().getFirst() instanceof CodeSettings)
                .flatMap(element -> element.checks().stream())
                .noneMatch(check -> check.topic().role() == Topic.Role.DEFLECTION)) {
            out.part(2, text("results.columnDrifts"), this::drifts);
        }
    }

    /** Of the plumb members that reach each level, under each earthquake or wind on its own. */
    void drifts() {
        Map<Long, List<Member>> levels = checked.model().getMembers().stream()
                .filter(member -> LocalAxes.isVertical(LocalAxes.of(member).axis1()))
                .collect(Collectors.groupingBy(
                        member -> -round(100 * Piles.head(member).getZ()), TreeMap::new, Collectors.toList()));
        List<List<Cell>> rows = new ArrayList<>();
        for (Loading loading : results().loadings().stream()
                .filter(each -> !(each instanceof Combination || each instanceof MovingCase))
                .toList()) {
            Response response = results().of(loading).alternatives().getFirst();
            if (response.isSeismic()
                    || response.patterns().stream().anyMatch(pattern -> pattern.getNature() == Nature.WIND)) {
                levels.forEach((level, members) -> {
                    List<double[]> ratios = members.stream()
                            .map(member -> DoubleStream.of(response.drift(Piles.foot(member), Piles.head(member)))
                                    .map(drift -> 100 * abs(drift) / Members.length(member))
                                    .toArray())
                            .toList();
                    rows.add(Manuscript.join(
                            List.of(out.words(loading.getName()), out.result(-level / 100.0, LENGTH)),
                            IntStream.range(0, 2)
                                    .mapToObj(k -> Manuscript.fixed(
                                            ratios.stream()
                                                    .mapToDouble(each -> each[k])
                                                    .max()
                                                    .orElseThrow(),
                                            3))));
                });
            }
        }
        out.table(
                List.of(text("head.case"), out.head("z", LENGTH), Text.plain("Δx/h (%)"), Text.plain("Δy/h (%)")),
                rows);
        if (!rows.isEmpty()) {
            out.write(Block.Style.QUIET, text("results.driftNote"));
        }
    }

    void equilibrium() {
        out.write(text("results.imbalance", results().imbalance()));
        out.table(
                Manuscript.join(
                        List.of(text("head.pattern")),
                        Stream.of("F", "R")
                                .flatMap(name ->
                                        Stream.of("x", "y", "z").map(axis -> out.head("Σ" + name + axis, FORCE)))),
                checked.model().getPatterns().stream()
                        .map(pattern -> {
                            Results.Statement sums = results().statement(pattern);
                            return Manuscript.<Cell>join(
                                    List.of(out.words(pattern.getName())),
                                    Stream.of(sums.loads(), sums.reactions())
                                            .flatMap(sum -> IntStream.range(0, 3)
                                                    .mapToObj(k -> out.result(sum.get(k), FORCE))));
                        })
                        .toList());
    }

    /** A support, or the joints of a mesh that are held, with the point that their moments are taken about. */
    private record Foot(String name, List<Joint> joints, Vector3 about) {
        double[] sum(Response response) {
            return joints.size() == 1
                    ? response.reaction(joints.getFirst())
                    : response.measure(linear -> {
                        double[] sum = new double[6];
                        for (Joint joint : joints) {
                            double[] own = linear.reaction(joint);
                            Vector3.of(own, 0).addTo(sum, 0);
                            Vector3.of(joint)
                                    .minus(about)
                                    .cross(Vector3.of(own, 0))
                                    .plus(Vector3.of(own, 3))
                                    .addTo(sum, 3);
                        }
                        return sum;
                    });
        }
    }

    private List<Foot> feet() {
        Set<Joint> left = new LinkedHashSet<>(results().groundedJoints());
        List<Foot> feet = new ArrayList<>();
        Set<Joint> stated = Grounding.of(checked.model()).keySet();
        checked.model().getJoints().stream()
                .filter(joint -> stated.contains(joint) && left.remove(joint))
                .forEach(joint -> feet.add(new Foot(joint.getName(), List.of(joint), Vector3.of(joint))));
        for (Member member : checked.model().getMembers()) {
            feet.add(new Foot(
                    "Σ " + member.getName(),
                    results().jointsOf(member).stream().filter(left::remove).toList(),
                    Vector3.of(Piles.head(member))));
        }
        for (Shell shell : checked.model().getShells()) {
            List<Joint> own = results().meshOf(shell).joints().stream()
                    .filter(left::remove)
                    .toList();
            feet.add(new Foot(
                    "Σ " + shell.getName(),
                    own,
                    own.stream()
                            .map(Vector3::of)
                            .reduce(Vector3.ZERO, Vector3::plus)
                            .times(1.0 / max(1, own.size()))));
        }
        left.forEach(joint -> feet.add(new Foot(joint.getName(), List.of(joint), Vector3.of(joint))));
        feet.removeIf(foot -> foot.joints.isEmpty());
        return feet;
    }

    private void supports(Text title, List<Foot> feet, LoadingResult envelope) {
        if (envelope.alternatives().isEmpty() || feet.isEmpty()) {
            return;
        }
        out.write(Block.Style.STRONG, title);
        List<List<Cell>> rows = new ArrayList<>();
        feet.stream()
                .limit(MOST_SUPPORTS)
                .forEach(foot -> sides(envelope, foot::sum)
                        .forEach((side, values) -> rows.add(
                                Manuscript.join(List.of(out.words(foot.name), out.words(side)), forces(out, values)))));
        out.table(Manuscript.join(List.of(text("head.joint"), Text.plain("")), forceHeads(out)), rows);
        if (feet.size() > MOST_SUPPORTS) {
            out.write(Block.Style.QUIET, text("listing.more", feet.size() - MOST_SUPPORTS));
        }
    }

    private List<Cell> displacements(Loading loading) {
        double[] greatest = new double[3];
        String[] where = {"", "", ""};
        for (Response response : results().of(loading).alternatives()) {
            for (Joint joint : results().joints()) {
                double[] moved = response.displacement(joint);
                for (int k = 0; k < 3; k++) {
                    if (abs(moved[k]) > abs(greatest[k]) + 1e-9) {
                        greatest[k] = moved[k];
                        where[k] = joint.getName();
                    }
                }
            }
        }
        return Manuscript.join(
                List.of(out.words(loading.getName())),
                IntStream.range(0, 3)
                        .boxed()
                        .flatMap(k -> Stream.of(out.result(greatest[k], DISPLACEMENT), out.words(where[k]))));
    }
}
