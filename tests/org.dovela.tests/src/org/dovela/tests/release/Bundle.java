package org.dovela.tests.release;

import static org.dovela.tests.Fixtures.ROOT;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** One of the product's bundles, as its sources declare it. */
record Bundle(Path folder) {
    static List<Bundle> all() throws IOException {
        try (Stream<Path> folders = Files.list(ROOT.resolve("bundles"))) {
            return folders.filter(each -> Files.exists(each.resolve("META-INF")))
                    .sorted()
                    .map(Bundle::new)
                    .toList();
        }
    }

    /** Without "org.dovela.". */
    String name() {
        return folder.getFileName().toString().replace("org.dovela.", "");
    }

    /** The clauses of a header of its manifest. */
    List<String> header(String name) throws IOException {
        try (InputStream stream = Files.newInputStream(folder.resolve("META-INF/MANIFEST.MF"))) {
            String value = new Manifest(stream).getMainAttributes().getValue(name);
            return value == null
                    ? List.of()
                    : Stream.of(value.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)"))
                            .map(String::strip)
                            .toList();
        }
    }

    /** The packages that it exports to anyone. */
    List<String> api() throws IOException {
        return header("Export-Package").stream()
                .filter(each -> !each.contains(";x-"))
                .map(each -> each.split(";")[0])
                .toList();
    }

    /** The names of the classes in one of its packages. */
    List<String> classes(String name) throws IOException {
        List<String> classes = new ArrayList<>();
        for (String sources : List.of("src", "src-gen")) {
            Path place = folder.resolve(sources).resolve(name.replace('.', '/'));
            try (Stream<Path> files = Files.isDirectory(place) ? Files.list(place) : Stream.empty()) {
                files.map(file -> file.getFileName().toString())
                        .filter(file -> file.matches("\\w+\\.java"))
                        .forEach(file -> classes.add(name + "." + file.replace(".java", "")));
            }
        }
        return classes;
    }
}
