package org.dovela.product;

import static org.dovela.product.Unpacked.ROOT;
import static org.dovela.product.Unpacked.succeed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Installs the example extension, which is built here against the packed site and nothing else. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FeaturesTest {
    private static final String ID = "org.example.eurocode.feature";

    private static Path product;
    private static Path first;
    private static Path second;
    private static Keys keys;

    private Unpacked user;

    @BeforeAll
    static void build(@TempDir Path place) throws Exception {
        product = Unpacked.unpack(place);
        first = build(place, "1.0.0");
        second = build(place, "1.0.1", "-DskipTests");
        keys = Keys.make(place.resolve("keys.p12"));
    }

    /** The name of its code tells the versions apart. */
    private static Path build(Path place, String version, String... options) throws Exception {
        Path project = place.resolve(version);
        succeed(
                place,
                "cp",
                "-R",
                "--no-preserve=mode",
                product.resolve("examples/extension").toString(),
                project.toString());
        for (String file : List.of("pom.xml", "bundle/pom.xml", "bundle/META-INF/MANIFEST.MF", "feature/feature.xml")) {
            replace(project.resolve(file), "1.0.0", version);
        }
        replace(
                project.resolve("bundle/src/org/example/eurocode/Eurocode3.java"),
                "\"EN 1993-1-1\"",
                "\"EN 1993-1-1 v" + version + "\"");
        List<String> command = new ArrayList<>(List.of(
                ROOT.resolve("build").toString(),
                "-f",
                project.toString(),
                "verify",
                "-Ddovela.site=jar:" + Unpacked.packed("site.zip").toUri() + "!/"));
        command.addAll(List.of(options));
        succeed(place, command.toArray(String[]::new));
        return project.resolve("site/target/repository");
    }

    private static void replace(Path file, String old, String fresh) throws IOException {
        assertTrue(Files.readString(file).contains(old), old);
        Files.writeString(file, Files.readString(file).replace(old, fresh));
    }

    @BeforeEach
    void newUser(@TempDir Path folder) throws IOException {
        user = Unpacked.forUser(product, folder);
        Files.copy(product.resolve("examples/extension/beam.dovela"), folder.resolve("beam.dovela"));
    }

    /** The beam's ratio is (1.35·10 + 1.5·8)·6²/8 over 628.4 cm³ · 235 MPa/1.05. */
    private void checksWith(String version) throws Exception {
        String json = user.expect(0, "EN 1993-1-1 v" + version, "check", "beam.dovela", "--json", "-");
        Matcher ratio = Pattern.compile("bending-and-axial.*?\"ratio\": ?([\\d.]+)", Pattern.DOTALL)
                .matcher(json);
        assertTrue(ratio.find(), json);
        assertEquals(114.75 / (628.4e-3 * 235 / 1.05), Double.parseDouble(ratio.group(1)), 1e-3);
    }

    @Test
    void itIsInstalledUpdatedAndUninstalledAndTheModelKeepsItsData() throws Exception {
        try (var site = LoopbackSite.plain(first)) {
            user.expect(0, "Design codes", "features", "list", "--site", site.url());
            user.expect(2, "is not signed", "features", "install", ID, "--site", site.url());
            user.expect(1, "ec3:steel, which is not installed", "check", "beam.dovela");
            user.expect(0, "installed " + ID + " 1.0.0", "features", "install", ID, "--site", site.url(), "--trust");
            checksWith("1.0.0");
            user.expect(0, "Pass:", "report", "beam.dovela", "-o", "beam.html");
            String report = Files.readString(user.folder().resolve("beam.html"));
            assertTrue(report.contains("Bending and axial force") && report.contains("Partial factor γM0"));
            site.serve(second, LoopbackSite.Mood.SOUND);
            user.expect(0, "from 1.0.0 to 1.0.1", "features", "update", "--trust");
            checksWith("1.0.1");
        }
        user.expect(0, "uninstalled " + ID, "features", "uninstall", ID);
        user.expect(1, "ec3:steel, which is not installed", "check", "beam.dovela");
        user.expect(0, "", "convert", "beam.dovela", "saved.dovela");
        assertTrue(Files.readString(user.folder().resolve("saved.dovela"))
                .contains("{\"type\": \"ec3:steel\", \"gammaM0\": 1.05}"));

        Files.move(
                user.folder().resolve("saved.dovela"),
                user.folder().resolve("beam.dovela"),
                StandardCopyOption.REPLACE_EXISTING);
        user.expect(0, "installed " + ID + " 1.0.1", "features", "revert");
        user.expect(0, "from 1.0.1 to 1.0.0", "features", "revert");
        checksWith("1.0.0");
    }

    @Test
    void aCorruptFileAKillAndADeadSiteLeaveTheOldVersionWorking() throws Exception {
        user.expect(
                0,
                "installed",
                "features",
                "install",
                "--site",
                first.resolveSibling("site.eclipse-repository-1.0.0.zip").toString(),
                "--trust");
        try (var site = LoopbackSite.plain(second)) {
            String[] update = {"features", "update", ID, "--site", site.url(), "--trust"};
            site.serve(second, LoopbackSite.Mood.CORRUPT);
            user.expect(2, "corrupt", update);

            site.serve(second, LoopbackSite.Mood.STALLED);
            Process killed = user.start(update);
            site.stalled.get();
            user.expect(2, "another run", "features", "uninstall", ID);
            killed.destroyForcibly().waitFor();

            site.stop();
            user.expect(2, "cannot be reached", update);
        }
        checksWith("1.0.0");
        user.expect(0, "to 1.0.1", "features", "update", "--site", second.toString(), "--trust");
    }

    @Test
    void aSiteOnTheDiskMayHaveAnyNameAndBeZippedWithItsFolder() throws Exception {
        succeed(user.folder(), "cp", "-R", first.toString(), "Calle 5 #3, 10%");
        succeed(user.folder(), "cp", "-R", second.toString(), "new version");
        succeed(user.folder(), Unpacked.jdk("jar"), "cfM", "sitio #2.zip", "new version");
        user.expect(0, "installed", "features", "install", "--site", "Calle 5 #3, 10%", "--trust");
        user.expect(0, "to 1.0.1", "features", "update", "--site", "sitio #2.zip", "--trust");
        checksWith("1.0.1");
        assertTrue(Files.exists(user.folder().resolve("Calle 5 #3, 10%/content.jar")));
    }

    @Test
    void aSignedSiteOverHttpsNeedsNoConsentOnceItsSignerIsTrusted() throws Exception {
        Path signed = user.folder().resolve("signed");
        succeed(user.folder(), "cp", "-R", first.toString(), signed.toString());
        succeed(
                user.folder(),
                Unpacked.jdk("java"),
                ROOT.resolve("releng/SignSite.java").toString(),
                signed.toString(),
                keys.store().toString(),
                "key");
        try (var site = LoopbackSite.secure(signed, keys)) {
            String[] install = {"features", "install", ID, "--site", site.url()};
            user.expect(2, "secure connection", install);
            user.environment()
                    .put(
                            "DOVELA_JAVA_OPTIONS",
                            "-Djavax.net.ssl.trustStore=" + keys.store() + " -Djavax.net.ssl.trustStorePassword="
                                    + Keys.PASSWORD);
            user.expect(2, "CN=Test publisher", install);
            Path trusted =
                    Files.createDirectories(Path.of(user.environment().get("HOME"), ".local/state/dovela/trusted"));
            Files.copy(signed.resolve("signer.pem"), trusted.resolve("publisher.pem"));
            user.expect(0, "installed", install);
        }
    }

    @Test
    void aShippedFeatureGoesAndComesBackWithNoSite() throws Exception {
        user.expect(2, "cannot be uninstalled", "features", "uninstall", "org.dovela.feature");
        user.expect(0, "uninstalled", "features", "uninstall", "org.dovela.nsr10.feature");
        String beam = product.resolve("examples/worked/floor-beam.dovela").toString();
        user.expect(1, "aisc360:steel, which is not installed", "check", beam);
        user.expect(0, "installed", "features", "install", "org.dovela.nsr10.feature");
        user.expect(0, "Fail: 0. Not checked: 0.", "check", beam);
    }
}
