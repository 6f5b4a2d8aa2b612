package org.dovela.tests.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.dovela.launcher.Installation;
import org.dovela.launcher.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The setups on the user's disk. The tests of the packed product try them with p2. */
class InstallationTest {
    private static final Setup.Feature OWN = new Setup.Feature("own", "1.0.0", "https://site.example/");
    private static final Setup.Plugin ADDED = new Setup.Plugin("added", "1.0.0", 4, true, "pool/added.jar");

    @TempDir
    Path folder;

    private Installation ship(String version) throws IOException {
        List<String> ids = List.of("core", "bridges");
        Files.writeString(
                Files.createDirectories(folder.resolve("product/lib")).resolve("shipped.setup"),
                new Setup(
                                0,
                                -1,
                                Instant.EPOCH,
                                version,
                                "",
                                ids.stream()
                                        .map(id -> new Setup.Feature(id + ".feature", version, ""))
                                        .toList(),
                                ids.stream()
                                        .map(id -> new Setup.Plugin(id, version, 4, false, "plugins/" + id + version))
                                        .toList(),
                                List.of())
                        .toText());
        return new Installation(folder.resolve("product"), folder.resolve("home"));
    }

    /** Adds one feature, and takes the bridges away. */
    private static void change(Installation installation) throws IOException {
        Setup shipped = installation.shipped();
        Files.createDirectories(installation.file(ADDED).getParent());
        Files.writeString(installation.file(ADDED), "");
        installation.commit(
                0,
                "",
                List.of(shipped.features().getFirst(), OWN),
                List.of(shipped.plugins().getFirst(), ADDED));
    }

    @Test
    void aNewBuildInTheSameFolderKeepsTheUsersChanges() throws IOException {
        change(ship("1"));
        Setup current = ship("2").current(_ -> {});
        assertEquals(List.of(new Setup.Feature("core.feature", "2", ""), OWN), current.features());
        assertEquals(
                List.of("plugins/core2", "pool/added.jar"),
                current.plugins().stream().map(Setup.Plugin::file).toList());
    }

    @Test
    void aSetupThatIsCutShortOrLacksAFileGivesWayToTheOneBefore() throws IOException {
        Installation installation = ship("1");
        change(installation);
        change(installation);
        Path second = installation.data().resolve("setups/2.setup");
        String whole = Files.readString(second);
        for (int length = 0; length < whole.length() - 1; length++) {
            Files.writeString(second, whole.substring(0, length));
            List<Path> damaged = new ArrayList<>();
            assertEquals(1, installation.current(damaged::add).number());
            assertEquals(List.of(second), damaged);
        }
        Files.delete(installation.file(ADDED));
        assertEquals(0, installation.current(_ -> {}).number());
    }
}
