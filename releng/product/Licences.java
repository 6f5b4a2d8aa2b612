import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes PRODUCT/licences: a list of every jar, and the notices that each carries. It stops at a jar that it does not know. */
final class Licences {
    private static final String NOTICE = "(?i)(.*/)?(about_files/.*|[^/]*(licen[sc]e|notice|about|AL2)[^/]*)";

    private final List<String> lines = new ArrayList<>(List.of("Jar\tProject\tLicence\tText"));
    private List<String[]> libraries;
    private Path folder;

    void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[0]);
        Path product = Path.of(arguments[1]);
        Path texts = root.resolve("releng/product/licences");
        folder = Files.createDirectories(product.resolve("licences"));
        libraries = Files.readAllLines(texts.resolve("libraries.tsv")).stream()
                .map(line -> line.split("\t"))
                .toList();
        Files.copy(root.resolve("LICENSE"), folder.resolve("EPL-2.0.txt"));
        try (var files = Files.newDirectoryStream(texts, "*.txt")) {
            for (Path text : files) {
                Files.copy(text, folder.resolve(text.getFileName()));
            }
        }
        try (Stream<Path> plugins = Files.list(product.resolve("plugins"))) {
            for (Path plugin : plugins.sorted().toList()) {
                add(plugin);
            }
        }
        if (Files.exists(product.resolve("runtime"))) {
            lines.add("runtime\tOpenJDK\tGPL-2.0 with the Classpath exception\t../runtime/legal");
        }
        Files.write(folder.resolve("libraries.tsv"), lines);
    }

    private void add(Path jar) throws IOException {
        String name = jar.getFileName().toString();
        String[] library = libraries.stream()
                .filter(each -> name.startsWith(each[0]))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("libraries.tsv gives no licence for " + name));
        Path own = folder.resolve(name.replaceFirst("\\.jar$", ""));
        try (FileSystem archive = Files.isDirectory(jar) ? null : FileSystems.newFileSystem(jar)) {
            Path top = archive == null ? jar : archive.getPath("/");
            try (Stream<Path> files = Files.walk(top)) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    String part = top.relativize(file).toString().replace('\\', '/');
                    if (part.endsWith(".jar")) {
                        add(file);
                    } else if (part.matches(NOTICE)
                            && !part.matches(".*\\.(class|png|svg|gif|xsb|properties|ini|mappings|exsd)")) {
                        Files.copy(
                                file,
                                Files.createDirectories(own)
                                        .resolve(file.getFileName().toString()),
                                StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        }
        if (library.length < 4 && !Files.exists(own)) {
            throw new IllegalStateException(name + " carries no licence, and libraries.tsv names no text for it");
        }
        lines.add(String.join(
                "\t",
                name,
                library[1],
                library[2],
                library.length < 4 ? own.getFileName().toString() : library[3]));
    }
}
