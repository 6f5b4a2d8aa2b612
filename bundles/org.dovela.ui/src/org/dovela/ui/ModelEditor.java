package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.dovela.design.engine.Engine;
import org.dovela.model.validation.InvalidModelException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.part.EditorPart;

/** The editor of one model. It saves it, keeps a copy while it has unsaved edits, and watches its file. */
public final class ModelEditor extends EditorPart implements ISaveablePart2 {
    static final String ID = "org.dovela.ui.model";

    private static final int TICK_MILLIS = 2000;
    private static final int TICKS_PER_AUTOSAVE = 5;

    private final Recovery recovery = new Recovery();
    private Optional<OpenModel> model = Optional.empty();
    private Optional<ModelCanvas> canvas = Optional.empty();
    private boolean unsaved;
    private boolean wasRunning;
    private long modified;
    private int kept = -1;
    private int ticks;

    public OpenModel model() {
        return model.orElseThrow();
    }

    ModelCanvas canvas() {
        return canvas.orElseThrow();
    }

    ModelInput input() {
        return (ModelInput) getEditorInput();
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        model = Optional.of(new OpenModel(input().loaded()));
        unsaved = input().isUnsaved();
        modified = lastModified();
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        canvas = Optional.of(new ModelCanvas(parent, model()));
        model().watch(this::changed);
        model().run();
        tick();
    }

    private void changed() {
        firePropertyChange(IEditorPart.PROP_DIRTY);
        if (wasRunning && !model().isRunning() && getSite().getPage().getActiveEditor() == this) {
            Display.getCurrent()
                    .asyncExec(() -> Perspective.reveal(model().errors().isEmpty() ? ChecksView.ID : ProblemsView.ID));
        }
        wasRunning = model().isRunning();
    }

    private long lastModified() {
        return input().file().map(file -> file.toFile().lastModified()).orElse(0L);
    }

    private void tick() {
        if (canvas().viewport().canvas().isDisposed()) {
            return;
        }
        canvas().notice(lastModified() == modified ? Optional.empty() : Optional.of(text("file.changed")));
        if (!isDirty()) {
            recovery.discard();
            kept = -1;
        } else if (ticks++ % TICKS_PER_AUTOSAVE == 0 && kept != model().revision()) {
            kept = model().revision();
            recovery.keep(model().model(), input().file());
        }
        Display.getCurrent().timerExec(TICK_MILLIS, this::tick);
    }

    @Override
    public void setFocus() {
        canvas.ifPresent(shown -> shown.viewport().canvas().setFocus());
    }

    @Override
    public void dispose() {
        model.ifPresent(open -> {
            wasRunning = false;
            open.cancel();
        });
        recovery.discard();
        super.dispose();
    }

    @Override
    public boolean isDirty() {
        return unsaved || model().stack().isSaveNeeded();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public int promptToSaveOnClose() {
        return switch (Dialogs.ask(
                text("save.title"),
                text("save.ask", getPartName()),
                text("button.save"),
                text("button.discard"),
                text("button.cancel"))) {
            case 0 -> save() ? NO : CANCEL;
            case 1 -> NO;
            default -> CANCEL;
        };
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        if (!save() && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    /** An imported model is saved under a new name. */
    boolean save() {
        Optional<Path> own = input().file()
                .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".dovela"));
        if (own.isPresent()
                && lastModified() != modified
                && Dialogs.ask(
                                text("save.title"),
                                text("save.changed", getPartName()),
                                text("button.replace"),
                                text("button.cancel"))
                        != 0) {
            return false;
        }
        return own.or(() -> Dialogs.saveAs(input())).map(this::saveTo).orElse(false);
    }

    @Override
    public void doSaveAs() {
        Dialogs.saveAs(input()).ifPresent(this::saveTo);
    }

    /** Saves the model in a file, which becomes its own. Where that fails, the user is told. */
    public boolean saveTo(Path file) {
        try {
            Engine.installed().files().save(model().model(), file);
        } catch (InvalidModelException e) {
            Dialogs.tell(text("save.failed"), file, e);
            return false;
        }
        input().moveTo(file.toAbsolutePath().normalize());
        Settings.remember(file.toAbsolutePath().normalize());
        modified = lastModified();
        unsaved = false;
        model().stack().saveIsDone();
        recovery.discard();
        setPartName(input().getName());
        firePropertyChange(IEditorPart.PROP_DIRTY);
        return true;
    }

    /** Closes it, with the usual question, and opens its file again. */
    void reload() {
        IWorkbenchWindow window = getSite().getWorkbenchWindow();
        if (input().file().isPresent() && getSite().getPage().closeEditor(this, true)) {
            Dialogs.open(window, input().file().get());
        }
    }
}
