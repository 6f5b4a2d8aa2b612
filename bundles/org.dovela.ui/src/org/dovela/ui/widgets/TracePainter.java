package org.dovela.ui.widgets;

import static java.lang.Math.max;
import static java.lang.Math.round;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dovela.drawing.Bounds;
import org.dovela.drawing.Lettering;
import org.dovela.drawing.Ruler;
import org.dovela.drawing.Trace;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;

/** Measures and paints laid-out figures and formulas on a control, in its font. Sizes are in pixels. */
final class TracePainter implements Ruler {
    private final Control control;
    private final LocalResourceManager fonts;
    private final Map<Map.Entry<String, Lettering>, Integer> widths = new HashMap<>();
    private final double size;

    TracePainter(Control control) {
        this.control = control;
        fonts = new LocalResourceManager(JFaceResources.getResources(), control);
        var gc = new GC(control);
        size = gc.getFontMetrics().getHeight() / 1.17;
        gc.dispose();
    }

    /** That of the control's own text. */
    Lettering lettering() {
        return Lettering.plain(size);
    }

    private Font font(Lettering lettering) {
        return fonts.create(FontDescriptor.createFrom(control.getFont())
                .setHeight(
                        (int) max(1, round(control.getFont().getFontData()[0].getHeight() * lettering.size() / size)))
                .withStyle((lettering.bold() ? SWT.BOLD : 0) | (lettering.italic() ? SWT.ITALIC : 0)));
    }

    @Override
    public double width(String words, Lettering lettering) {
        if (widths.size() > 20_000) {
            widths.clear();
        }
        return widths.computeIfAbsent(Map.entry(words, lettering), _ -> {
            var gc = new GC(control);
            gc.setFont(font(lettering));
            int width = gc.stringExtent(words).x;
            gc.dispose();
            return width;
        });
    }

    void paint(GC gc, List<Trace> traces) {
        Palette palette = Palette.of(control);
        gc.setAntialias(SWT.ON);
        for (Trace trace : traces) {
            Color colour = palette.colour(trace.tone().colour(palette.dark()));
            gc.setForeground(colour);
            gc.setBackground(colour);
            var path = new Path(gc.getDevice());
            switch (trace) {
                case Trace.Stroke stroke -> {
                    gc.setLineWidth((int) max(1, round(stroke.weight())));
                    gc.drawPath(through(stroke.points(), path));
                }
                case Trace.Fill fill -> gc.fillPath(through(fill.points(), path));
                case Trace.Disc disc -> {
                    Bounds box = disc.bounds();
                    path.addArc(
                            (float) box.left(), (float) box.top(), (float) box.width(), (float) box.height(), 0, 360);
                    gc.fillPath(path);
                }
                case Trace.Words words -> write(gc, words);
            }
            path.dispose();
        }
    }

    /** Whole pixels keep thin lines sharp. */
    private static Path through(double[] points, Path path) {
        path.moveTo(round(points[0]), round(points[1]));
        for (int k = 2; k < points.length; k += 2) {
            path.lineTo(round(points[k]), round(points[k + 1]));
        }
        return path;
    }

    private void write(GC gc, Trace.Words words) {
        gc.setFont(font(words.lettering()));
        var before = new Transform(gc.getDevice());
        var turned = new Transform(gc.getDevice());
        gc.getTransform(before);
        gc.getTransform(turned);
        turned.translate(round(words.x()), round(words.y()));
        turned.rotate(words.upright() ? -90 : 0);
        gc.setTransform(turned);
        gc.drawString(words.text(), 0, -gc.getFontMetrics().getAscent(), true);
        gc.setTransform(before);
        before.dispose();
        turned.dispose();
    }
}
