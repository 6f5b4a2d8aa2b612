package org.dovela.model.internal;

import static org.dovela.model.internal.Texts.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/** The one place where the bytes of a file become text, and where a file is replaced. */
public final class TextFiles {
    private static final int LARGEST_MEGABYTES = 256;

    private TextFiles() {}

    /** What goes into a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    /** Reads UTF-8 or UTF-16, with or without a byte-order mark; anything else is taken as Windows-1252. */
    public static String read(Path file) throws InvalidModelException {
        try {
            if (Files.size(file) > LARGEST_MEGABYTES << 20) {
                throw new InvalidModelException(Problem.general(text("file.tooLarge", LARGEST_MEGABYTES)));
            }
            if (!Files.isRegularFile(file)) {
                throw new InvalidModelException(Problem.general(text("file.notAFile")));
            }
            String content = decode(Files.readAllBytes(file));
            return content.startsWith("\uFEFF") ? content.substring(1) : content;
        } catch (IOException e) {
            throw new InvalidModelException(Problem.general(text("file.cannotRead", cause(e))));
        }
    }

    private static String decode(byte[] bytes) {
        // Both formats start with an ASCII character, so in UTF-16 one of its two bytes is zero.
        if (bytes.length > 1 && (bytes[1] == 0 || bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (bytes.length > 1 && (bytes[0] == 0 || bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        String content = new String(bytes, StandardCharsets.UTF_8);
        boolean utf8 = content.indexOf('\uFFFD') < 0 || Arrays.equals(bytes, content.getBytes(StandardCharsets.UTF_8));
        return utf8 ? content : new String(bytes, Charset.forName("windows-1252"));
    }

    /** Writes a file so that a failure half-way leaves the old one as it was. A device or a pipe is written directly. */
    public static void replace(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            try (OutputStream stream = Files.newOutputStream(file)) {
                content.writeTo(stream);
            }
            return;
        }
        Path target = exists ? file.toRealPath() : file;
        Path temporary = Path.of(target + "." + ProcessHandle.current().pid() + ".tmp");
        try {
            try (FileChannel channel = FileChannel.open(
                    temporary,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.TRUNCATE_EXISTING)) {
                var stream = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(stream);
                stream.flush();
                channel.force(false);
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Why a file could not be written. */
    public static Text cannotWrite(IOException failure) {
        return text("file.cannotWrite", cause(failure));
    }

    private static Text cause(IOException failure) {
        return switch (failure) {
            case NoSuchFileException _ -> text("file.notFound");
            case AccessDeniedException _ -> text("file.denied");
            case FileSystemException e when e.getReason() != null -> Text.plain(String.valueOf(e.getReason()));
            default -> Text.plain(String.valueOf(failure.getMessage()));
        };
    }
}
