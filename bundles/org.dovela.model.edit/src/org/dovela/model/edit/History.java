package org.dovela.model.edit;

import org.dovela.model.Model;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;

/** The undo stack of one model. Any code that changes the model becomes one step, all or nothing. */
public final class History {
    private final Model model;
    private final BasicCommandStack stack = new BasicCommandStack();

    public History(Model model) {
        this.model = model;
        // The recorder takes an object that nothing holds for a deleted one, and adopts it.
        if (model.eResource() == null) {
            new ResourceImpl().getContents().add(model);
        }
    }

    /** Makes an edit. One that changes nothing leaves no step. */
    public void edit(Runnable changes) {
        var recorder = new ChangeRecorder(model);
        ChangeDescription made;
        try {
            changes.run();
            made = recorder.endRecording();
        } catch (RuntimeException e) {
            recorder.endRecording().apply();
            throw e;
        } finally {
            recorder.dispose();
        }
        if (!made.getObjectChanges().isEmpty()) {
            stack.execute(new Step(made));
        }
    }

    /** The stack, to undo, redo and watch. */
    public BasicCommandStack stack() {
        return stack;
    }

    /** A change that has already been made. */
    private static final class Step extends AbstractCommand {
        private final ChangeDescription change;

        Step(ChangeDescription change) {
            this.change = change;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            // It was recorded as it was made.
        }

        @Override
        public void undo() {
            change.applyAndReverse();
        }

        @Override
        public void redo() {
            change.applyAndReverse();
        }
    }
}
