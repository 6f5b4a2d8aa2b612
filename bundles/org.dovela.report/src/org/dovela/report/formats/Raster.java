package org.dovela.report.formats;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.dovela.drawing.Picture;
import org.dovela.drawing.Tone;
import org.dovela.drawing.Trace;
import org.dovela.report.document.Typeface;

/** Paints pictures as PNG. A palette of each tone's tints makes them small, and quick to compress. */
final class Raster {
    /** 216 dots to the inch. */
    private static final double DOTS = 3;

    private static final int TINTS = 16;

    private final Typeface typeface;
    private final int[] palette = new int[Tone.values().length * TINTS];

    /** For each colour of six bits a channel, one more than its nearest in the palette; 0 until it is met. */
    private final short[] nearest = new short[1 << 18];

    Raster(Typeface typeface) {
        this.typeface = typeface;
        Arrays.setAll(palette, k -> {
            int rgb = Tone.values()[k / TINTS].colour(false);
            return IntStream.of(0, 8, 16)
                    .map(shift -> 255 - (255 - (rgb >> shift & 255)) * (k % TINTS) / (TINTS - 1) << shift)
                    .sum();
        });
    }

    byte[] png(Picture picture) {
        var image = new BufferedImage(
                (int) ceil(DOTS * picture.width()), (int) ceil(DOTS * picture.height()), BufferedImage.TYPE_INT_RGB);
        int[] colours = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Arrays.fill(colours, 0xFFFFFF);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(DOTS, DOTS);
        picture.traces().forEach(trace -> paint(graphics, trace));
        graphics.dispose();
        var indexed = new BufferedImage(
                image.getWidth(),
                image.getHeight(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBufferByte.TYPE_BYTE));
        byte[] indices = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
        for (int k = 0; k < colours.length; k++) {
            indices[k] = (colours[k] & 0xFFFFFF) == 0xFFFFFF ? 0 : index(colours[k]);
        }
        var bytes = new ByteArrayOutputStream();
        try (var stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(indexed, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private byte index(int rgb) {
        int key = (rgb >> 6 & 0x3F000) | (rgb >> 4 & 0xFC0) | (rgb >> 2 & 0x3F);
        if (nearest[key] == 0) {
            int middle = rgb & 0xFCFCFC | 0x020202;
            nearest[key] = (short) (1
                    + IntStream.range(0, palette.length)
                            .boxed()
                            .min(Comparator.comparingInt(k -> distance(palette[k], middle)))
                            .orElseThrow());
        }
        return (byte) (nearest[key] - 1);
    }

    private static int distance(int one, int other) {
        return abs((one >> 16) - (other >> 16))
                + abs((one >> 8 & 255) - (other >> 8 & 255))
                + abs((one & 255) - (other & 255));
    }

    private void paint(Graphics2D graphics, Trace trace) {
        graphics.setColor(new Color(trace.tone().colour(false)));
        switch (trace) {
            case Trace.Stroke stroke -> {
                graphics.setStroke(
                        new BasicStroke((float) stroke.weight(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
                graphics.draw(through(stroke.points()));
            }
            case Trace.Fill fill -> graphics.fill(through(fill.points()));
            case Trace.Disc disc ->
                graphics.fill(new Ellipse2D.Double(
                        disc.x() - disc.radius(), disc.y() - disc.radius(), 2 * disc.radius(), 2 * disc.radius()));
            case Trace.Words words -> {
                AffineTransform place = AffineTransform.getTranslateInstance(words.x(), words.y());
                place.quadrantRotate(words.upright() ? -1 : 0);
                graphics.fill(typeface.outline(words.text(), words.lettering()).createTransformedShape(place));
            }
        }
    }

    private static Path2D through(double[] points) {
        var path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int k = 2; k < points.length; k += 2) {
            path.lineTo(points[k], points[k + 1]);
        }
        return path;
    }
}
