package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dovela.design.record.Check;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Line;
import org.dovela.design.record.Verdict;
import org.dovela.design.view.CheckWords;
import org.dovela.design.view.Column;
import org.dovela.design.view.Summary;
import org.dovela.drawing.Equation;
import org.dovela.model.text.Numbers;
import org.dovela.model.text.Text;
import org.dovela.model.units.UnitSystem;
import org.dovela.ui.widgets.Page;
import org.dovela.ui.widgets.Page.Style;
import org.dovela.ui.widgets.RowTable;
import org.dovela.ui.widgets.Words;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The checks of the selected member, and the working of the one that is selected among them. */
public final class WorkingView extends ModelView {
    public static final String ID = "org.dovela.ui.working";

    @Override
    Content createContent(Composite parent) {
        return new Sheet(new SashForm(parent, SWT.VERTICAL));
    }

    private static final class Sheet implements Content {
        private static final List<RowTable.Field<Check>> FIELDS = List.of(
                new RowTable.Field<>(
                        text("working.check"),
                        false,
                        check -> Words.of(check.topic().title())),
                new RowTable.Field<>(text("working.clause"), false, Check::clause),
                new RowTable.Field<>(
                        Column.RATIO.title(UnitSystem.SI),
                        true,
                        check -> check.rated()
                                .map(rated -> Numbers.fixed(rated.ratio(), 3))
                                .orElse("-")),
                new RowTable.Field<>(
                        Column.STATUS.title(UnitSystem.SI),
                        false,
                        check -> Words.of(check.verdict().title())));

        private final RowTable<Check> checks;
        private final Page page;
        private UnitSystem units = UnitSystem.SI;
        private Optional<Summary> shown = Optional.empty();

        Sheet(SashForm sash) {
            checks = new RowTable<>(
                    sash, SWT.SINGLE, check -> check.verdict() == Verdict.FAIL, chosen -> write(chosen.getFirst()));
            page = new Page(sash);
            sash.setWeights(3, 7);
        }

        @Override
        public Control control() {
            return checks.control();
        }

        @Override
        public void show(Optional<OpenModel> model) {
            Optional<Summary> row = model.flatMap(open -> open.selection().stream()
                    .findFirst()
                    .flatMap(object -> open.current().flatMap(run -> run.row(object))));
            UnitSystem wanted = model.map(OpenModel::units).orElse(UnitSystem.SI);
            if (row.isPresent() && row.get() == shown.orElse(null) && wanted == units) {
                return;
            }
            shown = row;
            units = wanted;
            checks.show(FIELDS, row.map(Summary::checks).orElse(List.of()));
            if (row.isPresent()) {
                checks.select(List.of(row.get().worst()));
                write(row.get().worst());
            } else {
                page.clear();
                page.line(
                        Words.of(text(model.filter(OpenModel::isStale).isPresent() ? "status.stale" : "working.none")),
                        Style.QUIET);
                page.show();
            }
        }

        private void write(Check check) {
            page.clear();
            page.line(check.element() + ": " + Words.of(CheckWords.title(check)), Style.STRONG);
            page.write(
                    Words.of(check.verdict().title()) + ": ",
                    check.verdict() == Verdict.PASS ? Style.STRONG : Style.ALARM);
            page.line(Words.of(CheckWords.outcome(check, units)), Style.PLAIN);
            for (Line line : check.working()) {
                switch (line) {
                    case Line.Heading(Text title) -> page.line("\n" + Words.of(title), Style.STRONG);
                    case Line.Note(Text words) -> page.line(Words.of(words), Style.QUIET);
                    case Line.Step step -> page.equation(Equation.of(step, units));
                    case Line.Illustration(Supplier<Figure> figure) -> page.figure(figure.get(), units, 340);
                }
            }
            page.show();
        }
    }
}
