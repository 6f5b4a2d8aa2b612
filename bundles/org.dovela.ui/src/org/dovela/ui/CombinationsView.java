package org.dovela.ui;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.model.Combination;
import org.dovela.model.ModelPackage;
import org.dovela.model.edit.Fields;
import org.dovela.model.text.Labels;
import org.dovela.model.units.UnitSystem;
import org.dovela.ui.widgets.RowTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Every combination of the last run, those that a code generated included. */
public final class CombinationsView extends ModelView {
    public static final String ID = "org.dovela.ui.combinations";

    @Override
    Content createContent(Composite parent) {
        var table = new RowTable<Combination>(parent, SWT.SINGLE, _ -> false, _ -> {});
        table.unlimited();
        return new Content() {
            private List<Combination> rows = List.of();

            @Override
            public Control control() {
                return table.control();
            }

            @Override
            public void show(Optional<OpenModel> model) {
                List<Combination> next = model.flatMap(OpenModel::current).flatMap(Snapshot::results).stream()
                        .flatMap(results -> results.loadings().stream())
                        .filter(Combination.class::isInstance)
                        .map(Combination.class::cast)
                        .toList();
                if (!next.equals(rows)) {
                    rows = next;
                    var fields = new Fields(UnitSystem.SI, Locale.getDefault());
                    table.show(
                            Stream.of(
                                            ModelPackage.Literals.NAMED__NAME,
                                            ModelPackage.Literals.COMBINATION__LIMIT_STATE,
                                            ModelPackage.Literals.COMBINATION__TERMS)
                                    .map(feature -> new RowTable.Field<Combination>(
                                            Labels.of(feature), false, row -> fields.get(row, feature)))
                                    .toList(),
                            rows);
                }
            }
        };
    }
}
