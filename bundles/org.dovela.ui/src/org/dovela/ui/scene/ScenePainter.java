package org.dovela.ui.scene;

import java.util.ArrayList;
import java.util.List;
import org.dovela.model.Axis;
import org.dovela.model.geometry.Vector3;
import org.dovela.ui.widgets.Palette;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;

/** Paints scenes through a camera. */
final class ScenePainter {
    private static final int MOST_CAPTIONS = 400;
    private static final int MARGIN = 8;

    private final Camera camera;
    private Raster raster = new Raster(1, 1);
    private double zoom = 1;
    private Palette palette = new Palette(false);

    ScenePainter(Camera camera) {
        this.camera = camera;
    }

    /** @param swing where the animation is, from -1 to 1 */
    void paint(GC gc, Canvas canvas, List<Scene> scenes, double swing) {
        Rectangle area = canvas.getClientArea();
        palette = Palette.of(canvas);
        zoom = Math.max(1, canvas.getMonitor().getZoom() / 100);
        if (raster.width != (int) (zoom * area.width) || raster.height != (int) (zoom * area.height)) {
            raster = new Raster((int) (zoom * Math.max(1, area.width)), (int) (zoom * Math.max(1, area.height)));
        }
        raster.clear(palette.paper());
        scenes.forEach(scene -> draw(scene, swing));
        ImageData data = raster.image();
        var image = new Image(gc.getDevice(), (ImageDataProvider) percent ->
                percent == 100 * zoom ? data : percent == 100 ? data.scaledTo(area.width, area.height) : null);
        gc.drawImage(image, 0, 0);
        image.dispose();
        gc.setForeground(palette.colour(Palette.INK));
        gc.setBackground(palette.colour(palette.paper()));
        captions(gc, area, scenes);
        axes(gc, area);
        legend(gc, area, scenes.getFirst().legend);
    }

    private Vector3 screen(Vector3 point) {
        return camera.project(point).times(zoom);
    }

    private void draw(Scene scene, double swing) {
        raster.flatten();
        Vector3 light = camera.eye().plus(new Vector3(0.2, 0.1, 0.7)).unit();
        for (Scene.Face face : scene.faces) {
            Vector3 normal =
                    face.b().minus(face.a()).cross(face.c().minus(face.a())).unit();
            int shaded = face.solid()
                    ? Raster.mix(0, face.colour(), (int) (150 + 106 * Math.abs(normal.dot(light))))
                    : face.colour();
            raster.triangle(screen(face.a()), screen(face.b()), screen(face.c()), shaded, face.solid(), face.levels());
        }
        for (Scene.Stroke stroke : scene.strokes) {
            raster.line(
                    screen(stroke.from().plus(stroke.swingFrom().times(swing))),
                    screen(stroke.to().plus(stroke.swingTo().times(swing))),
                    palette.resolve(stroke.colour()),
                    zoom * stroke.width());
        }
        scene.marks.forEach(this::draw);
    }

    private void draw(Scene.Mark mark) {
        Vector3 d = camera.onScreen(mark.direction());
        Vector3 u = d.length() > 1e-3 ? d.unit() : Vector3.ZERO;
        double[] path = switch (mark.sign()) {
            case DOT -> new double[] {-2, -1, 2, -1, 2, 1, -2, 1, -2, 0, 2, 0};
            case RING -> new double[] {3, 0, 2, 2, 0, 3, -2, 2, -3, 0, -2, -2, 0, -3, 2, -2, 3, 0};
            case PIN -> new double[] {0, 0, 7, 11, -7, 11, 0, 0};
            case CLAMP -> new double[] {-11, 6, -7, 0, -2, 0, -6, 6, -2, 0, 3, 0, -1, 6, 3, 0, 8, 0, 4, 6};
            case SPRING -> new double[] {0, 0, 5, 3, -5, 7, 5, 11, 0, 14};
            case AXIS -> new double[] {0, 0, 20 * d.x(), 20 * d.y()};
            case ARROW ->
                new double[] {
                    -30 * d.x(),
                    -30 * d.y(),
                    0,
                    0,
                    -8 * u.x() + 3 * u.y(),
                    -8 * u.y() - 3 * u.x(),
                    -8 * u.x() - 3 * u.y(),
                    -8 * u.y() + 3 * u.x(),
                    0,
                    0
                };
        };
        Vector3 at = screen(mark.at());
        for (int k = 2; k < path.length; k += 2) {
            raster.line(
                    at.plus(new Vector3(path[k - 2], path[k - 1], 1e6).times(zoom)),
                    at.plus(new Vector3(path[k], path[k + 1], 1e6).times(zoom)),
                    palette.resolve(mark.colour()),
                    1.3 * zoom);
        }
    }

    private void captions(GC gc, Rectangle area, List<Scene> scenes) {
        List<Rectangle> taken = new ArrayList<>();
        int height = gc.getFontMetrics().getHeight();
        double letter = 1.15 * gc.getFontMetrics().getAverageCharacterWidth();
        for (Scene.Caption caption :
                scenes.stream().flatMap(scene -> scene.captions.stream()).toList()) {
            var box = new Rectangle(
                    (int) camera.x(caption.at()) + 4,
                    (int) camera.y(caption.at()) - height - 2,
                    (int) (letter * caption.words().length()) + 14,
                    height + 6);
            if (taken.size() < MOST_CAPTIONS
                    && area.contains(box.x, box.y)
                    && taken.stream().noneMatch(box::intersects)) {
                taken.add(box);
                gc.drawString(caption.words(), box.x, box.y, true);
            }
        }
    }

    private void axes(GC gc, Rectangle area) {
        int x = 42;
        int y = area.height - 42;
        gc.setAntialias(SWT.ON);
        for (Axis axis : Axis.VALUES) {
            Vector3 tip = camera.onScreen(Vector3.axis(axis.getValue()));
            if (tip.length() > 0.1) {
                gc.drawLine(x, y, x + (int) (22 * tip.x()), y + (int) (22 * tip.y()));
                gc.drawString(axis.getLiteral(), x - 4 + (int) (32 * tip.x()), y - 8 + (int) (32 * tip.y()), true);
            }
        }
    }

    private void legend(GC gc, Rectangle area, List<Scene.Key> keys) {
        int height = gc.getFontMetrics().getHeight();
        int x = area.width
                - MARGIN
                - 24
                - keys.stream()
                        .mapToInt(key -> gc.stringExtent(key.words()).x)
                        .max()
                        .orElse(0);
        int y = area.height - MARGIN - height * keys.size();
        for (Scene.Key key : keys) {
            gc.setBackground(palette.colour(key.colour()));
            gc.fillRectangle(x, y + 2, 18, height - 4);
            gc.drawString(key.words(), x + 24, y, true);
            y += height;
        }
    }
}
