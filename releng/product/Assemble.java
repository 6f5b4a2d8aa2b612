import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.dovela.launcher.Folders;
import org.dovela.launcher.Setup;

/** Lays out, from what Tycho installed for each system, the folder that users get: target/dovela/SYSTEM. */
final class Assemble {
    private static final Map<String, String> SYSTEMS = Map.of(
            "linux-x86_64", "linux/gtk/x86_64",
            "windows-x86_64", "win32/win32/x86_64",
            "macos-aarch64", "macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse");

    /** The signed bundles that every command loads. */
    private static final String HOT =
            "org\\.eclipse\\.(emf\\.(common|ecore)|equinox\\.(app|common|registry|simpleconfigurator))";

    private Path here;

    void main(String[] arguments) throws IOException {
        here = Path.of(arguments[0]);
        Folders.delete(here.resolve("target/dovela"));
        for (var system : SYSTEMS.entrySet()) {
            Path product = here.resolve("target/dovela").resolve(system.getKey());
            bundles(here.resolve("target/products/dovela").resolve(system.getValue()), product);
            scripts(system.getKey(), product);
            copy(here.resolve("../../examples").normalize(), product.resolve("examples"));
        }
        Folders.delete(here.resolve("target/products"));
    }

    private void bundles(Path installed, Path product) throws IOException {
        Path lib = Files.createDirectories(product.resolve("lib/plugins")).getParent();
        Files.move(installed.resolve("plugins"), product.resolve("plugins"));
        Files.copy(here.resolve("target/repository/content.jar"), lib.resolve("content.jar"));
        List<Setup.Feature> features = new ArrayList<>();
        var included = new StringBuilder();
        try (Stream<Path> folders = Files.list(installed.resolve("features"))) {
            for (Path folder : folders.sorted().toList()) {
                String[] name = folder.getFileName().toString().split("_", 2);
                features.add(new Setup.Feature(name[0], name[1], ""));
                included.append(Files.readString(folder.resolve("feature.xml")));
            }
        }
        List<Setup.Plugin> plugins = Files.readAllLines(
                        installed.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"))
                .stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(","))
                .map(at -> new Setup.Plugin(at[0], at[1], Integer.parseInt(at[3]), Boolean.parseBoolean(at[4]), at[2]))
                .toList();
        for (Setup.Plugin plugin : plugins) {
            if (included.indexOf('"' + plugin.id() + '"') < 0) {
                throw new IllegalStateException(
                        "No feature.xml names " + plugin.id() + ", so an update could change it alone");
            }
            Path jar = product.resolve(plugin.file());
            if (plugin.id().equals("org.dovela.launcher")) {
                Files.copy(jar, lib.resolve("launcher.jar"));
            } else if (plugin.id().equals("org.eclipse.osgi")) {
                unsign(Files.copy(jar, lib.resolve("equinox.jar")));
            } else if (plugin.id().matches(HOT)) {
                unsign(Files.copy(jar, lib.resolve(plugin.file())));
            }
        }
        Files.writeString(
                lib.resolve("shipped.setup"),
                new Setup(0, -1, Instant.now(), UUID.randomUUID().toString(), "", features, plugins, List.of())
                        .toText());
    }

    /** Java's start-up cache leaves signed classes out. */
    private static void unsign(Path jar) throws IOException {
        try (FileSystem archive = FileSystems.newFileSystem(jar);
                var signatures = Files.newDirectoryStream(archive.getPath("META-INF"), "*.{SF,RSA,DSA,EC}")) {
            for (Path signature : signatures) {
                Files.delete(signature);
            }
            // The digest of every class follows the main section, and would be parsed at each start.
            Path manifest = archive.getPath("META-INF/MANIFEST.MF");
            Files.writeString(manifest, Files.readString(manifest).split("\r?\n\r?\n", 2)[0] + "\r\n");
        }
    }

    private void scripts(String system, Path product) throws IOException {
        for (String file : List.of("java.options", "command.options", "compiler-directives.json")) {
            copy(here.resolve("start").resolve(file), product.resolve("lib").resolve(file));
        }
        String ending = system.startsWith("windows") ? ".cmd" : "";
        copy(here.resolve("start/dovela" + ending), product.resolve("dovela" + ending));
        copy(
                here.resolve("start/dovela-workbench" + ending),
                product.resolve("dovela-workbench" + (system.startsWith("macos") ? ".command" : ending)));
    }

    /** Copies a file or a folder, without what a build or a save left in it. */
    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path part = from.relativize(file);
                if (!part.toString().matches(".*(\\btarget[/\\\\].*|\\.bak|\\.tycho-.*)")) {
                    Files.createDirectories(to.resolve(part).getParent());
                    Files.copy(file, to.resolve(part), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
    }
}
