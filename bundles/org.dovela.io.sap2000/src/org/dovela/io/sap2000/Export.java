package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.model.Combination;
import org.dovela.model.Dof;
import org.dovela.model.ForceUnit;
import org.dovela.model.LoadCase;
import org.dovela.model.Material;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.Named;
import org.dovela.model.Section;
import org.dovela.model.Surface;
import org.dovela.model.Units;
import org.dovela.model.io.foreign.Ledger;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;

/** A model as SAP2000's tables, and what they cannot hold. */
final class Export {
    static final Charset CHARSET = Charset.forName("windows-1252");

    /** SAP2000 reads no longer line. */
    private static final int WIDEST = 240;

    private static final List<String> DOFS = List.of("U1", "U2", "U3", "R1", "R2", "R3");

    final Model model;

    private final Units units;
    private final UnitSystem system;
    private final Map<String, List<Line>> tables = new TreeMap<>();
    private final Map<List<Object>, String> names = new HashMap<>();
    private final Set<List<String>> taken = new HashSet<>();
    private final Map<ENamedElement, List<String>> lost = new LinkedHashMap<>();
    private final Map<String, Problem> notes = new LinkedHashMap<>();
    private final CharsetEncoder encoder = CHARSET.newEncoder();

    /** A row as it is written. */
    final class Line {
        private final StringBuilder text = new StringBuilder();
        private int start;

        Line put(String field, Object value) {
            String word = value instanceof Boolean truth ? truth ? "Yes" : "No" : String.valueOf(value);
            String pair = "   " + field + "=" + (word.contains(" ") ? "\"" + word + "\"" : word);
            if (text.length() - start + pair.length() > WIDEST - 2) {
                text.append(" _\r\n");
                start = text.length();
                text.append("     ");
            }
            text.append(pair);
            return this;
        }

        Line put(String field, double value, Measure measure) {
            return put(field, system.plain(measure).fromSi(value));
        }

        /** Three values of one measure and three of another, in U1 to R3 or under two other names. */
        Line six(String first, String second, double[] values, Measure moving, Measure turning) {
            IntStream.range(0, 6)
                    .forEach(k -> put((k < 3 ? first : second) + (k % 3 + 1), values[k], k < 3 ? moving : turning));
            return this;
        }

        Line fixed(List<Dof> held) {
            Dof.VALUES.forEach(dof -> put(DOFS.get(dof.getValue()), held.contains(dof)));
            return this;
        }
    }

    Export(Model model) {
        this.model = model;
        units = model.getUnits() == null || model.getUnits().getForce() == ForceUnit.MEGANEWTON
                ? Ledger.units("kn", "m", "c").orElseThrow()
                : model.getUnits();
        system = new UnitSystem(units.getForce(), units.getLength(), units.getTemperature());
    }

    Export write() {
        String force = switch (units.getForce()) {
            case NEWTON -> "N";
            case KILOGRAM_FORCE -> "Kgf";
            case TONNE_FORCE -> "Tonf";
            case POUND_FORCE -> "lb";
            case KIP -> "Kip";
            default -> "KN";
        };
        row("PROGRAM CONTROL")
                .put("ProgramName", "SAP2000")
                .put("Version", "20.0.0")
                .put(
                        "CurrUnits",
                        force + ", " + units.getLength().getLiteral() + ", "
                                + units.getTemperature().getLiteral())
                .put("SteelCode", "AISC 360-10");
        new PropertyExport(this).write();
        new StructureExport(this).write();
        new CaseExport(this).write();
        model.getCuts().forEach(cut -> lose(ModelPackage.Literals.MODEL__CUTS, cut));
        model.getItems().forEach(item -> lose(ModelPackage.Literals.MODEL__ITEMS, item));
        return this;
    }

    Line row(String table) {
        var line = new Line();
        tables.computeIfAbsent(table, _ -> new ArrayList<>()).add(line);
        return line;
    }

    /** A row that starts with the name of an object, among those of the field's kind. */
    Line row(String table, String field, Named object) {
        return row(table).put(field, name(object));
    }

    String name(Named object) {
        return name(
                object instanceof Surface
                        ? "area"
                        : object instanceof LoadCase || object instanceof Combination
                                ? "case"
                                : object instanceof Section
                                        ? "section"
                                        : object instanceof Material
                                                ? "material"
                                                : object.eClass().getName(),
                object);
    }

    /** SAP2000 ignores letter case, has no way to escape a quote, and takes some words for keywords. */
    String name(String kind, Named object) {
        return names.computeIfAbsent(List.of(kind, object), _ -> {
            String own = Objects.requireNonNullElse(object.getName(), "");
            String plain = own.codePoints()
                    .mapToObj(Character::toString)
                    .map(each -> each.equals("\"")
                            ? "'"
                            : each.matches("[\\p{Cc}\\p{Z}]") ? " " : encoder.canEncode(each) ? each : "_")
                    .collect(Collectors.joining())
                    .strip();
            String free = plain;
            for (int copy = 2;
                    free.isEmpty()
                            || free.matches("(?i)none|default|zero|all")
                            || !taken.add(List.of(kind, free.toLowerCase(Locale.ROOT)));
                    copy++) {
                free = plain + "_" + copy;
            }
            if (!free.equals(own) && object.eContainer() != null) {
                note(text("export.renamed", Labels.title(object), free));
            }
            return free;
        });
    }

    /** Notes that a feature of an object is not written. */
    void lose(ENamedElement what, EObject of) {
        List<String> all = lost.computeIfAbsent(what, _ -> new ArrayList<>());
        all.add(of instanceof Named named ? named.getName() : String.valueOf(all.size() + 1));
    }

    void note(Text words) {
        notes.putIfAbsent(words.in(Locale.ENGLISH), Problem.general(words));
    }

    List<Problem> losses() {
        return Stream.concat(
                        lost.entrySet().stream()
                                .map(each -> Problem.general(
                                        text("export.lost", Labels.of(each.getKey()), Text.names(each.getValue())))),
                        notes.values().stream())
                .toList();
    }

    @Override
    public String toString() {
        var file = new StringBuilder("File written by Dovela\r\n\r\n");
        tables.keySet().stream()
                .sorted(Comparator.comparing(table -> !table.equals("PROGRAM CONTROL")))
                .forEach(table -> {
                    file.append("TABLE:  \"").append(table).append("\"\r\n");
                    tables.get(table).forEach(line -> file.append(line.text).append("\r\n"));
                    file.append("\r\n");
                });
        return file.append("END TABLE DATA\r\n").toString();
    }
}
