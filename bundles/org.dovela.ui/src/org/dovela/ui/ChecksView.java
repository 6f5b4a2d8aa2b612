package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.design.record.Verdict;
import org.dovela.design.view.Column;
import org.dovela.design.view.Summary;
import org.dovela.model.units.UnitSystem;
import org.dovela.ui.widgets.Palette;
import org.dovela.ui.widgets.RowTable;
import org.dovela.ui.widgets.Widgets;
import org.dovela.ui.widgets.Words;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The table that {@code dovela check} prints, the worst first. */
public final class ChecksView extends ModelView {
    public static final String ID = "org.dovela.ui.checks";

    @Override
    Content createContent(Composite parent) {
        return new Rows(parent);
    }

    private static final class Rows implements Content {
        private final Label tally;
        private final org.eclipse.swt.widgets.Text filter;
        private final Combo verdict;
        private final RowTable<Summary> table;
        private Optional<OpenModel> shown = Optional.empty();
        private List<Object> state = List.of();

        Rows(Composite parent) {
            GridLayoutFactory.fillDefaults()
                    .numColumns(3)
                    .spacing(4, 2)
                    .extendedMargins(4, 2, 2, 0)
                    .applyTo(parent);
            tally = Form.label(parent, "");
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .align(SWT.FILL, SWT.CENTER)
                    .hint(60, SWT.DEFAULT)
                    .applyTo(tally);
            filter = Widgets.filter(parent, () -> show(shown));
            verdict = new Combo(parent, SWT.READ_ONLY);
            verdict.setItems(Stream.concat(
                            Stream.of(text("checks.all")),
                            Stream.of(Verdict.values()).map(Verdict::title))
                    .map(Words::of)
                    .toArray(String[]::new));
            verdict.select(0);
            verdict.addListener(SWT.Selection, _ -> show(shown));
            table = new RowTable<>(
                    parent,
                    SWT.SINGLE,
                    row -> row.worst().verdict() == Verdict.FAIL,
                    rows -> shown.ifPresent(open -> {
                        open.select(open.snapshot()
                                .map(run -> run.subjects(rows.getFirst()))
                                .orElse(List.of()));
                        Perspective.reveal(WorkingView.ID);
                    }));
            GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(table.control());
        }

        @Override
        public Control control() {
            return table.control();
        }

        @Override
        public void show(Optional<OpenModel> model) {
            shown = model;
            Optional<Snapshot> run = model.flatMap(OpenModel::snapshot);
            UnitSystem units = model.map(OpenModel::units).orElse(UnitSystem.SI);
            boolean stale = model.filter(OpenModel::isStale).isPresent();
            tally.setText(model.map(open -> Words.of(open.status())).orElse(""));
            tally.setForeground(
                    stale ? Palette.of(tally).alarm() : Palette.of(tally).colour(Palette.INK));
            List<Object> next = List.of(
                    System.identityHashCode(run.orElse(null)),
                    units,
                    stale,
                    filter.getText(),
                    verdict.getSelectionIndex());
            if (!next.equals(state)) {
                state = next;
                table.control().setTopIndex(0);
                String words = filter.getText().strip().toLowerCase(Locale.getDefault());
                table.fade(stale);
                table.show(
                        Stream.of(Column.values())
                                .map(column -> new RowTable.Field<Summary>(
                                        column.title(units),
                                        column.isNumeric(),
                                        row -> stale && column == Column.STATUS
                                                ? Words.of(text("checks.stale"))
                                                : column.cell(row, units, Locale.getDefault())))
                                .toList(),
                        run.stream()
                                .flatMap(last -> last.rows().stream())
                                .filter(row -> verdict.getSelectionIndex() == 0
                                        || row.worst().verdict().ordinal() + 1 == verdict.getSelectionIndex())
                                .filter(row -> (row.element() + " " + row.section())
                                        .toLowerCase(Locale.getDefault())
                                        .contains(words))
                                .toList());
            }
            table.select(model.stream()
                    .flatMap(open -> open.selection().stream().limit(1))
                    .flatMap(object -> run.flatMap(last -> last.row(object)).stream())
                    .toList());
        }
    }
}
