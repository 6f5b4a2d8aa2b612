package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.design.engine.Engine;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sets up the workbench's window, and opens the first models in it. */
public class Advisor extends WorkbenchAdvisor {
    private final List<ModelInput> models;

    public Advisor(List<ModelInput> models) {
        this.models = List.copyOf(models);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    @NonNullByDefault({})
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(Math.min(1600, screen.width), Math.min(1000, screen.height)));
        window.setTitle("Dovela");
        window.setShowPerspectiveBar(false);
        window.setShowProgressIndicator(true);
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public boolean preWindowShellClose() {
                return closeModels();
            }
        };
    }

    @Override
    public void postStartup() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        if (models.isEmpty()) {
            WelcomePage.show(window);
        }
        Display.getCurrent().asyncExec(() -> {
            Recovery.orphans().forEach(copy -> recover(window, copy));
            models.forEach(model -> RedrawBenchmark.runIfAsked(model.show(window)));
        });
    }

    private static void recover(IWorkbenchWindow window, Path copy) {
        Optional<Path> file = Recovery.fileOf(copy);
        Text name = file.map(path -> Text.plain(path.toString())).orElse(text("file.untitled"));
        int answer = Dialogs.ask(
                text("recovery.title"),
                text("recovery.ask", name),
                text("button.recover"),
                text("button.discard"),
                text("button.later"));
        try {
            if (answer == 0) {
                ModelInput.unsaved(Engine.installed().files().read(copy).model(), file)
                        .show(window);
            }
            if (answer == 0 || answer == 1) {
                Recovery.delete(copy);
            }
        } catch (InvalidModelException e) {
            Dialogs.tell(text("open.failed"), copy, e);
        }
    }

    /** One at a time, so that each asks its own question. */
    private static boolean closeModels() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .map(IWorkbenchWindow::getActivePage)
                .filter(Objects::nonNull)
                .allMatch(page -> Stream.of(page.getDirtyEditors()).allMatch(editor -> page.closeEditor(editor, true)));
    }

    @Override
    public boolean preShutdown() {
        return closeModels();
    }
}
