package org.dovela.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.Progress;
import org.dovela.design.engine.Engine;
import org.dovela.design.view.Column;
import org.dovela.design.view.Summary;
import org.dovela.model.DistributedLoad;
import org.dovela.model.Model;
import org.dovela.model.edit.Template;
import org.dovela.model.units.UnitSystem;
import org.dovela.ui.BarsView;
import org.dovela.ui.ChecksView;
import org.dovela.ui.ModelEditor;
import org.dovela.ui.ModelInput;
import org.dovela.ui.OpenModel;
import org.dovela.ui.ProblemsView;
import org.dovela.ui.PropertiesView;
import org.dovela.ui.Recovery;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
    @AfterEach
    void closeModels() {
        Bench.act(() -> Bench.page().closeAllEditors(false));
    }

    private static ModelEditor open(ModelInput input) throws Exception {
        ModelEditor editor = Bench.ask(() -> input.show(Bench.page().getWorkbenchWindow()));
        Bench.await("the run", () -> !editor.model().isRunning());
        return editor;
    }

    private static Table table(String view, String column) throws PartInitException {
        Bench.page().showView(view);
        return Bench.visible(Table.class).stream()
                .filter(table -> Stream.of(table.getColumns())
                        .anyMatch(each -> each.getText().equals(column)))
                .findFirst()
                .orElseThrow();
    }

    private static Table checks() throws PartInitException {
        return table(ChecksView.ID, "Axial");
    }

    private static void click(Callable<Table> table, int row) throws Exception {
        Bench.ask(() -> {
            Table widget = table.call();
            widget.setSelection(row);
            widget.notifyListeners(SWT.Selection, new Event());
            return widget;
        });
    }

    private static void command(String name) throws Exception {
        Bench.ask(() -> Bench.page()
                .getWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand(name, null));
    }

    /** Types into the field of the Properties view that has a label, and presses Enter. */
    private static void type(String label, String value) throws Exception {
        Bench.ask(() -> {
            Bench.page().showView(PropertiesView.ID);
            Label name = Bench.visible(Label.class).stream()
                    .filter(each -> each.getText().equals(label))
                    .findFirst()
                    .orElseThrow();
            List<Control> siblings = List.of(name.getParent().getChildren());
            var field = (org.eclipse.swt.widgets.Text) siblings.get(siblings.indexOf(name) + 1);
            field.setText(value);
            field.notifyListeners(SWT.DefaultSelection, new Event());
            return field;
        });
    }

    private static String pages() {
        return Bench.visible(StyledText.class).stream().map(StyledText::getText).collect(Collectors.joining("\n"));
    }

    @Test
    void fromATemplateToAReopenedFile(@TempDir Path folder) throws Exception {
        ModelEditor editor = open(ModelInput.unsaved(Template.BEAM.build(1, 6, 0, 10e3), Optional.empty()));
        Model model = editor.model().model();
        var live = (DistributedLoad) model.getPatterns().getLast().getLoads().getFirst();
        Bench.act(() -> editor.model().select(List.of(live)));
        type("w (kN/m)", "2,5 tonf/m");
        type("w (kN/m)", "99");
        command("org.eclipse.ui.edit.undo");
        assertEquals(2.5 * 9806.65, live.getW(), 1e-9);
        assertEquals("out of date", Bench.ask(() -> checks().getItem(0).getText(Column.STATUS.ordinal())));

        command("org.dovela.ui.run");
        Bench.await("the run", () -> !editor.model().isRunning());
        click(WorkbenchTest::checks, 0);
        assertEquals(List.of(model.getMembers().getFirst()), editor.model().selection());
        // 5wL⁴/384EI = 24.8 mm, and 0.67 mm of shear, against L/360.
        assertTrue(Bench.ask(WorkbenchTest::pages).contains("FAIL: 25.4"), Bench.ask(WorkbenchTest::pages));

        Path file = folder.resolve("viga ñ.dovela");
        assertTrue(Bench.ask(() -> editor.isDirty() && editor.saveTo(file) && !editor.isDirty()));
        closeModels();
        assertTrue(EcoreUtil.equals(model, open(ModelInput.open(file)).model().model()));
        assertEquals("FAIL", Bench.ask(() -> checks().getItem(0).getText(Column.STATUS.ordinal())));
    }

    @Test
    void theRampShowsTheRowsOfTheCommandLineWorstFirst() throws Exception {
        Path file = Bench.ROOT.resolve("examples/ramp.dovela");
        Model model = Engine.installed().files().open(file).model();
        List<Summary> rows = Summary.of(Engine.installed().check(model, Progress.NONE));
        open(ModelInput.open(file));
        List<List<String>> shown = Bench.ask(() -> Stream.of(checks().getItems())
                .map(item -> IntStream.range(0, Column.values().length)
                        .mapToObj(item::getText)
                        .toList())
                .toList());
        assertEquals(
                rows.stream()
                        .map(row -> Stream.of(Column.values())
                                .map(column -> column.cell(row, UnitSystem.SI, Locale.ENGLISH))
                                .toList())
                        .collect(Collectors.toSet()),
                Set.copyOf(shown));
        assertEquals("F5", shown.getFirst().getFirst());
    }

    @Test
    void aProblemLeadsToItsObject(@TempDir Path folder) throws Exception {
        String beam = Files.readString(Bench.ROOT.resolve("examples/worked/floor-beam.dovela"));
        ModelEditor editor = open(
                ModelInput.open(Files.writeString(folder.resolve("loose.dovela"), beam.replace("[\"ux\", ", "["))));
        assertEquals(0, Bench.ask(() -> checks().getItemCount()));
        assertTrue(Bench.ask(() -> table(ProblemsView.ID, "Message").getItem(0).getText(1))
                .contains("free to move along X"));
        click(() -> table(ProblemsView.ID, "Message"), 0);
        assertEquals(
                List.of(editor.model().model().getJoints().getFirst()),
                editor.model().selection());
    }

    @Test
    void unsavedEditsAreKeptUntilTheModelIsClosed() throws Exception {
        open(ModelInput.unsaved(Template.PORTAL.build(), Optional.empty()));
        Callable<Long> copies = () -> Stream.of(
                        Objects.requireNonNullElse(Recovery.folder().toFile().list(), new String[0]))
                .filter(name -> name.endsWith(".dovela"))
                .count();
        Bench.await("the autosave", () -> copies.call() == 1);
        assertEquals(List.of(), Recovery.orphans());
        closeModels();
        assertEquals(0, copies.call());
    }

    @Test
    void anItemShowsItsBarsAndTheDialogWritesItsReport(@TempDir Path folder) throws Exception {
        Path file = Files.copy(Bench.ROOT.resolve("examples/worked/footing.dovela"), folder.resolve("zapata.dovela"));
        OpenModel open = open(ModelInput.open(file)).model();
        Bench.act(() -> open.select(List.of(open.model().getItems().getLast())));
        assertTrue(Bench.ask(() -> table(BarsView.ID, "Mark").getItemCount()) > 0);

        CompletableFuture<Void> dialog =
                CompletableFuture.runAsync(() -> assertDoesNotThrow(() -> command("org.dovela.ui.report")));
        Bench.await(
                "the dialog",
                () -> !Bench.inDialog(org.eclipse.swt.widgets.Text.class).isEmpty());
        Bench.act(() ->
                Bench.inDialog(org.eclipse.swt.widgets.Text.class).getFirst().setText("Torre Ñ"));
        press("OK");
        dialog.join();
        Bench.await(
                "the report",
                () -> Bench.inDialog(Button.class).stream()
                        .anyMatch(button -> button.getText().equals("Open")));
        press("OK");
        assertTrue(Files.readString(folder.resolve("zapata.pdf"), StandardCharsets.ISO_8859_1)
                .startsWith("%PDF"));
        assertEquals("Torre Ñ", open.model().getReport().getProject());
        assertFalse(open.isStale());
    }

    private static void press(String name) {
        Bench.act(() -> Bench.inDialog(Button.class).stream()
                .filter(button -> button.getText().equals(name))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event()));
    }
}
