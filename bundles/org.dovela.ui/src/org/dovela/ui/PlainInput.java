package org.dovela.ui;

import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;

/** The input of an editor that is not restored at the next start. */
abstract class PlainInput extends PlatformObject implements IEditorInput {
    IEditorPart show(IWorkbenchWindow window, String editor) {
        try {
            return window.getActivePage().openEditor(this, editor);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public String getToolTipText() {
        return getName();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return ImageDescriptor.getMissingImageDescriptor();
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }
}
