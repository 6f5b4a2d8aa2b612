package org.dovela.ui;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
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
        return new WorkbenchWindowAdvisor(window);
    }

    @Override
    public void postStartup() {
        models.forEach(model -> model.show(PlatformUI.getWorkbench().getWorkbenchWindows()[0]));
    }
}
