package org.dovela.ui;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.design.record.Verdict;
import org.dovela.design.view.Column;
import org.dovela.design.view.Summary;
import org.dovela.model.units.UnitSystem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The table that {@code dovela check} prints: a row for each member. */
public final class ChecksView extends ModelView {
    public static final String ID = "org.dovela.ui.checks";

    @Override
    Content createContent(Composite parent) {
        return new Members(parent);
    }

    private static final class Members implements Content {
        private final RowTable<Summary> table;
        private Optional<OpenModel> shown = Optional.empty();

        Members(Composite parent) {
            table = new RowTable<>(
                    parent,
                    row -> row.worst().verdict() == Verdict.FAIL,
                    row -> shown.ifPresent(model -> model.select(row)));
        }

        @Override
        public Control control() {
            return table.control();
        }

        @Override
        public void show(Optional<OpenModel> model) {
            shown = model;
            UnitSystem units = model.map(open -> open.snapshot().units()).orElse(UnitSystem.SI);
            table.show(
                    Stream.of(Column.values())
                            .map(column -> new RowTable.Field<Summary>(
                                    column.title(units),
                                    column.isNumeric(),
                                    row -> column.cell(row, units, Locale.getDefault())))
                            .toList(),
                    model.map(open -> open.snapshot().rows()).orElse(List.of()));
            model.flatMap(OpenModel::selected).ifPresent(table::select);
        }
    }
}
