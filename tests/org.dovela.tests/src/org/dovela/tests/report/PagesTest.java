package org.dovela.tests.report;

import static org.dovela.model.units.Measure.NUMBER;
import static org.dovela.tests.Fixtures.ENGINE;
import static org.dovela.tests.Fixtures.example;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.analysis.Progress;
import org.dovela.design.record.Formula;
import org.dovela.design.record.Line;
import org.dovela.design.record.Working;
import org.dovela.drawing.Bounds;
import org.dovela.drawing.Equation;
import org.dovela.drawing.Trace;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Paper;
import org.dovela.model.ReportDepth;
import org.dovela.report.ReportFormat;
import org.dovela.report.Reporter;
import org.dovela.report.document.Document;
import org.dovela.report.document.Typeface;
import org.dovela.report.formats.Pages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is on the pages of the PDF, before it is written. */
class PagesTest {
    private static final Typeface TYPEFACE = new Typeface();

    private static Document document(String name, ReportDepth depth) throws Exception {
        Model model = ENGINE.files().open(example(name)).model();
        // Notes are the user's words, and stay in the user's language.
        model.getShellSections().forEach(section -> section.setNote(null));
        model.setReport(ModelFactory.eINSTANCE.createReportSettings());
        model.getReport().setDepth(depth);
        model.getReport().setPaper(Paper.A4);
        return new Reporter(ENGINE.check(model, Progress.NONE), List.of(), Path.of(""), "0", "1")
                .compose(ReportFormat.PDF, Locale.of("es"), Progress.NONE);
    }

    private static List<Trace.Words> words(List<Trace> page) {
        return page.stream()
                .filter(Trace.Words.class::isInstance)
                .map(Trace.Words.class::cast)
                .filter(words -> !words.text().isBlank())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "building",
                "ramp",
                "ramp-tube",
                "viaduct",
                "worked/end-plate",
                "worked/retaining-wall",
                "worked/shear-wall",
                "worked/slab",
                "worked/walking"
            })
    void noWordsOverlapLeaveThePageOrLackAGlyph(String name) throws Exception {
        Document document = document(name, ReportDepth.EACH_KIND);
        List<List<Trace>> pages = new Pages(document, TYPEFACE, _ -> {}).pages();
        List<String> faults = new ArrayList<>();
        for (List<Trace> page : pages) {
            String place = "page " + (pages.indexOf(page) + 1) + ": ";
            page.stream()
                    .filter(trace -> trace.bounds().left() < Document.MARGIN - 1
                            || trace.bounds().right() > Document.MARGIN + document.column() + 1
                            || trace.bounds().bottom() > document.height() - 28)
                    .forEach(trace -> faults.add(place + trace));
            List<Trace.Words> all = words(page);
            List<Bounds> boxes =
                    all.stream().map(words -> words.bounds().grown(-0.4)).toList();
            for (int k = 0; k < all.size(); k++) {
                Trace.Words words = all.get(k);
                if (boxes.subList(0, k).stream().anyMatch(boxes.get(k)::overlaps)
                        || !TYPEFACE.printable(words.text(), words.lettering()).equals(words.text())) {
                    faults.add(place + words.text());
                }
            }
        }
        assertEquals(List.of(), faults);
        String said = pages.stream()
                .flatMap(page -> words(page).stream())
                .map(Trace.Words::text)
                .collect(Collectors.joining(" "));
        assertFalse(said.matches("(?s).*\\b(Strength|Extreme|truck|deg|and the|of the)\\b.*"));
    }

    @Test
    void theBuildingsReportIsShortAndRepeatsTheHeadsOfItsTables() throws Exception {
        List<List<Trace>> pages = new Pages(document("building", ReportDepth.GOVERNING), TYPEFACE, _ -> {}).pages();
        assertTrue(pages.size() < 150, pages.size() + " pages");
        List<List<String>> reactions = pages.stream()
                .map(page -> words(page).stream().map(Trace.Words::text).toList())
                .filter(page -> page.contains("máx.") && page.stream().anyMatch(word -> word.matches("[A-D][1-4]-0")))
                .toList();
        assertTrue(reactions.size() > 1);
        reactions.forEach(page -> assertTrue(page.contains("Fz (kN)")));
    }

    @Test
    void theSymbolsOfAWorkingAreAllInTheFont() {
        assertEquals("φρ√²⁴⁻ℓΣΔ×−·→", TYPEFACE.printable("φρ√²⁴⁻ℓΣΔ×−·→", Typeface.BODY.strong()));
    }

    @Test
    void aFractionOnOneLevelKeepsItsMeaning() {
        var working = new Working();
        Stream.of("a", "b", "c").forEach(symbol -> working.know(symbol, 2, NUMBER));
        working.step("x", "a/b*c + a/(b*c)", 2.5, NUMBER, "");
        assertEquals("(a / b)·c + a / (b·c)", level(((Line.Step) working.lines().getLast()).typeset()));
    }

    private static String level(Formula formula) {
        return formula instanceof Formula.Literal(String text)
                ? text
                : formula instanceof Formula.Symbol(String name)
                        ? name
                        : Equation.flattened(formula).map(PagesTest::level).collect(Collectors.joining());
    }
}
