package org.dovela.ui.widgets;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.model.text.Text;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A virtual table over a list, whose columns are as wide as their text. */
public final class RowTable<T> {
    private static final int MEASURED_ROWS = 60;
    private static final int PADDING = 14;

    /** A column. */
    public record Field<T>(Text title, boolean numeric, Function<T, String> cell) {}

    private final Table table;
    private List<Field<T>> fields = List.of();
    private List<T> rows = List.of();
    private IntConsumer onTitle = _ -> {};
    private boolean faded;
    private int widest = 320;

    /** @param alarming the rows to print in the colour of failure */
    public RowTable(Composite parent, int style, Predicate<T> alarming, Consumer<List<T>> onSelect) {
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | style);
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> {
            if (event.index >= 0 && event.index < rows.size()) {
                T row = rows.get(event.index);
                var item = (TableItem) event.item;
                item.setText(fields.stream().map(field -> field.cell.apply(row)).toArray(String[]::new));
                item.setForeground(
                        faded
                                ? Palette.of(table).colour(Palette.FAINT)
                                : alarming.test(row) ? Palette.of(table).alarm() : null);
            }
        });
        table.addListener(SWT.Selection, _ -> {
            if (table.getSelectionCount() > 0) {
                onSelect.accept(selected());
            }
        });
    }

    public Table control() {
        return table;
    }

    public void onTitle(IntConsumer clicked) {
        onTitle = clicked;
    }

    /** Lets a column be as wide as its longest text. */
    public void unlimited() {
        widest = 4000;
    }

    /** Greys the rows that are shown next, as those of stale results. */
    public void fade(boolean grey) {
        faded = grey;
    }

    public List<T> selected() {
        return IntStream.of(table.getSelectionIndices())
                .filter(index -> index < rows.size())
                .sorted()
                .mapToObj(rows::get)
                .toList();
    }

    public void show(List<Field<T>> columns, List<T> content) {
        boolean sameColumns = columns.stream()
                .map(field -> Words.of(field.title))
                .toList()
                .equals(Stream.of(table.getColumns()).map(TableColumn::getText).toList());
        rows = List.of();
        if (!sameColumns) {
            table.removeAll();
            Stream.of(table.getColumns()).forEach(TableColumn::dispose);
            for (Field<T> field : columns) {
                var column = new TableColumn(table, field.numeric ? SWT.RIGHT : SWT.LEFT);
                column.setText(Words.of(field.title));
                column.addListener(SWT.Selection, _ -> onTitle.accept(table.indexOf(column)));
            }
        }
        fields = columns;
        rows = content;
        var gc = new GC(table);
        for (int index = 0; index < fields.size(); index++) {
            TableColumn column = table.getColumn(index);
            int text = rows.stream()
                    .limit(MEASURED_ROWS)
                    .map(fields.get(index).cell)
                    .mapToInt(cell -> gc.stringExtent(cell.substring(0, Math.min(600, cell.length()))).x)
                    .max()
                    .orElse(0);
            // A title is bold on GTK.
            column.setWidth(Math.max(
                    column.getWidth(),
                    Math.max(Math.min(text, widest), gc.stringExtent(column.getText()).x * 6 / 5) + PADDING));
        }
        gc.dispose();
        table.setItemCount(rows.size());
        table.clearAll();
    }

    public void select(Collection<? extends T> chosen) {
        Set<T> wanted = Collections.newSetFromMap(new IdentityHashMap<>());
        wanted.addAll(chosen);
        int[] indices = IntStream.range(0, rows.size())
                .filter(index -> wanted.contains(rows.get(index)))
                .toArray();
        if (!Arrays.equals(
                indices, IntStream.of(table.getSelectionIndices()).sorted().toArray())) {
            table.setSelection(indices);
        }
    }
}
