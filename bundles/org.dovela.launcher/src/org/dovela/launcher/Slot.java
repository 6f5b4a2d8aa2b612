package org.dovela.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/** A folder for Equinox's caches that one run has to itself. The next run finds it warm, if this one ends well. */
final class Slot implements AutoCloseable {
    private final Path folder;
    private final FileChannel lock;
    private final String contents;

    private Slot(Path folder, FileChannel lock, String contents) {
        this.folder = folder;
        this.lock = lock;
        this.contents = contents;
    }

    /** The first that is free. It is emptied unless it was last used for the same contents. */
    static Slot take(Path cache, String name, String contents) throws IOException {
        Files.createDirectories(cache);
        for (int k = 1; ; k++) {
            FileChannel lock = FileChannel.open(
                    cache.resolve(name + "-" + k + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() != null) {
                var slot = new Slot(cache.resolve(name + "-" + k), lock, contents);
                if (Files.exists(slot.seal())
                        && Arrays.equals(Files.readAllBytes(slot.seal()), contents.getBytes(StandardCharsets.UTF_8))) {
                    Files.delete(slot.seal());
                } else {
                    Folders.delete(slot.folder);
                    Files.createDirectories(slot.folder);
                }
                return slot;
            }
            lock.close();
        }
    }

    Path folder() {
        return folder;
    }

    private Path seal() {
        return folder.resolve("contents");
    }

    /** Marks its caches as whole. */
    void keep() {
        try {
            Files.writeString(seal(), contents);
        } catch (IOException e) {
            // The run is done, and the next one only starts cold.
            return;
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
