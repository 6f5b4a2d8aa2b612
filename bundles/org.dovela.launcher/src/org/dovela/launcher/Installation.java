package org.dovela.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * A copy of Dovela, which is never written to, and what one user has changed in it. The newest setup is the one in
 * force. It appears by one rename after all its files are in place, so a change happens wholly or not at all.
 *
 * @param home the user's folder for all copies of Dovela
 */
public record Installation(Path product, Path home) {
    static final String PRODUCT = "dovela.product";
    static final String HOME = "dovela.home";

    /** The one that is running, unless Equinox was started without the launcher. */
    public static Optional<Installation> running() {
        return Optional.ofNullable(System.getProperty(PRODUCT))
                .map(folder -> new Installation(Path.of(folder), Path.of(System.getProperty(HOME))));
    }

    /** The user's folder for this copy. */
    public Path data() {
        var hash = new CRC32();
        hash.update(product.toString().getBytes(StandardCharsets.UTF_8));
        return home.resolve("products").resolve(Long.toHexString(hash.getValue()));
    }

    /** Where a bundle is. */
    public Path file(Setup.Plugin plugin) {
        return (plugin.isShipped() ? product : data()).resolve(plugin.file());
    }

    /** The product with no change. */
    public Setup shipped() throws IOException {
        return Setup.read(product.resolve("lib/shipped.setup"));
    }

    /** The setup in force: the newest that is whole. Each newer one that is not is reported. */
    public Setup current(Consumer<Path> damaged) throws IOException {
        for (int number : numbers().reversed()) {
            Optional<Setup> setup = setup(number);
            if (setup.isPresent()) {
                return setup.get();
            }
            damaged.accept(path(number));
        }
        return shipped();
    }

    /** The setups that can be gone back to, from the shipped one on. */
    public List<Setup> history() throws IOException {
        List<Setup> all = new ArrayList<>(List.of(shipped()));
        for (int number : numbers()) {
            setup(number).ifPresent(all::add);
        }
        return all;
    }

    private Optional<Setup> setup(int number) {
        try {
            return Optional.of(Setup.read(path(number)).on(shipped()))
                    .filter(setup ->
                            setup.plugins().stream().allMatch(each -> each.isShipped() || Files.exists(file(each))));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    private Path path(int number) {
        return data().resolve("setups").resolve(number + ".setup");
    }

    private List<Integer> numbers() throws IOException {
        Path folder = path(0).getParent();
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("\\d{1,9}\\.setup"))
                    .map(name -> Integer.valueOf(name.substring(0, name.indexOf('.'))))
                    .sorted()
                    .toList();
        }
    }

    /** Puts a new setup in force from the next start. The caller keeps others from doing so meanwhile. */
    public Setup commit(int previous, String units, List<Setup.Feature> features, List<Setup.Plugin> plugins)
            throws IOException {
        Setup shipped = shipped();
        List<String> without = new ArrayList<>(shipped.ids());
        features.forEach(each -> without.remove(each.id()));
        plugins.forEach(each -> without.remove(each.id()));
        int number = numbers().stream().reduce(0, Integer::max) + 1;
        var setup = new Setup(number, previous, Instant.now(), shipped.build(), units, features, plugins, without);
        Path draft = Files.createDirectories(path(number).getParent()).resolve("draft");
        Files.writeString(draft, setup.toText());
        publish(draft, path(number));
        return setup;
    }

    /** Gives a file its name only when all of it is on the disk. */
    public static void publish(Path draft, Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.createDirectories(file.getParent());
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
