package org.dovela.tests.cli;

import static org.dovela.tests.Expect.exact;
import static org.dovela.tests.Expect.mentions;
import static org.dovela.tests.Expect.printed;
import static org.dovela.tests.Fixtures.example;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, their exit statuses and their JSON are a contract. */
class CommandLineTest {
    private static final Path BEAM = example("worked/floor-beam");

    @TempDir
    private Path folder;

    private Path changed(String good, String bad) throws IOException {
        return Files.writeString(
                folder.resolve("changed.dovela"), Files.readString(BEAM).replace(good, bad));
    }

    @Test
    void analyzeWritesKilonewtonsAndMetres() throws Exception {
        Console run = Console.run("analyze", BEAM, "--json", "-");
        assertEquals(0, run.status());
        exact(11.1 * 2.7, run.number("/cases/L/reactions/1/2"));
        exact(2.7, run.number("/cases/L/members/B1/x/4"));
        exact(11.1 * 5.4 * 5.4 / 8, run.number("/cases/L/members/B1/M3/4"));
        exact(1.4 * 6.082 * 2.7, run.number("/cases/B.2.4-ENV/min/reactions/2/2"));
        exact(0, run.number("/cases/L/displacements/2/2"));
    }

    @Test
    void onlyLeavesTheRestOut() throws Exception {
        Set<String> pointers = Console.run("analyze", BEAM, "--json", "-", "--only", "reactions")
                .json()
                .keySet();
        assertTrue(pointers.contains("/cases/D/reactions/1/2"));
        assertTrue(pointers.stream()
                .noneMatch(pointer -> pointer.contains("members") || pointer.contains("displacements")));
    }

    @Test
    void checkWritesEachCheckWithItsSteps() throws Exception {
        Map<String, String> json = Console.run("check", BEAM, "--json", "-").json();
        assertEquals(
                List.of("B1", "AISC 360-10", "F2", "flexure-major", "B.2.4-2", "pass", "Mu"),
                Stream.of("element", "code", "clause", "id", "combination", "status", "steps/0/symbol")
                        .map(key -> json.get("/checks/1/" + key))
                        .toList());
        printed("91.34", Double.parseDouble(json.get("/checks/1/demand")));
    }

    @Test
    void checkPrintsATableInEitherLanguage() {
        mentions(Console.run("check", BEAM).out(), "Member", "IPE270", "0.608", "B.2.4-2", "2.70");
        mentions(Console.run("check", BEAM, "--lang", "es").out(), "Combinación", "cumple");
    }

    @Test
    void exitStatuses() throws Exception {
        assertEquals(0, Console.run("check", BEAM).status());
        assertEquals(1, Console.run("check", changed("11.1", "111")).status());
        assertEquals(
                1, Console.run("check", changed(", \"Fy\": \"50 ksi\"", "")).status());
        assertEquals(0, Console.run("analyze", changed("11.1", "111")).status());
        assertEquals(3, Console.run("analyze", changed("[\"ux\", ", "[")).status());
        Console bad = Console.run("check", changed("11.1", "NaN"));
        assertEquals(2, bad.status());
        assertEquals(1, bad.err().lines().count());
        mentions(bad.err(), "changed.dovela:28: ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "analyse a.dovela",
                "check a.dovela --only members",
                "analyze a.dovela --json",
                "check none.dovela",
                "check a.txt"
            })
    void badUsageIsExplained(String line) {
        Console run = Console.run((Object[]) line.split(" "));
        assertEquals(2, run.status());
        assertEquals(1, run.err().lines().count());
    }

    @Test
    void helpVersionAndConvert() {
        mentions(Console.run("--help").out(), "analyze", "check", "convert");
        mentions(Console.run("--version").out(), "1.2.3");
        Path copy = folder.resolve("copy.dovela");
        assertEquals(0, Console.run("convert", BEAM, copy).status());
        assertEquals(
                Console.run("check", BEAM).out(), Console.run("check", copy).out());
    }

    @Test
    void modesSpectraShellsAndCutsAreInTheJson() throws Exception {
        Map<String, String> json = Console.run(
                        "analyze", example("building"), "--json", "-", "--only", "modes,drifts,shells,cuts,reactions")
                .json();
        for (String pointer : List.of(
                "/modes/A.5/0/period",
                "/modes/A.5/0/massRatio/5",
                "/mass/total/0",
                "/cases/A.5-X/drifts/C A1-1/0",
                "/cases/D/shells/Wall S-1/F22/0",
                "/cases/B.2.4-5.1/max/cuts/Base of wall S/5",
                "/addedJoints/~0Wall S-1.1/2")) {
            assertNotNull(json.get(pointer), pointer);
        }
        exact(5 * 27.5 * (8 * 1.8 + 3), Double.parseDouble(json.get("/cases/B.4/baseReaction/2")));
    }

    @Test
    void designAcceptsTheProposalAndKeepsTheOldFile(@TempDir Path folder) throws Exception {
        String open = Files.readString(example("worked/stair")).replaceAll(", \"bottom\".*]}", "}");
        Path file = Files.writeString(folder.resolve("stair.dovela"), open);
        assertEquals(1, Console.run("check", file).status());
        assertEquals(0, Console.run("design", file).status());
        assertEquals(0, Console.run("check", file).status());
        assertEquals(open, Files.readString(folder.resolve("stair.dovela.bak")));
        assertEquals(2, Console.run("design", file, folder.resolve("stair.s2k")).status());
    }
}
