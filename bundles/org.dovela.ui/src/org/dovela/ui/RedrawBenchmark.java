package org.dovela.ui;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.dovela.ui.scene.Viewport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;

/** Times the drawing of a model while it orbits. The workbench runs it, and exits, when it is started for that. */
final class RedrawBenchmark {
    private static final int FRAMES = 120;

    private RedrawBenchmark() {}

    /** Does nothing unless the property dovela.benchmark is set. */
    static void runIfAsked(ModelEditor editor) {
        if (Boolean.getBoolean("dovela.benchmark")) {
            Viewport viewport = editor.canvas().viewport();
            Display display = viewport.canvas().getDisplay();
            while (editor.model().isRunning()) {
                if (!display.readAndDispatch()) {
                    display.sleep();
                }
            }
            orbit(viewport);
            double seconds = orbit(viewport);
            Point size = viewport.canvas().getSize();
            System.out.printf(
                    Locale.ROOT,
                    "| redraw while orbiting, %d × %d pixels | %.0f frames a second | |%n",
                    size.x,
                    size.y,
                    FRAMES / seconds);
            PlatformUI.getWorkbench().close();
        }
    }

    private static double orbit(Viewport viewport) {
        var painted = new AtomicInteger();
        Listener counter = _ -> painted.incrementAndGet();
        viewport.canvas().addListener(SWT.Paint, counter);
        long start = System.nanoTime();
        for (int frame = 1; frame <= FRAMES; frame++) {
            viewport.camera().orbit(0.02, 0);
            viewport.moved();
            while (painted.get() < frame) {
                viewport.canvas().getDisplay().readAndDispatch();
            }
        }
        viewport.canvas().removeListener(SWT.Paint, counter);
        return (System.nanoTime() - start) / 1e9;
    }
}
