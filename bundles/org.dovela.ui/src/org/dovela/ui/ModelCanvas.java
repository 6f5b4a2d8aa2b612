package org.dovela.ui;

import org.dovela.model.geometry.Vector3;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** The drawing of a model. Drag to orbit, drag with another button to pan, scroll to zoom, double-click to fit. */
final class ModelCanvas {
    private static final double RADIANS_PER_PIXEL = 0.008;
    private static final int CLICK_PIXELS = 4;

    private final Canvas canvas;
    private final OpenModel model;
    private final Camera camera = new Camera();
    private ModelPainter painter;
    private boolean fitted = true;
    private int lastX;
    private int lastY;
    private int dragged;

    ModelCanvas(Composite parent, OpenModel model) {
        this.model = model;
        painter = new ModelPainter(model.snapshot(), camera);
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, event -> {
            lastX = event.x;
            lastY = event.y;
            dragged = 0;
        });
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && dragged < CLICK_PIXELS) {
                painter.rowAt(event.x, event.y).ifPresent(model::select);
            }
        });
        canvas.addListener(SWT.MouseWheel, event -> {
            camera.zoom(event.count > 0 ? 1.15 : 1 / 1.15, event.x, event.y);
            moved(false);
        });
        canvas.addListener(SWT.MouseDoubleClick, _ -> moved(true));
        model.watch(() -> {
            if (painter.snapshot() != model.snapshot()) {
                painter = new ModelPainter(model.snapshot(), camera);
            }
            canvas.redraw();
        });
    }

    Control control() {
        return canvas;
    }

    private void paint(GC gc) {
        var area = canvas.getClientArea();
        if (fitted) {
            camera.fit(
                    painter.snapshot().model().getJoints().stream()
                            .map(Vector3::of)
                            .toList(),
                    area.width,
                    area.height);
        }
        gc.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        gc.fillRectangle(area);
        painter.paint(gc, area, model.selected());
    }

    private void drag(Event event) {
        if ((event.stateMask & SWT.BUTTON_MASK) == 0) {
            return;
        }
        int dx = event.x - lastX;
        int dy = event.y - lastY;
        lastX = event.x;
        lastY = event.y;
        dragged += Math.abs(dx) + Math.abs(dy);
        if (event.stateMask == SWT.BUTTON1) {
            camera.orbit(-dx * RADIANS_PER_PIXEL, dy * RADIANS_PER_PIXEL);
        } else {
            camera.pan(dx, dy);
        }
        moved(false);
    }

    private void moved(boolean toFit) {
        fitted = toFit;
        canvas.redraw();
    }
}
