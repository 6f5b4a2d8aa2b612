package org.dovela.ui.scene;

import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A canvas that shows a scene. Drag with the right button to orbit and with the middle one to pan; scroll to zoom. */
public final class Viewport {
    private static final double RADIANS_PER_PIXEL = 0.008;
    private static final int FRAME_MILLIS = 33;

    private final Canvas canvas;
    private final Camera camera = new Camera();
    private final ScenePainter painter = new ScenePainter(camera);
    private final Runnable nextFrame;
    private Scene scene = new Scene();
    private Scene overlay = new Scene();
    private boolean fitting = true;
    private int lastX;
    private int lastY;

    public Viewport(Composite parent) {
        canvas = new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        nextFrame = () -> {
            if (!canvas.isDisposed()) {
                canvas.redraw();
            }
        };
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(SWT.MouseDown, this::drag);
        canvas.addListener(SWT.MouseWheel, event -> {
            camera.zoom(event.count > 0 ? 1.15 : 1 / 1.15, event.x, event.y);
            moved();
        });
    }

    public Canvas canvas() {
        return canvas;
    }

    public Camera camera() {
        return camera;
    }

    public void show(Scene next, boolean fit) {
        next.captions.sort(Comparator.comparingDouble(Scene.Caption::weight).reversed());
        scene = next;
        fitting |= fit;
        canvas.redraw();
    }

    /** Shows something over the scene, such as the selection. */
    public void overlay(Scene next) {
        overlay = next;
        canvas.redraw();
    }

    /** Keeps all of the scene in view until the user moves. */
    public void fit() {
        fitting = true;
        canvas.redraw();
    }

    /** Keeps the view as it is. */
    public void moved() {
        fitting = false;
        canvas.redraw();
    }

    private void paint(GC gc) {
        if (fitting) {
            camera.fit(scene.extent, canvas.getClientArea().width, canvas.getClientArea().height);
        }
        painter.paint(gc, canvas, List.of(scene, overlay), scene.isAnimated() ? Math.sin(System.nanoTime() / 3e8) : 1);
        if (scene.isAnimated()) {
            canvas.getDisplay().timerExec(FRAME_MILLIS, nextFrame);
        }
    }

    private void drag(Event event) {
        if ((event.stateMask & (SWT.BUTTON2 | SWT.BUTTON3)) != 0) {
            if ((event.stateMask & (SWT.BUTTON2 | SWT.SHIFT)) == 0) {
                camera.orbit((lastX - event.x) * RADIANS_PER_PIXEL, (event.y - lastY) * RADIANS_PER_PIXEL);
            } else {
                camera.pan(event.x - lastX, event.y - lastY);
            }
            moved();
        }
        lastX = event.x;
        lastY = event.y;
    }
}
