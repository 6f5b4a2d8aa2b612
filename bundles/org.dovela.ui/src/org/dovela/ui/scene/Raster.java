package org.dovela.ui.scene;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import org.dovela.model.geometry.Vector3;
import org.dovela.ui.widgets.Palette;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;

/** Pixels with a depth each. It needs no GPU, and draws thousands of lines faster than the platform does. */
final class Raster {
    final int width;
    final int height;
    private final int[] pixels;
    private final float[] depths;
    private final byte[] bytes;

    Raster(int width, int height) {
        this.width = width;
        this.height = height;
        pixels = new int[width * height];
        depths = new float[pixels.length];
        bytes = new byte[4 * pixels.length];
    }

    void clear(int colour) {
        Arrays.fill(pixels, colour);
    }

    /** Lets what is drawn next show through all that has been. */
    void flatten() {
        Arrays.fill(depths, Float.NEGATIVE_INFINITY);
    }

    /** The image, which shares this raster's buffer. */
    ImageData image() {
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(pixels);
        return new ImageData(width, height, 32, new PaletteData(0xFF00, 0xFF0000, 0xFF000000), 4, bytes);
    }

    /** @param share from 0 to 256 */
    static int mix(int under, int over, int share) {
        int rest = 256 - share;
        return ((under & 0xFF00FF) * rest + (over & 0xFF00FF) * share >>> 8 & 0xFF00FF)
                | ((under & 0xFF00) * rest + (over & 0xFF00) * share >>> 8 & 0xFF00);
    }

    /** A smooth line between two points of the screen, whose z grows towards the eye. Solid faces hide it. */
    void line(Vector3 from, Vector3 to, int colour, double thickness) {
        boolean steep = Math.abs(to.y() - from.y()) > Math.abs(to.x() - from.x());
        double start = steep ? from.y() : from.x();
        double run = (steep ? to.y() : to.x()) - start;
        double across = steep ? from.x() : from.y();
        double slope = ((steep ? to.x() : to.y()) - across) / run;
        double sink = (to.z() - from.z()) / run;
        double half = thickness * Math.sqrt(1 + slope * slope) / 2;
        int last = (int) Math.min((steep ? height : width) - 1, Math.max(start, start + run));
        int limit = steep ? width : height;
        for (int step = (int) Math.max(0, Math.min(start, start + run)); step <= last && Math.abs(run) > 0.1; step++) {
            double middle = across + slope * (step + 0.5 - start);
            double depth = from.z() + sink * (step + 0.5 - start) + 2;
            for (int side = Math.max(0, (int) (middle - half)); side < limit && side < middle + half; side++) {
                int at = steep ? step * width + side : side * width + step;
                if (depth >= depths[at]) {
                    double covered = (side + 1 < middle + half ? side + 1 : middle + half)
                            - (side > middle - half ? side : middle - half);
                    pixels[at] = mix(pixels[at], colour, (int) (256 * covered));
                }
            }
        }
    }

    /** A triangle of the screen. With levels it is painted as a contour. */
    void triangle(Vector3 a, Vector3 b, Vector3 c, int colour, boolean solid, Optional<Vector3> levels) {
        Vector3 ab = b.minus(a);
        Vector3 ac = c.minus(a);
        double area = ab.cross(ac).z();
        int bottom = (int) Math.min(height - 1, Math.max(a.y(), Math.max(b.y(), c.y())));
        Vector3 level = levels.orElse(Vector3.ZERO);
        for (int y = (int) Math.max(0, Math.min(a.y(), Math.min(b.y(), c.y())));
                y <= bottom && Math.abs(area) > 1e-6;
                y++) {
            double row = y + 0.5001;
            double[] span = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
            widen(span, a, b, row);
            widen(span, b, c, row);
            widen(span, c, a, row);
            for (int x = (int) Math.clamp(span[0] + 0.5, 0, width); x < width && x + 0.5 < span[1]; x++) {
                double u = ((x + 0.5 - a.x()) * ac.y() - (row - a.y()) * ac.x()) / area;
                double v = ((row - a.y()) * ab.x() - (x + 0.5 - a.x()) * ab.y()) / area;
                float depth = (float) (a.z() + u * ab.z() + v * ac.z());
                int at = y * width + x;
                if (depth > depths[at]) {
                    int own = levels.isEmpty()
                            ? colour
                            : Palette.band(level.x() + u * (level.y() - level.x()) + v * (level.z() - level.x()));
                    pixels[at] = solid ? own : mix(pixels[at], own, 60);
                    depths[at] = solid ? depth : depths[at];
                }
            }
        }
    }

    private static void widen(double[] span, Vector3 from, Vector3 to, double row) {
        if (from.y() <= row != to.y() <= row) {
            double x = from.x() + (to.x() - from.x()) * (row - from.y()) / (to.y() - from.y());
            span[0] = Math.min(span[0], x);
            span[1] = Math.max(span[1], x);
        }
    }
}
