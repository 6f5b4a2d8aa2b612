package org.dovela.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** The tree, the drawing above its tables, and the details of the selection beside them. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.dovela.ui.perspective";

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        String drawing = layout.getEditorArea();
        stack(
                layout,
                layout.createFolder("right", IPageLayout.RIGHT, 0.72f, drawing),
                PropertiesView.ID,
                WorkingView.ID,
                DiagramsView.ID);
        stack(
                layout,
                layout.createFolder("below", IPageLayout.BOTTOM, 0.66f, drawing),
                TableView.ID,
                ChecksView.ID,
                CombinationsView.ID,
                ProblemsView.ID,
                BarsView.ID);
        stack(layout, layout.createFolder("left", IPageLayout.LEFT, 0.22f, drawing), TreeView.ID);
    }

    private static void stack(IPageLayout layout, IFolderLayout folder, String... views) {
        for (String view : views) {
            folder.addView(view);
            layout.getViewLayout(view).setCloseable(false);
        }
    }

    /** Brings a view to the front of its stack, and leaves the focus where it is. */
    static void reveal(String view) {
        try {
            PlatformUI.getWorkbench()
                    .getWorkbenchWindows()[0]
                    .getActivePage()
                    .showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
