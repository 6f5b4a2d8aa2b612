package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dovela.design.engine.Engine;
import org.dovela.model.Model;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.ui.widgets.Words;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchWindow;

/** A model to open, and where it came from. Two inputs are equal where their files are. */
public final class ModelInput extends PlainInput {
    private final LoadedModel loaded;
    private final boolean unsaved;
    private Optional<Path> file;

    private ModelInput(Optional<Path> file, LoadedModel loaded, boolean unsaved) {
        this.file = file;
        this.loaded = loaded;
        this.unsaved = unsaved;
    }

    /** Reads a model in any installed format. It may be unfinished. */
    public static ModelInput open(Path file) throws InvalidModelException {
        return new ModelInput(
                Optional.of(file.toAbsolutePath().normalize()),
                Engine.installed().files().read(file),
                false);
    }

    /** A model that is not yet in its file, or has none. */
    public static ModelInput unsaved(Model model, Optional<Path> file) {
        return new ModelInput(file, new LoadedModel(model, Map.of(), List.of()), true);
    }

    Optional<Path> file() {
        return file;
    }

    void moveTo(Path saved) {
        file = Optional.of(saved);
    }

    LoadedModel loaded() {
        return loaded;
    }

    boolean isUnsaved() {
        return unsaved;
    }

    /** Opens its editor, or brings that to the front. */
    public ModelEditor show(IWorkbenchWindow window) {
        file.ifPresent(Settings::remember);
        return (ModelEditor) show(window, ModelEditor.ID);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || other instanceof ModelInput input && file.isPresent() && input.file.equals(file);
    }

    @Override
    public int hashCode() {
        return 0;
    }

    @Override
    public String getName() {
        return file.map(path -> String.valueOf(path.getFileName())).orElse(Words.of(text("file.untitled")));
    }

    @Override
    public String getToolTipText() {
        return file.map(Path::toString).orElse(getName());
    }
}
