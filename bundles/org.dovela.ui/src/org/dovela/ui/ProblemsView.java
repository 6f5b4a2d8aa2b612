package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.model.edit.Category;
import org.dovela.model.validation.Problem;
import org.dovela.ui.widgets.RowTable;
import org.dovela.ui.widgets.Words;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The errors of the model as it is, and the warnings of its last run. A row leads to its object. */
public final class ProblemsView extends ModelView {
    public static final String ID = "org.dovela.ui.problems";

    private record Row(boolean isError, Problem problem) {}

    @Override
    Content createContent(Composite parent) {
        return new Content() {
            private Optional<OpenModel> shown = Optional.empty();
            private List<Row> rows = List.of();
            private final RowTable<Row> table = new RowTable<>(
                    parent,
                    SWT.SINGLE,
                    Row::isError,
                    chosen -> shown.ifPresent(open -> goTo(open, chosen.getFirst().problem)));

            @Override
            public Control control() {
                return table.control();
            }

            @Override
            public void show(Optional<OpenModel> model) {
                shown = model;
                List<Row> next = model.stream()
                        .flatMap(open -> Stream.concat(
                                open.errors().stream().map(error -> new Row(true, error)),
                                open.warnings().stream().map(warning -> new Row(false, warning))))
                        .toList();
                if (!next.equals(rows) || table.control().getColumnCount() == 0) {
                    rows = next;
                    table.unlimited();
                    table.show(
                            List.of(
                                    new RowTable.Field<>(
                                            text("add.kind"),
                                            false,
                                            row -> Words.of(text(row.isError ? "messages.error" : "messages.warning"))),
                                    new RowTable.Field<>(
                                            text("messages.message"), false, row -> Words.of(row.problem.message()))),
                            rows);
                }
            }
        };
    }

    private static void goTo(OpenModel open, Problem problem) {
        EObject object = problem.subject();
        EObject original =
                open.snapshot().map(run -> run.originals().get(object)).orElse(object);
        while (original != null && Category.holding(original).isEmpty()) {
            original = original.eContainer();
        }
        if (original != null) {
            open.select(List.of(original));
            Perspective.reveal(PropertiesView.ID);
        }
    }
}
