package org.dovela.io.sap2000;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The fields of a row. Consecutive rows nearly always share one. */
final class Header {
    private final String table;
    private final String[] fields;
    private final boolean[] inert;
    private final Map<String, Integer> columns = new HashMap<>();

    Header(String table, String[] fields, Set<String> inertFields) {
        this.table = table;
        this.fields = fields;
        inert = new boolean[fields.length];
        for (int i = 0; i < fields.length; i++) {
            inert[i] = inertFields.contains(fields[i].toLowerCase(Locale.ROOT));
        }
    }

    String table() {
        return table;
    }

    int size() {
        return fields.length;
    }

    String field(int column) {
        return fields[column];
    }

    boolean isInert(int column) {
        return inert[column];
    }

    /** The column of a field in any letter case, or -1. */
    int column(String field) {
        Integer known = columns.get(field);
        if (known != null) {
            return known;
        }
        int column = fields.length - 1;
        while (column >= 0 && !fields[column].equalsIgnoreCase(field)) {
            column--;
        }
        columns.put(field, column);
        return column;
    }
}
