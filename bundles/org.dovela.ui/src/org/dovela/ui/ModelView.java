package org.dovela.ui;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/** A view that shows the model of the editor in front. */
abstract class ModelView extends ViewPart {
    private final Runnable refresh = this::refresh;
    private final IPartListener2 editors = new IPartListener2() {
        @Override
        public void partActivated(@Nullable IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partBroughtToTop(@Nullable IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partClosed(@Nullable IWorkbenchPartReference part) {
            Display.getCurrent().asyncExec(ModelView.this::follow);
        }
    };

    private Optional<OpenModel> model = Optional.empty();
    private Optional<Content> content = Optional.empty();

    /** The widgets of a view. */
    interface Content {
        Control control();

        /** Shows a model, or nothing. It is called on every change, that of the selection included. */
        void show(Optional<OpenModel> model);
    }

    abstract Content createContent(Composite parent);

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        content = Optional.of(createContent(parent));
        getSite().getPage().addPartListener(editors);
        follow();
        refresh();
    }

    private void follow() {
        if (content.isEmpty() || content.get().control().isDisposed()) {
            return;
        }
        Optional<OpenModel> front = getSite().getPage().getActiveEditor() instanceof ModelEditor editor
                ? Optional.of(editor.model())
                : Optional.empty();
        if (!front.equals(model)) {
            model.ifPresent(old -> old.unwatch(refresh));
            model = front;
            model.ifPresent(next -> next.watch(refresh));
            refresh();
        }
    }

    private void refresh() {
        content.ifPresent(shown -> shown.show(model));
    }

    @Override
    public void setFocus() {
        content.ifPresent(shown -> shown.control().setFocus());
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(editors);
        model.ifPresent(old -> old.unwatch(refresh));
        super.dispose();
    }
}
