package org.dovela.tests.report;

import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.within;
import static org.dovela.tests.Fixtures.ENGINE;
import static org.dovela.tests.Fixtures.example;
import static org.dovela.tests.Fixtures.saved;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.dovela.analysis.Progress;
import org.dovela.code.aisc360.Aisc360;
import org.dovela.code.nsr10.loads.Nsr10Combinations;
import org.dovela.design.Checker;
import org.dovela.design.DesignCode;
import org.dovela.design.DesignMember;
import org.dovela.design.engine.Engine;
import org.dovela.design.record.Check;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Topic;
import org.dovela.model.Chapter;
import org.dovela.model.CodeSettings;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.derived.Fingerprint;
import org.dovela.model.text.Text;
import org.dovela.report.ReportFormat;
import org.dovela.report.Reporter;
import org.dovela.tests.Fixtures;
import org.dovela.tests.cli.Console;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReportTest {
    private static final List<String> NAMES = List.of("<b>&", "=1+1", "Ñ", "two\\nlines", "%%d \\\\P ^J _x0041_ \\\"");

    @TempDir
    Path folder;

    private static String beam() throws IOException {
        return Files.readString(example("worked/floor-beam"));
    }

    private static String with(String model, String report) {
        return model.replaceFirst(
                "\\s*}\\s*$", Matcher.quoteReplacement(",\n  \"report\": " + report.replace('\'', '"') + "\n}\n"));
    }

    private Path report(String model, ReportFormat format, String... more) throws IOException {
        Path file = folder.resolve("report" + format.ending());
        Console run = Console.run(Stream.concat(
                        Stream.of("report", Files.writeString(folder.resolve("model.dovela"), model), "-o", file),
                        Stream.of(more))
                .toArray());
        assertEquals(0, run.status(), run.err());
        return file;
    }

    private static String fourFigures(double value) {
        return new BigDecimal(value)
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }

    @Test
    void theWorkbookHasEveryCheckOfTheJsonAsNumbers() throws Exception {
        Map<String, String> json =
                Console.run("check", example("ramp-short"), "--json", "-").json();
        List<Map<Character, Object>> rows =
                Written.sheet(report(Files.readString(example("ramp-short")), ReportFormat.XLSX), 2);
        assertEquals(
                json.keySet().stream()
                        .filter(key -> key.matches("/checks/\\d+/id"))
                        .count(),
                rows.size() - 1);
        for (int k = 1; k < rows.size(); k++) {
            String check = "/checks/" + (k - 1) + "/";
            Map<Character, Object> row = rows.get(k);
            assertEquals(
                    Stream.of("element", "id", "clause", "status")
                            .map(field -> json.get(check + field))
                            .toList(),
                    List.of(
                            row.get('A'),
                            row.get('C'),
                            row.get('E'),
                            row.get('K').toString().toLowerCase(Locale.ROOT)));
            assertEquals(Double.parseDouble(json.get(check + "ratio")), row.get('J'));
            double scale = "mm".equals(row.get('I')) ? 1000 : 1;
            within(1e-12, scale * Double.parseDouble(json.get(check + "demand")), (Double) row.get('G'));
            within(1e-12, scale * Double.parseDouble(json.get(check + "capacity")), (Double) row.get('H'));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"HTML", "PDF", "DOCX"})
    void theWorkingsHaveTheFiguresOfTheJson(ReportFormat format) throws Exception {
        Map<String, String> json = Console.run("check", example("worked/floor-beam"), "--json", "-")
                .json();
        String words = Written.words(report(with(beam(), "{'depth': 'everything'}"), format));
        int compared = 0;
        for (Map.Entry<String, String> entry : json.entrySet()) {
            String key = entry.getKey();
            if (key.endsWith("/ratio")) {
                mentions(
                        words,
                        String.format(
                                        Locale.ROOT,
                                        "%.3f, under %s",
                                        Double.valueOf(entry.getValue()),
                                        json.get(key.replace("ratio", "combination")))
                                .split(", under $")[0]);
            } else if (key.endsWith("/value")
                    && json.get(key.replace("value", "unit")).matches("kN|kN·m|MPa")
                    && Double.parseDouble(entry.getValue()) > 1e-3) {
                mentions(
                        words,
                        "= " + fourFigures(Double.parseDouble(entry.getValue())) + " "
                                + json.get(key.replace("value", "unit")));
                compared++;
            }
        }
        assertTrue(compared > 10);
        // 5.4 m of IPE 270 at 36.1 kg/m, and 11.1 kN/m on it.
        mentions(words, "195", "-59.94", "φ");
    }

    @ParameterizedTest
    @EnumSource
    void namesStayText(ReportFormat format) throws Exception {
        String footing =
                "{'type':'nsr10:footing','name':'%s','material':'C','allowable':100,'c2':0.3,'c3':0.3,'forces':[{'combination':'%<s','N':300}]}";
        String model =
                "{'dovela':1,'title':'<script>=2+2','materials':[{'type':'concrete','name':'C','E':'25 GPa','poisson':0.2,'unitWeight':24,'fc':'28 MPa'}],'items':"
                        + NAMES.stream().map(footing::formatted).toList() + "}";
        Path file = report(
                with(
                        model.replace('\'', '"'),
                        "{'engineer': 'A\\u0007\\ud800 漢', 'texts': [{'heading': '</h2>', 'text': ']]> &amp;'}]}"),
                format);
        String words = Written.words(file);
        mentions(words, "<b>&", "=1+1", "Ñ", "<script>=2+2");
        assertTrue(Pattern.compile("two.*\\R.*lines").matcher(words).find());
        switch (format) {
            case HTML ->
                assertFalse(Pattern.compile("<script|<b>&(?!lt)|https?:")
                        .matcher(Files.readString(file))
                        .find());
            case DXF -> {
                mentions(words, "%%%%%%d \\U+005CP ^ J");
                assertEquals(Map.entry(0, "EOF"), Written.dxf(file).getLast());
            }
            case XLSX -> mentions(words, "_x005F_x0041_");
            default -> mentions(words, "</h2>", "]]> &amp;", "%%d \\P ^J _x0041_");
        }
    }

    @ParameterizedTest
    @EnumSource
    void theSummaryCannotBeLeftOut(ReportFormat format) throws Exception {
        String weak = beam().replace("\"w\": 11.1", "\"w\": 111")
                .replace("\"E\": \"200 GPa\"", "\"E\": \"20 GPa\"")
                .replace("\"codes\"", "\"items\": [{\"type\": \"other:thing\", \"name\": \"T1\"}], \"codes\"");
        String words = Written.words(report(
                with(
                        weak,
                        "{'language': 'es', 'omit': "
                                + Chapter.VALUES.stream()
                                        .map(chapter -> "'" + chapter.getLiteral() + "'")
                                        .toList() + "}"),
                format));
        mentions(
                words,
                "Verificaciones que no cumplen",
                "B1",
                "Lo que no se verificó",
                "T1",
                "Advertencias",
                "material A572-50");
        assertFalse(words.contains("Desarrollo de las verificaciones\n"));
    }

    @ParameterizedTest
    @EnumSource
    void aCancelledReportLeavesTheEarlierFile(ReportFormat format) throws Exception {
        Path file = Files.writeString(folder.resolve("earlier" + format.ending()), "signed");
        var reporter = new Reporter(
                ENGINE.check(ENGINE.files().open(example("worked/footing")).model(), Progress.NONE),
                List.of(),
                folder,
                "0",
                "1");
        var calls = new AtomicInteger();
        reporter.write(format, folder.resolve("whole"), Locale.ENGLISH, (_, _) -> calls.incrementAndGet());
        for (int stop : new int[] {1, calls.get() / 2, calls.get()}) {
            calls.set(0);
            assertThrows(
                    CancellationException.class,
                    () -> reporter.write(format, file, Locale.ENGLISH, (_, _) -> {
                        if (calls.incrementAndGet() == stop) {
                            throw new CancellationException();
                        }
                    }));
            assertEquals("signed", Files.readString(file));
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(2, files.count());
        }
    }

    @Test
    void aFailedReportSaysWhyAndLeavesTheEarlierFile() throws Exception {
        Path file = Files.writeString(folder.resolve("earlier.pdf"), "signed");
        Path model = Files.writeString(folder.resolve("model.dovela"), with(beam(), "{'logo': 'logo.png'}"));
        mentions(Console.run("report", model, "-o", file).err(), "logo.png does not exist");
        Files.writeString(folder.resolve("logo.png"), "no picture");
        Console refused = Console.run("report", model, "-o", file);
        assertEquals(2, refused.status());
        mentions(refused.err(), "not a PNG or JPEG");
        mentions(Console.run("report", model, "-o", folder.resolve("a.txt")).err(), ".pdf, .html, .docx, .xlsx, .dxf");
        assertEquals(
                3,
                Console.run("report", Files.writeString(model, beam().replace("[\"ux\", ", "[")), "-o", file)
                        .status());
        assertEquals("signed", Files.readString(file));
    }

    @Test
    void theCoverHasTheLogoAndTheHashOfTheSavedModel() throws Exception {
        ImageIO.write(
                new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB),
                "jpeg",
                folder.resolve("logo.jpg").toFile());
        String model = with(
                beam(),
                "{'project': 'Rampa', 'licence': '25202-1', 'logo': 'logo.jpg', 'language': 'es', 'paper': 'A4'}");
        assertEquals(model, saved(Fixtures.read(".dovela", model).model()));
        assertEquals(
                Fingerprint.of(Fixtures.read(".dovela", beam()).model()),
                Fingerprint.of(Fixtures.read(".dovela", model).model()));
        String hash = HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(model.getBytes(StandardCharsets.UTF_8)));
        mentions(
                Written.words(report(model, ReportFormat.PDF)),
                "Matrícula profesional 25202-1",
                hash,
                "Dovela 1.2.3",
                "Página 2 de");
        mentions(
                Files.readString(report(model, ReportFormat.HTML, "--lang", "en")),
                "data:image/jpeg;base64,",
                "Licence 25202-1");
        assertEquals(
                "logo",
                Written.within(Written.part(report(model, ReportFormat.DOCX), "word/document.xml"), "a:blip")
                        .getFirst()
                        .getAttribute("r:embed"));
    }

    @Test
    void aThirdPartysCheckIsWorkedOutLikeOurOwn() throws Exception {
        DesignCode code = new DesignCode() {
            @Override
            public String name() {
                return "House rules";
            }

            @Override
            public EClass settingsType() {
                return new Aisc360().settingsType();
            }

            @Override
            public Checker checker(Model model, CodeSettings settings) {
                return new Checker() {
                    @Override
                    public boolean covers(Member member) {
                        return true;
                    }

                    @Override
                    public List<Check> check(DesignMember member) {
                        return List.of(Check.of(
                                "B1",
                                new Topic(
                                        "House rules", "lorry", "7.1", Text.plain("Fits the lorry"), Topic.Role.OTHER),
                                w -> Outcome.Rated.of(
                                        "7.1",
                                        "",
                                        w.step("Lt", "2*L", 2 * w.know("L", member.length(), LENGTH), LENGTH, "7-3"),
                                        12,
                                        LENGTH)));
                    }
                };
            }
        };
        var engine = new Engine(List.of(), List.of(new Nsr10Combinations(), code));
        Path file = folder.resolve("report.html");
        new Reporter(
                        engine.check(
                                engine.files()
                                        .open(example("worked/floor-beam"))
                                        .model(),
                                Progress.NONE),
                        List.of(),
                        folder,
                        "0",
                        "1")
                .write(ReportFormat.HTML, file, Locale.ENGLISH, Progress.NONE);
        mentions(
                Written.words(file).replace('\u00A0', ' '),
                "B1: Fits the lorry (House rules 7.1)",
                "Lt = 2·L = 2 × 5.4 m = 10.8 m (7-3)",
                "10.8 m / 12 m = 0.900");
    }
}
