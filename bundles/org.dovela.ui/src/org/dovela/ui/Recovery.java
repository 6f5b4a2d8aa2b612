package org.dovela.ui;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.dovela.design.engine.Engine;
import org.dovela.model.Model;
import org.dovela.model.validation.InvalidModelException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osgi.framework.FrameworkUtil;

/** Copies of models with unsaved edits. One whose process has died is offered at the next start. */
public final class Recovery {
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final Path copy = folder().resolve(ProcessHandle.current().pid() + "-" + System.currentTimeMillis() + "-"
            + COUNT.incrementAndGet() + ".dovela");
    private boolean discarded;

    /** Where the copies are kept. */
    public static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
                .append("recovery")
                .toPath();
    }

    /** Writes a copy in the background. The file that the model belongs in is noted beside it. */
    void keep(Model model, Optional<Path> file) {
        Model frozen = EcoreUtil.copy(model);
        synchronized (this) {
            discarded = false;
        }
        Job.createSystem("Autosave", (ICoreRunnable) _ -> write(frozen, file)).schedule();
    }

    private synchronized void write(Model model, Optional<Path> file) {
        try {
            if (!discarded) {
                Files.createDirectories(folder());
                Files.writeString(origin(copy), file.map(Path::toString).orElse(""));
                Engine.installed().files().save(model, copy);
            }
        } catch (IOException | InvalidModelException e) {
            ILog.of(Recovery.class).error("The autosave failed", e);
        }
    }

    synchronized void discard() {
        discarded = true;
        delete(copy);
    }

    private static Path origin(Path copy) {
        return Path.of(copy + ".origin");
    }

    static void delete(Path copy) {
        Stream.of(copy, origin(copy), Path.of(copy + ".bak"))
                .forEach(file -> file.toFile().delete());
    }

    /** The copies that no running workbench owns. */
    public static List<Path> orphans() {
        File[] files = folder().toFile().listFiles((_, name) -> name.matches("\\d{1,18}-\\d{1,18}-\\d+\\.dovela"));
        return Stream.of(files == null ? new File[0] : files)
                .filter(file -> !isOwned(file.getName().split("-")))
                .map(File::toPath)
                .sorted()
                .toList();
    }

    /** A process that started after the copy was named only has its number. */
    private static boolean isOwned(String[] name) {
        return ProcessHandle.of(Long.parseLong(name[0]))
                .flatMap(process -> process.info().startInstant())
                .filter(start -> start.toEpochMilli() <= Long.parseLong(name[1]))
                .isPresent();
    }

    /** The file that a copy stands in for, if it had one. */
    static Optional<Path> fileOf(Path copy) {
        try {
            return Optional.of(Files.readString(origin(copy)))
                    .filter(name -> !name.isEmpty())
                    .map(Path::of);
        } catch (IOException lost) {
            return Optional.empty();
        }
    }
}
