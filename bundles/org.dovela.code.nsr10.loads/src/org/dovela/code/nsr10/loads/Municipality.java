package org.dovela.code.nsr10.loads;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** A row of Appendix A-4. */
record Municipality(String code, String department, String name, double aa, double av) {
    private static final List<Municipality> ALL = read();

    private static List<Municipality> read() {
        try (InputStream stream = Municipality.class.getResourceAsStream("municipalities.csv")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(","))
                    .map(row -> new Municipality(
                            row[0], row[1], row[2], Double.parseDouble(row[3]), Double.parseDouble(row[4])))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Letter case, accents and punctuation do not matter. */
    private static String key(String words) {
        return Normalizer.normalize(words, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "")
                .replace("bogotadc", "bogota");
    }

    /** Those that a code, a name, or a name and its department can mean. */
    static List<Municipality> find(String words) {
        String wanted = key(words);
        return ALL.stream()
                .filter(row -> wanted.equals(row.code)
                        || wanted.equals(key(row.name))
                        || wanted.equals(key(row.name + row.department)))
                .toList();
    }

    boolean isBogota() {
        return code.equals("11001");
    }

    /** Only the capitals' rows were compared with the text of the code. */
    boolean isCapital() {
        return code.endsWith("001") && !code.startsWith("25");
    }
}
