package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.dovela.model.io.foreign.Refusal;

/** The objects of one kind by name. SAP2000 takes names in any letter case. */
final class Names<T> {
    private final Map<String, T> known = new HashMap<>();
    private final Map<String, Refusal> refused = new HashMap<>();

    private static String key(Row row, String field) {
        return row.word(field).toLowerCase(Locale.ROOT);
    }

    void define(Row row, String field, T object) {
        if (known.putIfAbsent(key(row, field), object) != null) {
            throw row.refusal(text("name.duplicate", field, row.word(field)));
        }
    }

    /** Defines what a row describes, or notes why it cannot be represented. */
    void defineOrRefuse(Row row, String field, Supplier<T> object) {
        T made;
        try {
            made = object.get();
        } catch (Refusal refusal) {
            refuse(row, field, refusal);
            row.ignoreRest();
            return;
        }
        define(row, field, made);
    }

    /** Notes something that cannot be represented. It stops the reading only if it is used. */
    void refuse(Row row, String field, Refusal refusal) {
        refused.put(key(row, field), refusal);
    }

    Optional<T> find(Row row, String field) {
        return Optional.ofNullable(known.get(key(row, field)));
    }

    T get(Row row, String field) {
        String key = key(row, field);
        Refusal refusal = refused.get(key);
        if (refusal != null) {
            throw refusal;
        }
        T object = known.get(key);
        if (object == null) {
            throw row.refusal(text("name.undefined", field, row.word(field)));
        }
        return object;
    }
}
