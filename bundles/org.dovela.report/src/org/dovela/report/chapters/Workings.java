package org.dovela.report.chapters;

import static java.lang.Math.max;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.report.internal.Texts.text;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.Progress;
import org.dovela.design.engine.Checked;
import org.dovela.design.record.Check;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Line;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Verdict;
import org.dovela.design.view.CheckWords;
import org.dovela.design.view.Summary;
import org.dovela.model.CodeSettings;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.ReportDepth;
import org.dovela.model.Steel;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.text.Text;
import org.dovela.report.document.Block;
import org.dovela.report.document.Cell;
import org.eclipse.emf.ecore.EObject;

/** The chapters on the checks. They print what a check recorded, and know nothing of any code. */
final class Workings {
    private final Manuscript out;
    private final Checked checked;
    private final List<Family> families;
    private final ReportDepth depth;
    private final Progress progress;

    /** A member may govern several groups, and is worked out once. */
    private final Set<Check> written = Collections.newSetFromMap(new IdentityHashMap<>());

    Workings(Manuscript out, Checked checked, List<Family> families, ReportDepth depth, Progress progress) {
        this.out = out;
        this.checked = checked;
        this.families = families;
        this.depth = depth;
        this.progress = progress;
    }

    static List<Text> heads() {
        return List.of(
                text("head.check"),
                text("head.clause"),
                text("head.combination"),
                text("head.demand"),
                text("head.capacity"),
                text("head.unit"),
                text("head.ratio"),
                text("head.status"));
    }

    static Stream<Cell> cells(Manuscript out, Check check) {
        Stream<Cell> numbers = check.outcome() instanceof Outcome.Rated rated
                ? Stream.of(
                        out.words(rated.combination()),
                        out.amount(rated.demand(), rated.measure()),
                        out.amount(rated.capacity(), rated.measure()),
                        out.words(out.units.display(rated.measure()).label()),
                        ratio(rated))
                : Stream.generate(() -> out.words("")).limit(5);
        return Stream.of(
                        Stream.of(out.words(check.topic().title()), out.words(check.clause())),
                        numbers,
                        Stream.of(out.verdict(check.verdict())))
                .flatMap(cells -> cells);
    }

    private static Cell ratio(Outcome.Rated rated) {
        return Manuscript.fixed(rated.ratio(), 3);
    }

    void loads() {
        out.part(
                2,
                text("loads.buildUp"),
                () -> families.stream()
                        .filter(Family::isLoad)
                        .forEach(family -> family.checks().forEach(check -> {
                            working(check, family.subject(check));
                            out.write(
                                    Block.Style.QUIET,
                                    Text.plain(new Listing(out, false).describe(family.subject(check), _ -> true)));
                        })));
    }

    /** The checks of the structure as a whole: its drifts, or all the others. */
    void structure(boolean drifts) {
        for (Family family : wholes()) {
            out.part(
                    2,
                    drifts ? text("results.drifts", family.name()) : family.name(),
                    () -> family.checks()
                            .filter(check -> drifts == (check.topic().role() == Topic.Role.DEFLECTION))
                            .forEach(check -> working(check, family.subject(check))));
        }
    }

    private List<Family> wholes() {
        return Summary.of(checked).stream()
                .filter(row -> row.of().subjects().getFirst() instanceof CodeSettings)
                .map(row -> new Family(Text.plain(row.element()), "", List.of(row)))
                .toList();
    }

    void ratios() {
        List<Family> all = Stream.concat(
                        wholes().stream(),
                        families.stream().filter(family -> !family.isLoad() || family.verdict() != Verdict.PASS))
                .toList();
        if (!all.isEmpty()) {
            out.write(Block.Style.QUIET, text("ratios.note"));
        }
        out.table(
                List.of(
                        text("head.group"),
                        text("head.section"),
                        text("head.count"),
                        text("head.governs"),
                        text("head.check"),
                        text("head.combination"),
                        text("head.ratio"),
                        text("head.status")),
                all.stream()
                        .map(family -> {
                            Check check = family.governing()
                                    .orElse(family.rows().getFirst().worst());
                            return List.of(
                                    out.words(family.name()),
                                    out.words(family.section()),
                                    Manuscript.fixed(family.rows().size(), 0),
                                    out.words(family.section().isEmpty() ? "" : check.element()),
                                    out.words(CheckWords.title(check)),
                                    out.words(check.rated()
                                            .map(rated -> rated.combination().split(" \\[", 2)[0])
                                            .orElse("")),
                                    check.rated().map(Workings::ratio).orElse(out.words("")),
                                    out.verdict(family.verdict()));
                        })
                        .toList());
    }

    void write() {
        for (Family family : families.stream().filter(each -> !each.isLoad()).toList()) {
            progress.report(family.title(), (double) families.indexOf(family) / families.size());
            out.heading(2, family.title());
            boolean item = family.section().isEmpty();
            if (item) {
                out.write(
                        Block.Style.LEAD,
                        Text.plain(new Listing(out, false)
                                .describe(
                                        family.rows().getFirst().of().subjects().getFirst(), _ -> true)));
            }
            out.table(
                    Manuscript.join(item ? List.of() : List.of(text("head.element")), heads().stream()),
                    family.worstOfEach().stream()
                            .map(check -> Manuscript.<Cell>join(
                                    item ? List.of() : List.of(out.words(check.element())), cells(out, check)))
                            .toList());
            Stream<Check> chosen = switch (depth) {
                case GOVERNING ->
                    Stream.of(
                                    family.governing().stream(),
                                    Stream.of(
                                                    family.strength(),
                                                    family.worstOf(check ->
                                                            check.topic().role() == Topic.Role.SHEAR
                                                                    && !(family.subject(check) instanceof Member member
                                                                            && member.getSection()
                                                                                            .getMaterial()
                                                                                    instanceof Steel)))
                                            .flatMap(Optional::stream)
                                            .filter(_ -> !item),
                                    family.worstOfEach().stream().filter(check -> check.verdict() == Verdict.FAIL))
                            .flatMap(checks -> checks);
                case EACH_KIND -> family.worstOfEach().stream();
                case EVERYTHING -> family.checks();
            };
            chosen.forEach(check -> working(check, family.subject(check)));
        }
    }

    private String place(Joint joint) {
        return joint.getName()
                + IntStream.range(0, 3)
                        .mapToObj(k ->
                                out.result(Vector3.of(joint).get(k), LENGTH).text())
                        .collect(Collectors.joining("; ", " (", ")"));
    }

    private void working(Check check, EObject subject) {
        if (!written.add(check)) {
            return;
        }
        progress.report(
                text("progress.workings"),
                (double) written.size() / max(written.size(), checked.elements().size()));
        out.heading(
                3,
                subject instanceof CodeSettings
                        ? CheckWords.title(check)
                        : Text.join(": ", List.of(Text.plain(check.element()), CheckWords.title(check))));
        if (subject instanceof Member member) {
            out.write(
                    Block.Style.LEAD,
                    text("workings.member", member.getSection().getName(), place(member.getI()), place(member.getJ())));
        }
        for (Line line : check.working()) {
            switch (line) {
                case Line.Heading(Text title) -> out.write(Block.Style.STRONG, title);
                case Line.Note(Text words) -> out.write(Block.Style.QUIET, words);
                case Line.Step step -> out.step(step);
                case Line.Illustration(Supplier<Figure> figure) -> illustrate(figure.get());
            }
        }
        if (check.topic().role() != Topic.Role.LOAD || check.verdict() != Verdict.PASS) {
            Text outcome = CheckWords.outcome(check, out.units);
            out.write(
                    check.verdict() == Verdict.PASS ? Block.Style.PLAIN : Block.Style.ALARM,
                    check.rated().isPresent()
                            ? text("workings.outcome", outcome, check.verdict().title())
                            : Text.join(": ", List.of(check.verdict().title(), outcome)));
        }
    }

    private void illustrate(Figure figure) {
        out.figure(figure, (out.width - Block.Plates.GAP) / 2 - 1, 165);
    }

    /** Any plot of an axial force or a moment against a moment. */
    private static boolean isInteraction(Figure figure) {
        return figure.axes()
                .filter(axes -> axes.xMeasure() == MOMENT && (axes.yMeasure() == FORCE || axes.yMeasure() == MOMENT))
                .isPresent();
    }

    static Stream<Figure> figures(Check check) {
        return check.working().stream()
                .filter(Line.Illustration.class::isInstance)
                .map(line -> ((Line.Illustration) line).figure().get());
    }

    void interaction() {
        Set<Check> drawn = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Family family : families) {
            progress.report(family.title(), (double) families.indexOf(family) / families.size());
            for (Check check : family.worstOfEach()) {
                List<Figure> diagrams = check.topic().role() == Topic.Role.COMBINED && drawn.add(check)
                        ? figures(check).filter(Workings::isInteraction).toList()
                        : List.of();
                if (!diagrams.isEmpty()) {
                    out.write(
                            Block.Style.STRONG,
                            Text.join(
                                    ": ",
                                    List.of(
                                            family.section().isEmpty()
                                                    ? family.title()
                                                    : Text.join(
                                                            ", ", List.of(family.title(), Text.plain(check.element()))),
                                            CheckWords.outcome(check, out.units))));
                    diagrams.forEach(this::illustrate);
                }
            }
        }
    }
}
