package org.dovela.ui;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** Draws a model, and runs it as soon as it is opened. */
public final class ModelEditor extends EditorPart {
    static final String ID = "org.dovela.ui.model";

    private Optional<OpenModel> model = Optional.empty();
    private Optional<Control> canvas = Optional.empty();

    OpenModel model() {
        return model.orElseThrow();
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        model = Optional.of(new OpenModel((ModelInput) input));
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        canvas = Optional.of(new ModelCanvas(parent, model()).control());
        model().watch(() -> {
            if (!model().snapshot().errors().isEmpty()) {
                getSite()
                        .getPage()
                        .bringToTop(getSite()
                                .getPage()
                                .findViewReference(MessagesView.ID)
                                .getView(true));
            }
        });
        model().run(false);
    }

    @Override
    public void setFocus() {
        canvas.ifPresent(Control::setFocus);
    }

    @Override
    public void dispose() {
        model.ifPresent(OpenModel::cancel);
        super.dispose();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        // It changes nothing, so it is never dirty.
    }

    @Override
    public void doSaveAs() {
        // Not allowed.
    }
}
