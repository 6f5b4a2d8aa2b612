package org.dovela.model.internal.file;

import static org.dovela.model.internal.Texts.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;

/** Parses text into {@link Json}, with errors that name the line. */
final class JsonSyntax {
    private static final int DEEPEST = 32;
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final JsonParser parser;

    private JsonSyntax(JsonParser parser) {
        this.parser = parser;
    }

    static Json parse(String source) throws InvalidModelException {
        try (JsonParser parser = FACTORY.createParser(source)) {
            return new JsonSyntax(parser).document(source);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Json document(String source) throws IOException, InvalidModelException {
        try {
            if (parser.nextToken() == null) {
                throw refusal(text("json.empty"));
            }
            Json root = value(0);
            if (parser.nextToken() != null) {
                throw refusal(text("json.trailing"));
            }
            return root;
        } catch (JsonProcessingException e) {
            var place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
            boolean cut = parser.currentLocation().getCharOffset() >= source.length()
                    && !source.stripTrailing().endsWith("\n}");
            Text cause = cut || e instanceof JsonEOFException
                    ? text("json.truncated")
                    : text("json.syntax", place.getColumnNr(), excerpt(source, (int) place.getCharOffset()));
            throw new InvalidModelException(Problem.at(place.getLineNr(), cause));
        }
    }

    private static String excerpt(String source, int offset) {
        int middle = Math.clamp(offset, 0, source.length());
        return source.substring(Math.max(0, middle - 20), Math.min(source.length(), middle + 12))
                .replaceAll("[\\s\\p{Cntrl}]+", " ")
                .strip();
    }

    private Json value(int depth) throws IOException, InvalidModelException {
        if (depth > DEEPEST) {
            throw refusal(text("json.tooDeep", DEEPEST));
        }
        int line = line();
        return switch (parser.currentToken()) {
            case START_OBJECT -> new Json.Fields(line, fields(depth));
            case START_ARRAY -> new Json.Items(line, items(depth));
            case VALUE_STRING -> new Json.Quoted(line, parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Json.Numeral(line, parser.getText());
            default -> new Json.Keyword(line, parser.getText());
        };
    }

    private Map<String, Json> fields(int depth) throws IOException, InvalidModelException {
        Map<String, Json> fields = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            if (fields.containsKey(key)) {
                throw refusal(text("json.duplicateKey", key));
            }
            parser.nextToken();
            fields.put(key, value(depth + 1));
        }
        return fields;
    }

    private List<Json> items(int depth) throws IOException, InvalidModelException {
        List<Json> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(depth + 1));
        }
        return items;
    }

    private int line() {
        return Math.max(1, parser.currentTokenLocation().getLineNr());
    }

    private InvalidModelException refusal(Text cause) {
        return new InvalidModelException(Problem.at(line(), cause));
    }
}
