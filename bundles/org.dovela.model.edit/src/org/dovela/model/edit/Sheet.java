package org.dovela.model.edit;

import static org.dovela.model.edit.Texts.text;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.model.internal.Schema;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Some objects of one list as rows, with a column for each feature that any of them has. */
public record Sheet(Category category, List<EObject> rows, List<EStructuralFeature> columns, Fields fields) {
    /** A whole list. An empty one shows the columns of the kind that a new row would be. */
    public static Sheet of(Category category, List<EClass> kinds, Fields fields) {
        Set<EClass> present = new LinkedHashSet<>(
                category.objects().stream().map(EObject::eClass).toList());
        Map<String, EStructuralFeature> columns = new LinkedHashMap<>();
        (present.isEmpty() ? kinds.stream().limit(1) : present.stream())
                .flatMap(kind -> Fields.of(kind).stream())
                .sorted(Comparator.comparing(feature -> !feature.isRequired()))
                .forEach(feature -> columns.putIfAbsent(fields.title(feature), feature));
        return new Sheet(category, List.copyOf(category.objects()), List.copyOf(columns.values()), fields);
    }

    /** The feature of a row that a column stands for, if it has one. */
    public Optional<EStructuralFeature> feature(EObject row, int column) {
        EStructuralFeature wanted = columns.get(column);
        return Optional.ofNullable(row.eClass().getEStructuralFeature(wanted.getName()))
                .filter(own -> own == wanted || fields.title(own).equals(fields.title(wanted)));
    }

    public String cell(EObject row, int column) {
        return feature(row, column).map(feature -> fields.get(row, feature)).orElse("");
    }

    /** The rows that hold some words in any cell. */
    public Sheet filtered(String words) {
        String wanted = words.strip().toLowerCase(fields.locale());
        return wanted.isEmpty()
                ? this
                : with(rows.stream()
                        .filter(row -> IntStream.range(0, columns.size())
                                .anyMatch(column -> cell(row, column)
                                        .toLowerCase(fields.locale())
                                        .contains(wanted))));
    }

    /** Numbers sort by value, and names with their numbers in order: M2 before M10. */
    public Sheet sorted(int column, boolean descending) {
        Comparator<EObject> order = Comparator.<EObject>comparingDouble(row ->
                feature(row, column).map(row::eGet).orElse(null) instanceof Number number ? number.doubleValue() : 0);
        Map<EObject, String> keys = new HashMap<>();
        Pattern digits = Pattern.compile("\\d{1,12}");
        rows.forEach(row -> keys.put(
                row,
                digits.matcher(cell(row, column))
                        .replaceAll(found -> "0".repeat(12 - found.group().length()) + found.group())));
        order = order.thenComparing(keys::get, String.CASE_INSENSITIVE_ORDER);
        return with(rows.stream().sorted(descending ? order.reversed() : order));
    }

    private Sheet with(Stream<EObject> shown) {
        return new Sheet(category, shown.toList(), columns, fields);
    }

    /** Some rows as a spreadsheet takes them. A name that it would run as a formula gets an apostrophe. */
    public String copy(List<EObject> chosen, char decimalMark) {
        return chosen.stream()
                .map(row -> IntStream.range(0, columns.size())
                        .mapToObj(column -> {
                            String cell = cell(row, column).replaceAll("[\\t\\r\\n]", " ");
                            if (feature(row, column).flatMap(Schema::measure).isPresent()) {
                                return cell.replace('.', decimalMark);
                            }
                            return cell.matches("[-+=@'\"].*") ? "'" + cell : cell;
                        })
                        .collect(Collectors.joining("\t", "", System.lineSeparator())))
                .collect(Collectors.joining());
    }

    /** Fills cells from a spreadsheet's text, starting at one. Lines past the last row become new objects of a kind. */
    public void paste(String table, int firstRow, int firstColumn, EClass kind) {
        List<String> lines = table.replace("\uFEFF", "")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        for (int line = 0; line < lines.size(); line++) {
            String[] cells = lines.get(line).split("\t", -1);
            EObject row = firstRow + line < rows.size() ? rows.get(firstRow + line) : category.add(kind);
            for (int k = 0; k < cells.length; k++) {
                try {
                    paste(row, firstColumn + k, cells[k].startsWith("'") ? cells[k].substring(1) : cells[k]);
                } catch (EditException e) {
                    throw new EditException(text("edit.inPaste", line + 1, k + 1, e.reason()));
                }
            }
        }
    }

    private void paste(EObject row, int column, String cell) {
        Optional<EStructuralFeature> feature = column < columns.size() ? feature(row, column) : Optional.empty();
        if (feature.isPresent()) {
            fields.set(row, feature.get(), cell);
        } else if (!cell.isBlank()) {
            throw new EditException(text("edit.noColumn"));
        }
    }
}
