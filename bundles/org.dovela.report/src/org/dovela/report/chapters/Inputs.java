package org.dovela.report.chapters;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static org.dovela.model.units.Measure.AREA;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.INERTIA;
import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.model.units.Measure.TIME;
import static org.dovela.report.internal.Texts.text;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.design.engine.Checked;
import org.dovela.design.record.Figure;
import org.dovela.model.Combination;
import org.dovela.model.Envelope;
import org.dovela.model.Loading;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.Section;
import org.dovela.model.Spectrum;
import org.dovela.model.Term;
import org.dovela.model.edit.Fields;
import org.dovela.model.query.ExtendedModel;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Numbers;
import org.dovela.model.text.Text;
import org.dovela.report.document.Block;
import org.dovela.report.document.Cell;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * The chapters on what was given: codes, materials, the model, its loads and their combinations.
 *
 * @param whole whether long lists are printed in full
 */
record Inputs(Manuscript out, Checked checked, boolean whole) {
    private static final int MOST_ROWS = 60;

    private Model model() {
        return checked.model();
    }

    private Model stated() {
        return model() instanceof ExtendedModel extended ? extended.base() : model();
    }

    private void list(List<? extends EObject> objects, EStructuralFeature... omitted) {
        new Listing(out, false).tables(whole ? objects : objects.subList(0, min(objects.size(), MOST_ROWS)), omitted);
        if (!whole && objects.size() > MOST_ROWS) {
            out.write(Block.Style.QUIET, text("listing.more", objects.size() - MOST_ROWS));
        }
    }

    void codes() {
        out.part(2, text("codes.applied"), () -> {
            if (!checked.codes().isEmpty()) {
                out.write(text("codes.list", String.join("; ", checked.codes())));
            }
            list(stated().getCodes());
        });
        out.part(2, Labels.of(ModelPackage.Literals.MODEL__MATERIALS), () -> list(model().getMaterials()));
    }

    void structure() {
        Model model = model();
        if (!model.getJoints().isEmpty()) {
            out.part(2, text("model.geometry"), () -> {
                out.write(text(
                        "model.counts",
                        model.getJoints().size(),
                        model.getMembers().size(),
                        model.getShells().size(),
                        model.getLinks().size()));
                out.write(model.isPDelta() ? text("model.pDelta") : text("model.elastic"));
                if (!model.getInactive().isEmpty()) {
                    out.write(Text.plain(
                            new Listing(out, false).describe(model, ModelPackage.Literals.MODEL__INACTIVE::equals)));
                }
                new ModelViews(model, out.units).all().forEach(view -> out.figure(view, out.width, 300));
            });
        }
        out.part(2, Labels.of(ModelPackage.Literals.MODEL__SECTIONS), () -> {
            sections();
            list(model.getShellSections());
        });
        out.part(
                2,
                text("model.supports"),
                () -> Stream.of(
                                model.getSupports(),
                                model.getSprings(),
                                model.getSoil(),
                                model.getLinks(),
                                model.getConstraints())
                        .forEach(this::list));
        out.part(
                2,
                text("model.design"),
                () -> Stream.of(model.getDesign(), model.getReinforcement()).forEach(this::list));
    }

    void sections() {
        out.table(
                List.of(
                        text("head.name"),
                        text("head.data"),
                        out.head("A", AREA),
                        out.head("I33", INERTIA),
                        out.head("I22", INERTIA),
                        out.head("J", INERTIA)),
                model().getSections().stream().map(this::section).toList());
    }

    private List<Cell> section(Section section) {
        SectionProperties properties = CrossSection.of(section).properties();
        return List.of(
                out.words(section.getName()),
                out.words(out.say(Labels.of(section.eClass())) + "; "
                        + new Listing(out, false).describe(section, _ -> true)),
                out.amount(properties.area(), AREA),
                out.amount(properties.i33(), INERTIA),
                out.amount(properties.i22(), INERTIA),
                out.amount(properties.j(), INERTIA));
    }

    void loads() {
        Model model = model();
        out.part(2, Labels.of(ModelPackage.Literals.MODEL__PATTERNS), () -> {
            out.table(
                    List.of(
                            text("head.name"),
                            text("head.data"),
                            text("loads.source"),
                            out.head("ΣFx", FORCE),
                            out.head("ΣFy", FORCE),
                            out.head("ΣFz", FORCE)),
                    model.getPatterns().stream()
                            .map(pattern -> Manuscript.<Cell>join(
                                    List.of(
                                            out.words(pattern.getName()),
                                            out.words(new Listing(out, false)
                                                    .describe(
                                                            pattern,
                                                            feature -> feature
                                                                    != ModelPackage.Literals.LOAD_PATTERN__LOADS)),
                                            out.words(
                                                    stated().getPatterns().contains(pattern)
                                                            ? text("loads.stated")
                                                            : text("loads.generated"))),
                                    IntStream.range(0, 3)
                                            .mapToObj(k -> out.result(
                                                    checked.results()
                                                            .statement(pattern)
                                                            .loads()
                                                            .get(k),
                                                    FORCE))))
                            .toList());
            stated().getPatterns()
                    .forEach(pattern -> out.part(3, Text.plain(pattern.getName()), () -> list(pattern.getLoads())));
        });
        out.part(
                2,
                text("loads.traffic"),
                () -> Stream.of(model.getLanes(), model.getVehicles()).forEach(this::list));
        out.part(2, Labels.of(ModelPackage.Literals.MODEL__CASES), () -> list(model.getCases()));
    }

    /** Those that a code generates are plotted in its own working. */
    void spectra() {
        for (Spectrum spectrum : stated().getSpectra()) {
            out.figure(
                    Figure.plot(Labels.title(spectrum), "T", TIME, "Sa (g)", NUMBER)
                            .add(new Figure.Curve(
                                    spectrum.getPoints().stream()
                                            .map(point -> new Figure.Point(point.getPeriod(), point.getAcceleration()))
                                            .toList(),
                                    Figure.Ink.CAPACITY)),
                    320,
                    190);
        }
    }

    void combinations() {
        List<Combination> all = checked.results().loadings().stream()
                .filter(Combination.class::isInstance)
                .map(Combination.class::cast)
                .toList();
        Set<Loading> listed = new HashSet<>(all);
        if (all.stream().anyMatch(each -> terms(each, listed).contains("{"))) {
            out.write(Block.Style.QUIET, text("combinations.note"));
        }
        out.table(
                List.of(
                        text("head.name"),
                        Labels.of(ModelPackage.Literals.COMBINATION__LIMIT_STATE),
                        Labels.of(ModelPackage.Literals.COMBINATION__TERMS)),
                all.stream()
                        .map(each -> List.of(
                                out.words(each.getName()),
                                out.words(new Fields(out.units, out.locale)
                                        .get(each, ModelPackage.Literals.COMBINATION__LIMIT_STATE)),
                                out.words(terms(each, listed))))
                        .toList());
    }

    /** A combination within it that has no row of its own is spelled out. */
    private String terms(Combination combination, Set<Loading> listed) {
        boolean envelope = combination instanceof Envelope;
        var sum = new StringBuilder();
        for (Term term : combination.getTerms()) {
            boolean negative = term.getFactor() < 0;
            String part = term.getLoading().getName();
            if (term.getLoading() instanceof Combination inner && !listed.contains(inner)) {
                boolean bare = inner instanceof Envelope
                        || inner.getTerms().size() == 1
                                && inner.getTerms().getFirst().getFactor() == 1
                        || envelope && term.getFactor() == 1;
                part = bare ? terms(inner, listed) : "(" + terms(inner, listed) + ")";
            }
            String sign = sum.isEmpty() ? "" : envelope ? "; " : negative ? " " : " + ";
            sum.append(sign)
                    .append(!negative ? "" : sign.equals(" ") ? "− " : "−")
                    .append(
                            abs(term.getFactor()) == 1
                                    ? ""
                                    : Numbers.significant(abs(term.getFactor())) + "\u00A0×\u00A0")
                    .append(part);
        }
        return envelope ? "{" + sum + "}" : sum.toString();
    }
}
