package org.dovela.report.document;

import static java.lang.Math.min;
import static org.dovela.report.internal.Texts.text;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.dovela.model.Model;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/**
 * The picture on a cover.
 *
 * @param type "png" or "jpeg"
 * @param width on the page, as is the height
 */
public record Logo(byte[] bytes, String type, double width, double height) {
    private static final int MEGABYTES = 10;
    private static final int MEGAPIXELS = 25;

    /** The one that a model names. */
    public static Optional<Logo> of(Model model, Path folder) throws InvalidModelException {
        String name = model.getReport() == null ? null : model.getReport().getLogo();
        if (name == null || name.isBlank()) {
            return Optional.empty();
        }
        try {
            Path file = folder.resolve(name);
            if (!Files.isRegularFile(file)) {
                throw new InvalidModelException(Problem.of(model.getReport(), text("logo.missing", file)));
            }
            if (Files.size(file) > MEGABYTES << 20) {
                throw new IOException("Too large");
            }
            return Optional.of(read(Files.readAllBytes(file)));
        } catch (IOException | RuntimeException e) {
            throw new InvalidModelException(
                    Problem.of(model.getReport(), text("logo.bad", name, MEGABYTES, MEGAPIXELS)));
        }
    }

    private static Logo read(byte[] bytes) throws IOException {
        try (var stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            ImageReader reader = ImageIO.getImageReaders(stream).next();
            reader.setInput(stream);
            String type = reader.getFormatName().toLowerCase(Locale.ROOT);
            if (!List.of("png", "jpeg").contains(type)
                    || (long) reader.getWidth(0) * reader.getHeight(0) > MEGAPIXELS * 1_000_000L) {
                throw new IOException("Not a logo");
            }
            BufferedImage image = reader.read(0);
            double scale = min(200.0 / image.getWidth(), 90.0 / image.getHeight());
            return new Logo(bytes, type, scale * image.getWidth(), scale * image.getHeight());
        }
    }
}
