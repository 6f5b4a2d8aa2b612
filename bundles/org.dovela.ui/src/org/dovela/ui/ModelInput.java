package org.dovela.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import org.dovela.design.engine.Engine;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.validation.InvalidModelException;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;

/** A model's file, and the model as it was when the file was opened. Two inputs are equal where their files are. */
public final class ModelInput extends PlatformObject implements IEditorInput {
    private final Path file;
    private final LoadedModel loaded;

    private ModelInput(Path file, LoadedModel loaded) {
        this.file = file;
        this.loaded = loaded;
    }

    Path file() {
        return file;
    }

    LoadedModel loaded() {
        return loaded;
    }
    /** Reads a model in any installed format. */
    public static ModelInput open(Path file) throws InvalidModelException {
        return new ModelInput(
                file.toAbsolutePath().normalize(), Engine.installed().files().open(file));
    }

    /** Opens its editor, or brings that to the front. */
    public void show(IWorkbenchWindow window) {
        try {
            window.getActivePage().openEditor(this, ModelEditor.ID);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelInput input && input.file.equals(file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }

    @Override
    public String getName() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public String getToolTipText() {
        return file.toString();
    }

    @Override
    public boolean exists() {
        return Files.exists(file);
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
