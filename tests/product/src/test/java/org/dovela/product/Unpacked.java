package org.dovela.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The Linux archive, unpacked under an awkward name, with no Java or Maven on the PATH, and one user of it. */
record Unpacked(Path product, Path folder, Map<String, String> environment) {
    static final Path ROOT = Path.of(System.getProperty("dovela.root")).normalize();

    /** How a run ended. Its output holds its messages too. */
    record Ended(int status, String output) {}

    /** One of the files that ./package wrote, by the end of its name. */
    static Path packed(String ending) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("target/packages"))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .findFirst()
                    .orElseThrow();
        }
    }

    static Path unpack(Path place) throws Exception {
        Assumptions.assumeTrue(System.getProperty("os.name").equals("Linux"));
        Path product = Files.createDirectories(place.resolve("Programas año 1, 100% #2"));
        succeed(
                place,
                "tar",
                "xzf",
                packed("linux-x86_64.tar.gz").toString(),
                "--strip-components=1",
                "-C",
                product.toString());
        return product;
    }

    static Unpacked forUser(Path product, Path folder) throws IOException {
        Path tools = Files.createDirectories(folder.resolve("bin"));
        for (String tool : List.of("bash", "locale", "readlink")) {
            Files.createSymbolicLink(
                    tools.resolve(tool),
                    Stream.of("/usr/bin", "/bin")
                            .map(each -> Path.of(each, tool))
                            .filter(Files::exists)
                            .findFirst()
                            .orElseThrow());
        }
        Map<String, String> environment = new HashMap<>(Map.of(
                "PATH",
                tools.toString(),
                "HOME",
                folder.resolve("María Ñ, casa 3").toString(),
                "LC_ALL",
                "C"));
        Stream.of("DISPLAY", "XAUTHORITY")
                .filter(System.getenv()::containsKey)
                .forEach(name -> environment.put(name, System.getenv(name)));
        return new Unpacked(product, folder, environment);
    }

    Process start(String... arguments) throws IOException {
        var builder = new ProcessBuilder(product.resolve("dovela").toString())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.command().addAll(List.of(arguments));
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder.start();
    }

    /** Runs Dovela, and returns its output, which must hold some words and no stack trace. */
    String expect(int status, String words, String... arguments) throws Exception {
        Ended ended = end(start(arguments));
        assertEquals(status, ended.status, ended.output);
        assertTrue(
                ended.output.contains(words) && !ended.output.contains("\tat ") && !ended.output.contains("WARNING:"),
                ended.output);
        return ended.output;
    }

    static Ended end(Process process) throws Exception {
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Ended(process.waitFor(), output);
    }

    /** Runs another program, which must end well. */
    static String succeed(Path folder, String... command) throws Exception {
        var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("DOVELA_KEYSTORE_PASSWORD", Keys.PASSWORD);
        Ended ended = end(builder.start());
        assertEquals(0, ended.status, ended.output);
        return ended.output;
    }

    /** A program of the JDK that runs the tests. */
    static String jdk(String program) {
        return Path.of(System.getProperty("java.home"), "bin", program).toString();
    }
}
