package org.dovela.report.chapters;

import static org.dovela.model.units.Measure.DISPLACEMENT;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.ROTATION;
import static org.dovela.model.units.Measure.TIME;
import static org.dovela.report.internal.Texts.text;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Progress;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.analysis.SectionForces;
import org.dovela.analysis.ShellForce;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.engine.Checked;
import org.dovela.design.record.Check;
import org.dovela.design.record.Outcome;
import org.dovela.model.Combination;
import org.dovela.model.Dof;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.LimitState;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.Named;
import org.dovela.model.Shell;
import org.dovela.model.internal.Schema;
import org.dovela.model.query.ExtendedModel;
import org.dovela.model.query.Members;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.dovela.report.document.Cell;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** The sheets of the workbook: every check, input and result. */
record Tables(Manuscript out, Checked checked, Progress progress) {
    private Results results() {
        return checked.results();
    }

    void write() {
        out.heading(1, text("sheet.checks"));
        out.table(
                Stream.of(
                                Stream.of(text("head.element"), text("head.code"), Text.plain("id")),
                                Workings.heads().stream(),
                                Stream.of(out.head(text("head.station"), LENGTH), text("head.reason")))
                        .flatMap(heads -> heads)
                        .toList(),
                () -> checked.checks().stream().map(this::row));
        for (EReference list : ModelPackage.Literals.MODEL.getEAllContainments()) {
            if (list.isMany()) {
                progress.report(Labels.of(list), 0);
                out.part(1, Labels.of(list), () -> inputs(list));
            }
        }
        responses();
        out.part(1, text("sheet.modes"), new Outputs(out, checked)::modes);
        out.part(
                1,
                text("sheet.bars"),
                () -> out.table(
                        List.of(
                                text("head.name"),
                                text("head.copies"),
                                text("head.mark"),
                                text("head.bar"),
                                out.head(text("head.legs"), LENGTH),
                                out.head(text("head.length"), LENGTH),
                                text("head.count"),
                                text("head.mass")),
                        checked.drawings().get().stream()
                                .flatMap(drawing -> drawing.pieces().stream()
                                        .map(piece -> List.of(
                                                out.words(Details.title(drawing)),
                                                drawing.extent() instanceof BarDrawing.Sample sample
                                                        ? out.words(sample.of())
                                                        : Manuscript.fixed(
                                                                ((BarDrawing.Copies) drawing.extent()).count(), 0),
                                                Manuscript.fixed(piece.mark(), 0),
                                                out.words(piece.size().designation()),
                                                Details.legs(out, piece),
                                                out.result(piece.length(), LENGTH),
                                                Manuscript.fixed(piece.count(), 0),
                                                Manuscript.fixed(piece.mass(), 1))))
                                .toList()));
    }

    private void responses() {
        List<Joint> joints = checked.model().getJoints();
        if (!joints.isEmpty()) {
            out.part(1, text("results.equilibrium"), new Outputs(out, checked)::equilibrium);
            sheet(
                    text("sheet.reactions"),
                    text("head.joint"),
                    Outputs.forceHeads(out),
                    results().groundedJoints(),
                    (result, joint) ->
                            rows(result, response -> response.reaction(joint), values -> Outputs.forces(out, values)));
            sheet(
                    text("sheet.displacements"),
                    text("head.joint"),
                    Dof.VALUES.stream()
                            .map(dof -> out.head(dof.getLiteral(), dof.getValue() < 3 ? DISPLACEMENT : ROTATION)),
                    joints,
                    (result, joint) -> rows(
                            result,
                            response -> response.displacement(joint),
                            values -> IntStream.range(0, 6)
                                    .mapToObj(k -> out.result(values[k], k < 3 ? DISPLACEMENT : ROTATION))));
            sheet(
                    text("sheet.forces"),
                    text("head.element"),
                    Stream.concat(
                            Stream.of(out.head(text("head.station"), LENGTH)),
                            InternalForce.VALUES.stream()
                                    .map(force -> out.head(force.getLiteral(), Envelopes.measure(force)))),
                    checked.model().getMembers(),
                    this::forces);
            sheet(
                    text("sheet.shells"),
                    text("head.element"),
                    Stream.of(ShellForce.values()).map(force -> out.head(force.name(), Envelopes.measure(force))),
                    checked.model().getShells(),
                    this::shell);
        }
    }

    private List<Cell> row(Check check) {
        Cell station = check.rated()
                .filter(rated -> rated.station().isPresent())
                .map(rated -> out.result(rated.station().getAsDouble(), LENGTH))
                .orElse(out.words(""));
        return Stream.of(
                        Stream.of(
                                out.words(check.element()),
                                out.words(check.topic().code()),
                                out.words(check.topic().id())),
                        Workings.cells(out, check),
                        Stream.of(
                                station,
                                out.words(
                                        check.outcome() instanceof Outcome.NotChecked(Text reason)
                                                ? reason
                                                : Text.plain(""))))
                .flatMap(cells -> cells)
                .toList();
    }

    private void inputs(EReference list) {
        var listing = new Listing(out, true);
        if (list == ModelPackage.Literals.MODEL__COMBINATIONS) {
            new Inputs(out, checked, true).combinations();
        } else if (list == ModelPackage.Literals.MODEL__PATTERNS) {
            listing.tables(checked.model().getPatterns(), ModelPackage.Literals.LOAD_PATTERN__LOADS);
            checked.model()
                    .getPatterns()
                    .forEach(pattern -> out.part(2, Labels.title(pattern), () -> listing.tables(pattern.getLoads())));
        } else if (list == ModelPackage.Literals.MODEL__SECTIONS) {
            new Inputs(out, checked, true).sections();
            listing.tables(checked.model().getSections());
        } else if (list == ModelPackage.Literals.MODEL__SPECTRA) {
            checked.model()
                    .getSpectra()
                    .forEach(spectrum -> out.part(
                            2,
                            Labels.title(spectrum),
                            () -> out.table(
                                    List.of(out.head("T", TIME), Text.plain("Sa (g)")),
                                    spectrum.getPoints().stream()
                                            .map(point -> List.of(
                                                    out.amount(point.getPeriod(), TIME),
                                                    out.amount(point.getAcceleration(), NUMBER)))
                                            .toList())));
        } else {
            // What the codes hand on to each other is no input.
            Model model =
                    list == ModelPackage.Literals.MODEL__CODES && checked.model() instanceof ExtendedModel extended
                            ? extended.base()
                            : checked.model();
            listing.tables(
                    Schema.values(model, list).stream().map(EObject.class::cast).toList());
        }
    }

    /** A row or two for each of some objects, under each case and combination, and then under the envelope of each limit state. */
    private <T extends Named> void sheet(
            Text title,
            Text subject,
            Stream<Text> heads,
            List<T> objects,
            BiFunction<LoadingResult, T, Stream<List<Cell>>> rows) {
        Map<Text, LoadingResult> loadings = new LinkedHashMap<>();
        results().loadings().stream()
                .filter(each -> !(each instanceof Combination)
                        || checked.model().getCombinations().contains(each)
                        || ((Combination) each).getLimitState() != LimitState.NONE)
                .forEach(each ->
                        loadings.put(Text.plain(each.getName()), results().of(each)));
        loadings.put(text("results.strength"), Outputs.strength(results()));
        loadings.put(text("results.service"), Outputs.envelope(results(), LimitState.SERVICE));
        loadings.values().removeIf(result -> result.alternatives().isEmpty());
        if (!objects.isEmpty()) {
            out.heading(1, title);
            out.table(
                    Manuscript.join(List.of(subject, text("head.case"), Text.plain("")), heads),
                    () -> objects.stream()
                            .flatMap(object -> loadings.entrySet().stream()
                                    .flatMap(loading -> rows.apply(loading.getValue(), object)
                                            .map(cells -> Manuscript.<Cell>join(
                                                    List.of(out.words(object.getName()), out.words(loading.getKey())),
                                                    cells.stream())))));
        }
    }

    private Stream<List<Cell>> rows(
            LoadingResult result, Function<Response, double[]> values, Function<double[], Stream<Cell>> cells) {
        return Outputs.sides(result, values).entrySet().stream()
                .map(side -> Manuscript.join(List.of(out.words(side.getKey())), cells.apply(side.getValue())));
    }

    /** At its ends and its middle. */
    private Stream<List<Cell>> forces(LoadingResult result, Member member) {
        double length = Members.length(member);
        Map<Response, MemberResponse> read = new IdentityHashMap<>();
        return DoubleStream.of(0, length / 2, length)
                .boxed()
                .flatMap(at -> rows(
                        result,
                        response -> SectionForces.of(read.computeIfAbsent(response, _ -> response.member(member)), at)
                                .values(),
                        values -> Stream.concat(Stream.of(out.result(at, LENGTH)), Outputs.forces(out, values))));
    }

    /** The extremes over its mesh. */
    private Stream<List<Cell>> shell(LoadingResult result, Shell shell) {
        List<double[]> all = result.alternatives().stream()
                .map(response -> response.shell(shell))
                .toList();
        return Stream.of(LoadingResult.Bound.values())
                .map(bound -> Manuscript.join(
                        List.of(out.words(
                                bound == LoadingResult.Bound.MAX ? text("results.max") : text("results.min"))),
                        Stream.of(ShellForce.values())
                                .map(force -> out.result(
                                        all.stream()
                                                .flatMapToDouble(forces -> DoubleStream.of(force.in(forces)))
                                                .reduce(bound::of)
                                                .orElse(0),
                                        Envelopes.measure(force)))));
    }
}
