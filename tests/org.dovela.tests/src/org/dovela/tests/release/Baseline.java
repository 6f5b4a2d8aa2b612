package org.dovela.tests.release;

import static org.dovela.tests.Fixtures.ROOT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A committed list of what was promised, one fact a line, to be compared with what is there now. */
record Baseline(Path file, List<String> now) {
    private Set<String> promised() throws IOException {
        return Files.exists(file) ? new TreeSet<>(Files.readAllLines(file)) : Set.of();
    }

    /** What was promised and is gone or changed. */
    List<String> broken() throws IOException {
        Set<String> kept = Set.copyOf(now);
        return promised().stream().filter(line -> !kept.contains(line)).toList();
    }

    /** What is there and was not promised. */
    List<String> added() throws IOException {
        Set<String> promised = promised();
        return now.stream().filter(line -> !promised.contains(line)).toList();
    }

    /** Nothing may be lost, and whatever is new has to be recorded on purpose. */
    void verify() throws IOException {
        Path draft = Files.write(Files.createDirectories(ROOT.resolve("target")).resolve(file.getFileName()), now);
        assertEquals(List.of(), broken(), "This was released, and has to stay");
        assertEquals(List.of(), added(), "To promise this for good, copy " + draft + " over " + file);
    }
}
