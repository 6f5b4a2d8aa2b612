package org.dovela.ui;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The model above its table of checks, and the working beside both. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.dovela.ui.perspective";

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        layout.addView(WorkingView.ID, IPageLayout.RIGHT, 0.66f, layout.getEditorArea());
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.56f, layout.getEditorArea());
        below.addView(ChecksView.ID);
        below.addView(MessagesView.ID);
        for (String view : List.of(WorkingView.ID, ChecksView.ID, MessagesView.ID)) {
            layout.getViewLayout(view).setCloseable(false);
        }
    }
}
