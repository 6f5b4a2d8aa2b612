package org.dovela.report.chapters;

import static java.lang.Math.min;
import static org.dovela.report.internal.Texts.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.analysis.Progress;
import org.dovela.design.engine.Checked;
import org.dovela.design.view.Summary;
import org.dovela.model.Chapter;
import org.dovela.model.ModelFactory;
import org.dovela.model.ModelPackage;
import org.dovela.model.Passage;
import org.dovela.model.ReportDepth;
import org.dovela.model.ReportSettings;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.dovela.model.units.UnitSystem;
import org.dovela.model.validation.Problem;
import org.dovela.report.document.Block;
import org.dovela.report.document.Document;
import org.dovela.report.document.Logo;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;

/** Puts the chapters of a report together. */
public final class Composer {
    private final Checked checked;
    private final List<Problem> warnings;
    private final String hash;
    private final String version;
    private final ReportSettings settings;
    private final Manuscript out;

    /** It composes one document. */
    public Composer(Checked checked, List<Problem> warnings, String hash, String version, Locale locale) {
        this.checked = checked;
        this.warnings =
                Stream.concat(warnings.stream(), checked.warnings().stream()).toList();
        this.hash = hash;
        this.version = version;
        settings = Objects.requireNonNullElseGet(
                checked.model().getReport(), ModelFactory.eINSTANCE::createReportSettings);
        out = new Manuscript(
                locale,
                UnitSystem.of(checked.model()),
                Document.width(settings.getPaper()) - 2 * Document.MARGIN,
                checked.terms());
    }

    private static Text title(Chapter chapter) {
        return Labels.of(ModelPackage.Literals.CHAPTER, chapter);
    }

    /** The report that is read and signed. */
    public Document report(Optional<Logo> logo, Progress progress) {
        out.heading(1, text("summary"));
        new Findings(out, checked, warnings).write();
        if (!settings.getOmit().isEmpty()) {
            out.write(
                    Block.Style.QUIET,
                    text(
                            "summary.omitted",
                            Text.join(
                                    ", ",
                                    settings.getOmit().stream()
                                            .map(Composer::title)
                                            .toList())));
        }
        List<Family> families = Family.of(checked);
        var inputs = new Inputs(out, checked, settings.getDepth() == ReportDepth.EVERYTHING);
        var outputs = new Outputs(out, checked);
        var workings = new Workings(out, checked, families, settings.getDepth(), progress);
        for (Chapter chapter : Chapter.VALUES.stream()
                .filter(each -> !settings.getOmit().contains(each))
                .toList()) {
            progress.report(title(chapter), (double) chapter.getValue() / Chapter.VALUES.size());
            out.part(1, title(chapter), () -> {
                passages(chapter);
                switch (chapter) {
                    case INTRODUCTION, CONCLUSIONS -> {}
                    case CODES -> inputs.codes();
                    case MODEL -> inputs.structure();
                    case LOADS -> {
                        inputs.loads();
                        workings.loads();
                    }
                    case EARTHQUAKE -> {
                        inputs.spectra();
                        workings.structure(false);
                    }
                    case COMBINATIONS -> inputs.combinations();
                    case MODES -> outputs.modes();
                    case RESULTS -> {
                        outputs.reactions();
                        workings.structure(true);
                    }
                    case DIAGRAMS -> new Envelopes(out, checked, progress).write(families);
                    case RATIOS -> workings.ratios();
                    case WORKINGS -> workings.write();
                    case INTERACTION -> workings.interaction();
                    case DRAWINGS -> new Details(out, checked, progress).write(families);
                    case QUANTITIES -> new Takeoff(out, checked).write();
                }
            });
        }
        return document(logo);
    }

    private void passages(Chapter chapter) {

        for (Passage passage : settings.getTexts()) {
            if (passage.getChapter() == chapter) {
                stated(passage.getHeading()).ifPresent(heading -> out.heading(2, Text.plain(heading)));
                Stream.of(Document.clean(passage.getText()).split("\n\\s*\n"))
                        .forEach(paragraph -> out.write(Text.plain(paragraph)));
            }
        }
    }

    /** Every input, result and check, as tables. */
    public Document workbook(Progress progress) {
        front();
        new Tables(out, checked, progress).write();
        out.part(1, title(Chapter.QUANTITIES), new Takeoff(out, checked)::write);
        return document(Optional.empty());
    }

    /** The bar layouts and the figures of the items. */
    public Document drawings(Progress progress) {
        front();
        out.part(1, title(Chapter.DRAWINGS), () -> new Details(out, checked, progress).write(Family.of(checked)));
        return document(Optional.empty());
    }

    /** For the formats that have no cover. */
    private void front() {
        out.heading(1, text("summary"));
        out.table(
                List.of(text("cover.title"), Text.plain(project())),
                facts().stream()
                        .map(fact -> List.of(out.words(fact.name()), out.words(fact.value())))
                        .toList());
        new Findings(out, checked, warnings).write();
    }

    private static Optional<String> stated(@Nullable String words) {
        return words == null || words.isBlank() ? Optional.empty() : Optional.of(Document.clean(words));
    }

    private String project() {
        return stated(settings.getProject())
                .or(() -> stated(checked.model().getTitle()))
                .orElse(out.say(text("cover.untitled")));
    }

    private List<Document.Fact> facts() {
        List<Document.Fact> facts = new ArrayList<>();
        for (EAttribute feature : List.of(
                ModelPackage.Literals.REPORT_SETTINGS__CLIENT,
                ModelPackage.Literals.REPORT_SETTINGS__PLACE,
                ModelPackage.Literals.REPORT_SETTINGS__ENGINEER,
                ModelPackage.Literals.REPORT_SETTINGS__LICENCE)) {
            stated((String) settings.eGet(feature))
                    .ifPresent(value -> facts.add(new Document.Fact(out.say(Labels.of(feature)), value)));
        }
        facts.add(new Document.Fact(
                out.say(Labels.of(ModelPackage.Literals.REPORT_SETTINGS__DATE)),
                stated(settings.getDate()).orElseGet(() -> LocalDate.now().toString())));
        facts.add(new Document.Fact(out.say(text("cover.program")), "Dovela " + version));
        facts.add(new Document.Fact(out.say(text("cover.hash")), hash));
        return facts;
    }

    private Document document(Optional<Logo> logo) {
        List<String> signature = Stream.concat(
                        Stream.of(stated(settings.getEngineer()).orElse(out.say(text("cover.signature")))),
                        stated(settings.getLicence()).map(number -> out.say(text("cover.licence", number))).stream())
                .toList();
        var verdict = new Block.Paragraph(
                out.say(Summary.tally(Summary.of(checked))), checked.passes() ? Block.Style.PLAIN : Block.Style.ALARM);
        return new Document(
                out.locale,
                settings.getPaper(),
                new Document.Cover(out.say(text("cover.title")), project(), logo, facts(), verdict, signature),
                "Dovela " + version + " · " + hash.substring(0, min(12, hash.length())),
                out.blocks());
    }
}
