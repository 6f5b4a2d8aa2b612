package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dovela.design.view.StartArguments;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.ui.widgets.Words;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench, on the model that the user named if there is one. */
public final class Application implements IApplication {
    private static final Integer BAD_INPUT = 2;

    private static boolean restarting;

    /** Closes the workbench, unless the user keeps a model open, and has the launcher start it again. */
    static void restart() {
        restarting = true;
        restarting = PlatformUI.getWorkbench().close();
    }

    @Override
    public Object start(@Nullable IApplicationContext context) {
        // Otherwise the launcher explains every status but 0 to the user.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        List<ModelInput> models = new ArrayList<>();
        for (String file : StartArguments.get()) {
            try {
                models.add(ModelInput.open(Path.of(file)));
            } catch (InvalidModelException e) {
                e.problems().forEach(problem -> System.err.println(Words.of(problem.in(file))));
                return BAD_INPUT;
            }
        }
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError | UnsatisfiedLinkError e) {
            System.err.println(Words.of(text("start.noDisplay")));
            return BAD_INPUT;
        }
        try {
            PlatformUI.createAndRunWorkbench(display, new Advisor(models));
            return restarting ? EXIT_RESTART : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
