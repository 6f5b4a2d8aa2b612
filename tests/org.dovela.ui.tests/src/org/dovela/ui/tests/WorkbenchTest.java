package org.dovela.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.dovela.analysis.Progress;
import org.dovela.design.engine.Engine;
import org.dovela.design.view.Column;
import org.dovela.design.view.Summary;
import org.dovela.model.Model;
import org.dovela.model.units.UnitSystem;
import org.dovela.ui.ChecksView;
import org.dovela.ui.ModelInput;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
    @AfterEach
    void closeModels() {
        Bench.act(() -> Bench.page().closeAllEditors(false));
    }

    private static void open(Path file) throws Exception {
        ModelInput input = ModelInput.open(file);
        Bench.act(() -> input.show(Bench.page().getWorkbenchWindow()));
    }

    private static Table members() {
        return Bench.visible(Table.class).stream()
                .filter(table -> table.getColumnCount() == Column.values().length)
                .findFirst()
                .orElseThrow();
    }

    private static String pages() {
        return Bench.visible(StyledText.class).stream().map(StyledText::getText).collect(Collectors.joining("\n"));
    }

    @Test
    void theRampShowsTheTableOfTheCommandLine() throws Exception {
        Path file = Bench.ROOT.resolve("examples/ramp.dovela");
        Engine engine = Engine.installed();
        Model model = engine.files().open(file).model();
        List<Summary> rows =
                Summary.of(model, engine.check(model, Progress.NONE).checks());
        open(file);
        Bench.await(
                "the checks",
                () -> members().getItemCount() == model.getMembers().size());
        for (int index = 0; index < rows.size(); index++) {
            int row = index;
            for (Column column : Column.values()) {
                assertEquals(
                        column.cell(rows.get(row), UnitSystem.SI, Locale.ENGLISH),
                        Bench.ask(() -> members().getItem(row).getText(column.ordinal())));
            }
        }
        Bench.act(() -> {
            members().setSelection(3);
            members().notifyListeners(SWT.Selection, new Event());
        });
        String working = Bench.ask(WorkbenchTest::pages);
        assertTrue(working.startsWith(rows.get(3).element() + ": "), working);
        assertTrue(working.contains("φPn = 0.9·Fcr·Ag = "), working);
    }

    @Test
    void aMechanismIsExplainedAndShowsNoChecks(@TempDir Path folder) throws Exception {
        String beam = Files.readString(Bench.ROOT.resolve("examples/worked/floor-beam.dovela"));
        open(Files.writeString(folder.resolve("loose.dovela"), beam.replace("[\"ux\", ", "[")));
        Bench.await("the error", () -> pages().contains("free to move along X"));
        Bench.ask(() -> Bench.page().showView(ChecksView.ID));
        assertEquals(0, Bench.ask(() -> members().getItemCount()));
    }
}
