package org.dovela.model.sections;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dovela.model.CatalogueSection;
import org.dovela.model.sections.Shape.Flange;
import org.dovela.model.units.Unit;

/** The rolled shapes and tubes that Dovela ships, with their published properties. */
public final class Catalogue {
    private static final Pattern SERIES_LAST = Pattern.compile("HE(\\d+)([ABM])");

    private static final Map<String, String> ROWS = load();

    private Catalogue() {}

    /** The designation that a catalogue section asks for. */
    public static String designation(CatalogueSection section) {
        return section.getShape() == null ? section.getName() : section.getShape();
    }

    /** Every designation, in catalogue order. */
    public static List<String> designations() {
        return ROWS.values().stream().map(Catalogue::designation).toList();
    }

    /** A shape by its designation, in any letter case and with or without spaces. HE160A is HEA160. */
    public static Optional<CrossSection> find(String designation) {
        String key = designation.replace(" ", "").replace('×', 'X').toUpperCase(Locale.ROOT);
        return Optional.ofNullable(ROWS.get(SERIES_LAST.matcher(key).replaceAll("HE$2$1")))
                .map(row -> parse(row.split(",")));
    }

    private static String designation(String row) {
        return row.substring(0, row.indexOf(','));
    }

    private static CrossSection parse(String[] row) {
        double unit = Unit.of(row[2]).toSi(1);
        int[] powers = {1, 1, 1, 1, 1, 2, 4, 4, 4, 4, 3, 3, 3, 3, 6};
        double[] v = new double[powers.length];
        Arrays.setAll(v, i -> Double.parseDouble(row[3 + i]) * Math.pow(unit, powers[i]));
        var flange = new Flange(v[1], v[2]);
        Shape shape = switch (row[1]) {
            case "I" -> new Shape.WideFlange(v[0], flange, flange, v[3], v[4], true);
            case "channel" -> new Shape.Channel(v[0], flange, v[3]);
            case "tee" -> new Shape.Tee(v[0], flange, v[3]);
            case "angle" -> new Shape.Angle(v[0], v[1], v[2]);
            case "tube" -> new Shape.Tube(v[0], v[1], v[2], v[3], 0, true);
            case "pipe" -> new Shape.Pipe(v[0], v[2], true);
            default -> throw new IllegalStateException("Unknown shape in the catalogue: " + row[1]);
        };
        SectionProperties computed = SectionProperties.of(shape);
        return new CrossSection(
                shape,
                new SectionProperties(
                        v[5],
                        computed.shearArea2(),
                        computed.shearArea3(),
                        v[6],
                        v[7],
                        v[8],
                        v[9],
                        v[10],
                        v[11],
                        v[12],
                        v[13],
                        v[14]));
    }

    private static Map<String, String> load() {
        try (InputStream stream = Catalogue.class.getResourceAsStream("catalogue.csv")) {
            Map<String, String> rows = new LinkedHashMap<>();
            new String(Objects.requireNonNull(stream).readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(row -> !row.startsWith("#"))
                    .forEach(row -> rows.put(designation(row).toUpperCase(Locale.ROOT), row));
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
