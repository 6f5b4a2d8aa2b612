package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dovela.design.engine.Engine;
import org.dovela.model.Model;
import org.dovela.model.edit.Quantities;
import org.dovela.model.edit.References;
import org.dovela.model.edit.Sheet;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.dovela.ui.widgets.RowTable;
import org.dovela.ui.widgets.Widgets;
import org.dovela.ui.widgets.Words;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** One list of the model as a table that sorts, filters, is edited in place, and trades cells with a spreadsheet. */
public final class TableView extends ModelView {
    public static final String ID = "org.dovela.ui.table";

    @Override
    Content createContent(Composite parent) {
        return new Grid(parent);
    }

    private static final class Grid implements Content {
        private final Label title;
        private final org.eclipse.swt.widgets.Text filter;
        private final RowTable<EObject> table;
        private final TableEditor editor;
        private Optional<OpenModel> shown = Optional.empty();
        private Optional<Sheet> sheet = Optional.empty();
        private List<Object> state = List.of();
        private int sortColumn = -1;
        private boolean descending;
        /** 1 where a first column gives each row's kind. */
        private int offset;

        private int column;

        Grid(Composite parent) {
            GridLayoutFactory.fillDefaults()
                    .numColumns(6)
                    .spacing(4, 2)
                    .extendedMargins(4, 2, 2, 0)
                    .applyTo(parent);
            title = Form.label(parent, "");
            title.setFont(JFaceResources.getBannerFont());
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .align(SWT.FILL, SWT.CENTER)
                    .hint(60, SWT.DEFAULT)
                    .applyTo(title);
            filter = Widgets.filter(parent, () -> show(shown));
            button(parent, "table.add", open -> Edits.add(open, open.category()));
            button(parent, "table.delete", this::delete);
            button(parent, "table.copy", _ -> copy());
            button(parent, "table.paste", this::paste);
            table = new RowTable<>(parent, SWT.MULTI, _ -> false, rows -> shown.ifPresent(open -> open.select(rows)));
            Table widget = table.control();
            widget.setLinesVisible(true);
            GridDataFactory.fillDefaults().span(6, 1).grab(true, true).applyTo(widget);
            editor = new TableEditor(widget);
            editor.grabHorizontal = true;
            table.onTitle(clicked -> {
                descending = clicked - offset == sortColumn && !descending;
                sortColumn = clicked - offset;
                show(shown);
            });
            widget.addListener(SWT.MouseDown, this::point);
            widget.addListener(SWT.MouseDoubleClick, _ -> shown.ifPresent(this::editCell));
            widget.addListener(SWT.KeyDown, event -> shown.ifPresent(open -> key(open, event)));
        }

        private void button(Composite parent, String key, Consumer<OpenModel> action) {
            var button = new Button(parent, SWT.PUSH);
            button.setText(Words.of(text(key)));
            button.setToolTipText(Words.of(text(key + ".tip")));
            button.addListener(SWT.Selection, _ -> shown.ifPresent(action));
        }

        private void point(Event event) {
            TableItem item = table.control().getItem(new Point(event.x, event.y));
            if (item != null) {
                column = IntStream.range(offset, table.control().getColumnCount())
                                .filter(index -> item.getBounds(index).x <= event.x)
                                .max()
                                .orElse(offset)
                        - offset;
            }
        }

        private void key(OpenModel open, Event event) {
            if (event.keyCode == SWT.DEL) {
                delete(open);
            } else if (event.keyCode == SWT.F2) {
                editCell(open);
            } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copy();
            } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'v') {
                paste(open);
            }
        }

        private void delete(OpenModel open) {
            List<EObject> rows = table.selected();
            open.edit(() -> References.delete(open.model(), rows));
        }

        private void editCell(OpenModel open) {
            List<EObject> rows = table.selected();
            sheet.filter(cells -> !rows.isEmpty() && column < cells.columns().size())
                    .flatMap(cells -> cells.feature(rows.getFirst(), column))
                    .ifPresent(feature -> {
                        var entry = new Entry(
                                table.control(),
                                open.fields().choices(rows.getFirst(), feature),
                                value -> open.edit(() -> open.fields().set(rows.getFirst(), feature, value)));
                        Control control = entry.control();
                        String old = open.fields().get(rows.getFirst(), feature);
                        entry.show(old);
                        Listener close = _ -> control.getDisplay().asyncExec(control::dispose);
                        control.addListener(SWT.FocusOut, close);
                        control.addListener(SWT.DefaultSelection, close);
                        control.addListener(SWT.Traverse, event -> {
                            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                                entry.show(old);
                                close.handleEvent(event);
                            }
                        });
                        editor.minimumWidth = 110;
                        editor.minimumHeight = control.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
                        editor.setEditor(control, table.control().getSelection()[0], column + offset);
                        entry.start();
                    });
        }

        private void copy() {
            sheet.map(cells -> cells.copy(
                            table.selected().isEmpty() ? cells.rows() : table.selected(), Quantities.decimalMark()))
                    .filter(cells -> !cells.isEmpty())
                    .ifPresent(cells -> {
                        var clipboard = new Clipboard(title.getDisplay());
                        clipboard.setContents(new Object[] {cells}, new Transfer[] {TextTransfer.getInstance()});
                        clipboard.dispose();
                    });
        }

        private void paste(OpenModel open) {
            var clipboard = new Clipboard(title.getDisplay());
            Object contents = clipboard.getContents(TextTransfer.getInstance());
            clipboard.dispose();
            if (contents instanceof String cells && sheet.isPresent()) {
                Sheet into = sheet.get();
                List<EObject> chosen = table.selected();
                EClass kind = into.rows().isEmpty()
                        ? into.category()
                                .kinds(Engine.installed().codePackages())
                                .getFirst()
                        : into.rows().getLast().eClass();
                open.edit(() -> into.paste(
                        cells,
                        chosen.isEmpty() ? into.rows().size() : into.rows().indexOf(chosen.getFirst()),
                        chosen.isEmpty() ? 0 : column,
                        kind));
            }
        }

        @Override
        public Control control() {
            return table.control();
        }

        @Override
        public void show(Optional<OpenModel> model) {
            shown = model;
            if (!model.map(OpenModel::category).equals(sheet.map(Sheet::category))) {
                sortColumn = -1;
                column = 0;
            }
            List<Object> next = model.map(open ->
                            List.<Object>of(open.category(), open.revision(), filter.getText(), sortColumn, descending))
                    .orElse(List.of());
            if (!next.equals(state)) {
                state = next;
                sheet = model.map(this::sheet);
                title.setText(sheet.map(cells -> (cells.category().owner() instanceof Model
                                        ? ""
                                        : Words.of(Labels.name(cells.category().owner())) + ": ")
                                + Words.of(cells.category().title()))
                        .orElse("")
                        .replace("&", "&&"));
                table.show(
                        sheet.map(this::columns).orElse(List.of()),
                        sheet.map(Sheet::rows).orElse(List.of()));
                boolean sorted =
                        sortColumn >= 0 && sortColumn + offset < table.control().getColumnCount();
                table.control().setSortColumn(sorted ? table.control().getColumn(sortColumn + offset) : null);
                table.control().setSortDirection(descending ? SWT.DOWN : SWT.UP);
            }
            model.ifPresent(open -> table.select(open.selection()));
        }

        private Sheet sheet(OpenModel open) {
            Sheet cells = Sheet.of(
                            open.category(),
                            open.category().kinds(Engine.installed().codePackages()),
                            open.fields())
                    .filtered(filter.getText());
            offset = open.category().feature().getEReferenceType().isAbstract() ? 1 : 0;
            return sortColumn >= 0 && sortColumn < cells.columns().size()
                    ? cells.sorted(sortColumn, descending)
                    : cells;
        }

        private List<RowTable.Field<EObject>> columns(Sheet cells) {
            List<RowTable.Field<EObject>> columns = new ArrayList<>();
            if (offset == 1) {
                columns.add(new RowTable.Field<>(text("add.kind"), false, row -> Words.of(Labels.of(row.eClass()))));
            }
            for (int index = 0; index < cells.columns().size(); index++) {
                int own = index;
                EStructuralFeature feature = cells.columns().get(index);
                columns.add(new RowTable.Field<>(
                        Text.plain(cells.fields().title(feature)),
                        feature.getEType().getInstanceClass() == double.class,
                        row -> cells.cell(row, own)));
            }
            return columns;
        }
    }
}
