package org.dovela.product;

import static org.dovela.product.Unpacked.ROOT;
import static org.dovela.product.Unpacked.succeed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The product as it is downloaded. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ArchiveTest {
    private static Path product;
    private static String untouched;

    private Unpacked user;

    @BeforeAll
    static void unpack(@TempDir Path place) throws Exception {
        product = Unpacked.unpack(place);
        succeed(product, "chmod", "-R", "a-w", ".");
        untouched = listing();
    }

    /** The superuser could write there all the same. */
    @AfterAll
    static void nothingWasWrittenInItsFolder() throws Exception {
        if (product != null) {
            assertEquals(untouched, listing());
            succeed(product, "chmod", "-R", "u+w", ".");
        }
    }

    private static String listing() throws Exception {
        return succeed(product, "find", ".", "-printf", "%p %s %T@\\n");
    }

    @BeforeEach
    void newUser(@TempDir Path folder) throws IOException {
        user = Unpacked.forUser(product, folder);
        Files.copy(product.resolve("examples/worked/floor-beam.dovela"), folder.resolve("viga ñ.dovela"));
    }

    @Test
    void itChecksTheRampWritesItsPdfAndOpensTheWorkbench() throws Exception {
        String ramp = product.resolve("examples/ramp.dovela").toString();
        user.expect(0, "Fail: 0. Not checked: 0.", "check", ramp);
        user.expect(0, "Pass:", "report", ramp, "-o", "ramp.pdf");
        assertTrue(Files.readString(user.folder().resolve("ramp.pdf"), StandardCharsets.ISO_8859_1)
                .startsWith("%PDF"));
        // The workbench draws the model a few hundred times, and closes.
        user.environment().put("DOVELA_JAVA_OPTIONS", "-Ddovela.benchmark=true");
        Unpacked.Ended workbench = Unpacked.end(user.start("viga ñ.dovela"));
        assertTrue(workbench.status() == 0 && workbench.output().contains("frames a second"), workbench.output());
    }

    @Test
    void itsRuntimeWritesEveryOtherFormat() throws Exception {
        for (String format : List.of("html", "docx", "xlsx", "dxf")) {
            user.expect(
                    0,
                    "Cumple",
                    "report",
                    product.resolve("examples/worked/footing.dovela").toString(),
                    "-o",
                    "memoria ñ." + format,
                    "--lang",
                    "es");
            assertTrue(Files.size(user.folder().resolve("memoria ñ." + format)) > 1000);
        }
    }

    @Test
    void eachEndingHasItsStatus() throws Exception {
        String beam = Files.readString(user.folder().resolve("viga ñ.dovela"));
        Files.writeString(user.folder().resolve("weak.dovela"), beam.replace("11.1", "111"));
        Files.writeString(user.folder().resolve("loose.dovela"), beam.replace("\"ux\", ", ""));
        user.expect(1, "Failing:", "check", "weak.dovela");
        user.expect(2, "no such file", "analyze", "missing.dovela");
        user.expect(2, "unknown option", "analyze", "viga ñ.dovela", "-data", "x");
        user.expect(3, "mechanism", "analyze", "loose.dovela");
    }

    @Test
    void severalFirstRunsGoAtOnce() throws Exception {
        List<Process> runs = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
            runs.add(user.start("check", "viga ñ.dovela"));
        }
        for (Process run : runs) {
            Unpacked.Ended ended = Unpacked.end(run);
            assertTrue(ended.status() == 0 && ended.output().contains("B.2.4-2"), ended.output());
        }
    }

    @Test
    void itRunsWithNoFolderForTheUser() throws Exception {
        user.environment().put("HOME", user.folder().resolve("viga ñ.dovela").toString());
        user.expect(0, "cannot be written", "check", "viga ñ.dovela");
        user.environment().put("HOME", user.folder().resolve("casa #3").toString());
        user.expect(0, "DOVELA_HOME names another folder", "check", "viga ñ.dovela");
    }

    @Test
    void theCheckoutsScriptRunsTheSameProduct() throws Exception {
        assertEquals(
                user.expect(0, "Dovela ", "--version"),
                succeed(
                        user.folder(),
                        "env",
                        "DOVELA_HOME=" + user.folder(),
                        ROOT.resolve("dovela").toString(),
                        "--version"));
    }

    @Test
    void theOtherSystemsHaveTheirScriptsWidgetsLicencesAndExamples() throws Exception {
        String mac = succeed(
                product, "tar", "tzf", Unpacked.packed("macos-aarch64.tar.gz").toString());
        String windows;
        try (var zip = new ZipFile(Unpacked.packed("windows-x86_64.zip").toFile())) {
            windows = zip.stream().toList().toString();
        }
        List<String> common = List.of(
                "licences/libraries.tsv", "licences/EPL-2.0.txt", "examples/ramp.dovela", "docs/api/index.html");
        Stream.concat(common.stream(), Stream.of("/dovela\n", "dovela-workbench.command", "swt.cocoa"))
                .forEach(part -> assertTrue(mac.contains(part), part));
        Stream.concat(common.stream(), Stream.of("dovela.cmd", "dovela-workbench.cmd", "swt.win32"))
                .forEach(part -> assertTrue(windows.contains(part), part));
    }

    /** Under 10 kN/m, a span of 6 m has wL²/8 = 45 kN·m. */
    @Test
    void theScriptRunsWithNoOsgiOnItsClassPath() throws Exception {
        String jars;
        try (Stream<Path> files = Files.list(product.resolve("plugins"))) {
            jars = files.filter(file -> file.getFileName()
                            .toString()
                            .matches("(org\\.dovela|org\\.eclipse\\.emf|com\\.fasterxml).*"))
                    .map(file -> "plugins/" + file.getFileName())
                    .collect(Collectors.joining(":"));
        }
        for (String path : List.of(jars, "plugins/*")) {
            String output = succeed(
                    product,
                    Unpacked.jdk("java"),
                    "-cp",
                    path,
                    "examples/scripting/Beam.java",
                    user.folder().resolve("made.dovela").toString());
            assertTrue(
                    output.contains("Moment under L: 45.0 kN m") && output.contains("PASS") && !output.contains("FAIL"),
                    output);
        }
        user.expect(0, "B1", "check", "made.dovela");
    }
}
