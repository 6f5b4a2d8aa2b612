package org.dovela.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dovela.ui.Advisor;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The running workbench, for tests on another thread. It starts it, because Tycho's own harness needs the whole IDE. */
final class Bench {
    static final Path ROOT = Path.of(System.getProperty("dovela.root"));

    private static final int PATIENCE_SECONDS = 60;
    private static final CompletableFuture<Display> DISPLAY = start();

    private Bench() {}

    private static CompletableFuture<Display> start() {
        var started = new CompletableFuture<Display>();
        var advisor = new Advisor(List.of()) {
            @Override
            public void postStartup() {
                super.postStartup();
                started.complete(Display.getCurrent());
            }
        };
        Thread.ofPlatform().daemon().start(() -> PlatformUI.createAndRunWorkbench(PlatformUI.createDisplay(), advisor));
        return started.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    static <T> T ask(Callable<T> question) throws Exception {
        return DISPLAY.join().syncCall(question::call);
    }

    static void act(Runnable action) {
        DISPLAY.join().syncExec(action);
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!ask(condition)) {
            assertTrue(System.nanoTime() < deadline, "Gave up waiting for " + what);
            Thread.sleep(20);
        }
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** The visible widgets of a kind in the window. */
    static <T extends Control> List<T> visible(Class<T> kind) {
        return descendants(page().getWorkbenchWindow().getShell())
                .filter(Control::isVisible)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** The widgets of a kind in any dialog that is open. */
    static <T extends Control> List<T> inDialog(Class<T> kind) {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getData() instanceof Dialog && shell.isVisible())
                .flatMap(Bench::descendants)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private static Stream<Control> descendants(Control control) {
        Stream<Control> children =
                control instanceof Composite parent ? Stream.of(parent.getChildren()) : Stream.empty();
        return Stream.concat(Stream.of(control), children.flatMap(Bench::descendants));
    }
}
