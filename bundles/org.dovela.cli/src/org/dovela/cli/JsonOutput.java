package org.dovela.cli;

import static org.dovela.cli.Texts.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dovela.model.internal.TextFiles;
import org.dovela.model.validation.Problem;

/** The destination of {@code --json}: a file, or standard output for "-". */
record JsonOutput(String name, Terminal terminal) {
    /** What goes into the top-level object. */
    @FunctionalInterface
    interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    /** The destination that the arguments name. It is tried now, so that no long run ends with nowhere to go. */
    static Optional<JsonOutput> of(Arguments arguments, Terminal terminal) throws UsageException {
        Optional<JsonOutput> output = arguments.value(Option.JSON).map(name -> new JsonOutput(name, terminal));
        if (output.isPresent() && !output.get().isStandardOutput()) {
            Path file = Arguments.path(output.get().name).toAbsolutePath();
            Arguments.requireWritable(Arguments.path(output.get().name));
            if (isSameFile(file, Arguments.path(arguments.words().get(1)))) {
                throw new UsageException(text("usage.overwritesModel", output.get().name));
            }
        }
        return output;
    }

    private static boolean isSameFile(Path first, Path second) {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException missing) {
            return false;
        }
    }

    boolean isStandardOutput() {
        return name.equals("-") || name.equals("/dev/stdout");
    }

    void write(Fields fields, List<Problem> warnings) throws UsageException {
        TextFiles.Content content = stream -> {
            JsonFactory factory = new JsonFactoryBuilder()
                    .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                    .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                    .build();
            try (JsonGenerator json = factory.createGenerator(stream)) {
                json.writeStartObject();
                fields.write(json);
                json.writeArrayFieldStart("warnings");
                for (Problem warning : warnings) {
                    json.writeStartObject();
                    json.writeStringField("element", warning.element());
                    json.writeStringField("message", warning.message().in(terminal.locale()));
                    json.writeEndObject();
                }
                json.writeEndArray();
                json.writeEndObject();
                json.writeRaw('\n');
            }
        };
        try {
            if (isStandardOutput()) {
                content.writeTo(terminal.out());
            } else {
                TextFiles.replace(Path.of(name), content);
            }
        } catch (IOException e) {
            throw new UsageException(Problem.general(TextFiles.cannotWrite(e)).in(name));
        }
    }
}
