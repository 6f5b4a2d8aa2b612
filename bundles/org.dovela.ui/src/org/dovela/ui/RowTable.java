package org.dovela.ui;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dovela.model.text.Text;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A virtual table over a list, whose columns are as wide as their text. */
final class RowTable<T> {
    private static final int MEASURED_ROWS = 200;
    private static final int PADDING = 14;

    /** A column. */
    record Field<T>(Text title, boolean numeric, Function<T, String> cell) {}

    private final Table table;
    private List<Field<T>> fields = List.of();
    private List<T> rows = List.of();

    /** @param alarming the rows to print in the colour of failure */
    RowTable(Composite parent, Predicate<T> alarming, Consumer<T> onSelect) {
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> {
            T row = rows.get(event.index);
            var item = (TableItem) event.item;
            item.setText(fields.stream().map(field -> field.cell.apply(row)).toArray(String[]::new));
            item.setForeground(alarming.test(row) ? RatioBand.FAILING.colour() : null);
        });
        table.addListener(SWT.Selection, _ -> {
            if (table.getSelectionIndex() >= 0) {
                onSelect.accept(rows.get(table.getSelectionIndex()));
            }
        });
    }

    Control control() {
        return table;
    }

    /** Shows a list, unless it is the one that is shown. */
    void show(List<Field<T>> columns, List<T> content) {
        if (content == rows && !fields.isEmpty()) {
            return;
        }
        table.removeAll();
        fields = columns;
        rows = content;
        var gc = new GC(table);
        for (int index = 0; index < fields.size(); index++) {
            Field<T> field = fields.get(index);
            TableColumn column = index < table.getColumnCount()
                    ? table.getColumn(index)
                    : new TableColumn(table, field.numeric ? SWT.RIGHT : SWT.LEFT);
            column.setText(Words.of(field.title));
            int widest = rows.stream()
                    .limit(MEASURED_ROWS)
                    .map(field.cell)
                    .mapToInt(cell -> gc.stringExtent(cell).x)
                    .max()
                    .orElse(0);
            // A title is bold on GTK.
            column.setWidth(Math.max(widest, gc.stringExtent(column.getText()).x * 6 / 5) + PADDING);
        }
        gc.dispose();
        table.setItemCount(rows.size());
    }

    void select(T row) {
        for (int index = 0; index < rows.size(); index++) {
            if (rows.get(index) == row && table.getSelectionIndex() != index) {
                table.setSelection(index);
            }
        }
    }
}
