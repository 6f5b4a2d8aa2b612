package org.dovela.model.internal.file;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A JSON value and the line that it starts at. */
sealed interface Json {
    int line();

    /** An object. */
    record Fields(int line, Map<String, Json> fields) implements Json {}

    /** An array. */
    record Items(int line, List<Json> items) implements Json {}

    /** A string. */
    record Quoted(int line, String value) implements Json {}

    /** A number as it was spelled; NaN and Infinity are read too, so that they can be refused by their key. */
    record Numeral(int line, String digits) implements Json {}

    /** {@code true}, {@code false} or {@code null}. */
    record Keyword(int line, String word) implements Json {}

    /** The value as JSON on one line. */
    default String inline() {
        return switch (this) {
            case Fields object ->
                object.fields.entrySet().stream()
                        .map(field ->
                                quote(field.getKey()) + ": " + field.getValue().inline())
                        .collect(Collectors.joining(", ", "{", "}"));
            case Items array -> array.items.stream().map(Json::inline).collect(Collectors.joining(", ", "[", "]"));
            case Quoted string -> quote(string.value);
            case Numeral number -> number.digits;
            case Keyword keyword -> keyword.word;
        };
    }

    static String quote(String value) {
        var quoted = new StringBuilder("\"");
        JsonStringEncoder.getInstance().quoteAsString(value, quoted);
        return quoted.append('"').toString();
    }
}
