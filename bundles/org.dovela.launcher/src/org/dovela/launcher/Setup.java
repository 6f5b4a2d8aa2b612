package org.dovela.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The features and bundles that Dovela starts with. A setup never changes: installing makes a new one. Its file is
 * read by the launcher of every release that is updated to this one, so lines may be added to it and none changed.
 *
 * @param number 0 for the product as it was shipped, and then 1, 2…
 * @param previous the number of the setup that reverting goes back to
 * @param build the build of the product that it was made on
 * @param units the folder with p2's description of what came from sites, or empty
 * @param without the shipped features and bundles that it leaves out
 */
public record Setup(
        int number,
        int previous,
        Instant made,
        String build,
        String units,
        List<Feature> features,
        List<Plugin> plugins,
        List<String> without) {
    /** A feature, with the site that it came from; none for one that is shipped. */
    public record Feature(String id, String version, String site) {}

    /** A bundle. Its file is under {@code plugins/} in the product, or under {@code pool/} with the user's data. */
    public record Plugin(String id, String version, int level, boolean started, String file) {
        /** Whether it is one of the product's own files. */
        public boolean isShipped() {
            return file.startsWith("plugins/");
        }
    }

    /** One of its features. */
    public Optional<Feature> feature(String id) {
        return features.stream().filter(each -> each.id.equals(id)).findFirst();
    }

    /** The same on another build of the product, whose own features replace any updates of them. */
    Setup on(Setup shipped) {
        if (build.equals(shipped.build)) {
            return this;
        }
        Set<String> own = new HashSet<>(shipped.ids());
        return new Setup(
                number,
                previous,
                made,
                shipped.build,
                units,
                Stream.concat(
                                shipped.features.stream().filter(each -> !without.contains(each.id)),
                                features.stream().filter(each -> !each.site.isEmpty() && !own.contains(each.id)))
                        .toList(),
                Stream.concat(
                                shipped.plugins.stream().filter(each -> !without.contains(each.id)),
                                plugins.stream().filter(each -> !each.isShipped() && !own.contains(each.id)))
                        .toList(),
                without);
    }

    /** The ids of its features and bundles. */
    List<String> ids() {
        return Stream.concat(
                        features.stream().map(Feature::id), plugins.stream().map(Plugin::id))
                .toList();
    }

    /** Its file: one record a line, with tabs between the fields. */
    public String toText() {
        List<String> lines = new ArrayList<>();
        lines.add(line("setup", number, previous, made, build, units));
        features.forEach(each -> lines.add(line("feature", each.id, each.version, each.site)));
        plugins.forEach(each -> lines.add(line("plugin", each.id, each.version, each.level, each.started, each.file)));
        without.forEach(id -> lines.add(line("without", id)));
        return String.join("\n", lines) + "\nend\n";
    }

    private static String line(Object... fields) {
        return Stream.of(fields).map(Object::toString).collect(Collectors.joining("\t"));
    }

    static Setup read(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        if (lines.isEmpty() || !lines.getLast().equals("end")) {
            throw new IOException(file.toString());
        }
        List<Feature> features = new ArrayList<>();
        List<Plugin> plugins = new ArrayList<>();
        List<String> without = new ArrayList<>();
        try {
            for (String line : lines) {
                String[] field = line.split("\t", -1);
                switch (field[0]) {
                    case "feature" -> features.add(new Feature(field[1], field[2], field[3]));
                    case "plugin" ->
                        plugins.add(new Plugin(
                                field[1],
                                field[2],
                                Integer.parseInt(field[3]),
                                Boolean.parseBoolean(field[4]),
                                field[5]));
                    case "without" -> without.add(field[1]);
                    default -> {
                        // The first line, the last, and those of later releases.
                    }
                }
            }
            String[] head = lines.getFirst().split("\t", -1);
            return new Setup(
                    Integer.parseInt(head[1]),
                    Integer.parseInt(head[2]),
                    Instant.parse(head[3]),
                    head[4],
                    head[5],
                    features,
                    plugins,
                    without);
        } catch (IndexOutOfBoundsException | NumberFormatException | DateTimeParseException e) {
            throw new IOException(file.toString(), e);
        }
    }
}
