package org.dovela.ui;

import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.ui.Texts.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.bars.Piece;
import org.dovela.design.record.Verdict;
import org.dovela.model.Named;
import org.dovela.model.text.Numbers;
import org.dovela.model.text.Text;
import org.dovela.model.units.UnitSystem;
import org.dovela.ui.widgets.Page;
import org.dovela.ui.widgets.RowTable;
import org.dovela.ui.widgets.Words;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The bar layout of the selected member or item, with its schedule. */
public final class BarsView extends ModelView {
    public static final String ID = "org.dovela.ui.bars";

    @Override
    Content createContent(Composite parent) {
        return new Board(new SashForm(parent, SWT.HORIZONTAL));
    }

    private static final class Board implements Content {
        private final Page page;
        private final RowTable<Piece> schedule;
        private Optional<OpenModel> model = Optional.empty();
        private List<Object> state = List.of();

        Board(SashForm sash) {
            page = new Page(sash);
            schedule = new RowTable<>(sash, SWT.SINGLE, _ -> false, _ -> {});
            sash.setWeights(2, 1);
            page.control().addListener(SWT.Resize, _ -> show(model));
        }

        @Override
        public Control control() {
            return page.control();
        }

        @Override
        public void show(Optional<OpenModel> open) {
            model = open;
            Optional<Snapshot> run = open.flatMap(OpenModel::current);
            Optional<EObject> chosen =
                    open.flatMap(own -> own.selection().stream().findFirst());
            UnitSystem units = open.map(OpenModel::units).orElse(UnitSystem.SI);
            List<Object> next = List.of(
                    System.identityHashCode(run.orElse(null)),
                    chosen,
                    units,
                    page.control().getSize().x / 40);
            if (next.equals(state)) {
                return;
            }
            state = next;
            List<BarDrawing> drawings =
                    run.flatMap(last -> chosen.map(last::drawings)).orElse(List.of());
            page.clear();
            if (drawings.isEmpty()) {
                page.line(
                        Words.of(
                                open.filter(OpenModel::isStale).isPresent() ? text("status.stale") : text("bars.none")),
                        Page.Style.QUIET);
            } else if (run.flatMap(last -> chosen.flatMap(last::row))
                    .filter(row -> row.worst().verdict() != Verdict.PASS)
                    .isPresent()) {
                page.line(Words.of(text("bars.notPassed")), Page.Style.ALARM);
            }
            drawings.forEach(drawing -> write(drawing, units));
            page.show();
            schedule.show(
                    List.of(
                            new RowTable.Field<>(text("bars.mark"), true, piece -> String.valueOf(piece.mark())),
                            new RowTable.Field<>(text("bars.bars"), false, piece -> piece.count() + " " + piece.size()),
                            new RowTable.Field<>(
                                    text("bars.length"), true, piece -> units.format(piece.length(), LENGTH)),
                            new RowTable.Field<>(Text.plain("kg"), true, piece -> Numbers.fixed(piece.mass(), 1)),
                            new RowTable.Field<>(
                                    text("bars.legs"),
                                    false,
                                    piece -> piece.legs().stream()
                                            .map(leg -> Numbers.significant(
                                                    units.display(LENGTH).fromSi(leg)))
                                            .collect(Collectors.joining(" + ")))),
                    drawings.stream()
                            .flatMap(drawing -> drawing.pieces().stream())
                            .toList());
        }

        private void write(BarDrawing drawing, UnitSystem units) {
            page.line(
                    Words.of(drawing.kind()) + " "
                            + Words.of(Text.names(drawing.subjects().stream()
                                    .map(Named::getName)
                                    .toList())),
                    Page.Style.STRONG);
            drawing.warnings().forEach(warning -> page.line(Words.of(warning), Page.Style.ALARM));
            drawing.views().forEach(view -> page.figure(view, units, view.isLabelled() ? 640 : 200));
            drawing.notes().forEach(note -> page.line(Words.of(note), Page.Style.QUIET));
        }
    }
}
