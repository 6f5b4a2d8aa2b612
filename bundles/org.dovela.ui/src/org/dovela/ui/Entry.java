package org.dovela.ui;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;

/** A field: a line of text, or a list where it has choices. It commits on Enter, on a choice, and on leaving. */
final class Entry {
    private final Control control;
    private final Supplier<String> reader;
    private final Consumer<String> writer;
    private String shown = "";

    Entry(Composite parent, List<String> choices, Consumer<String> commit) {
        if (choices.isEmpty()) {
            var line = new org.eclipse.swt.widgets.Text(parent, SWT.BORDER);
            control = line;
            reader = line::getText;
            writer = line::setText;
        } else {
            var list = new Combo(parent, SWT.DROP_DOWN);
            list.setItems(choices.toArray(String[]::new));
            // Scrolling past a list must not change it.
            list.addListener(SWT.MouseWheel, event -> event.doit = false);
            control = list;
            reader = list::getText;
            writer = list::setText;
        }
        GridDataFactory.fillDefaults().grab(true, false).hint(70, SWT.DEFAULT).applyTo(control);
        for (int type : new int[] {SWT.DefaultSelection, SWT.Selection, SWT.FocusOut}) {
            control.addListener(type, _ -> {
                if (!control.isDisposed() && !value().equals(shown)) {
                    shown = value();
                    commit.accept(shown);
                }
            });
        }
    }

    Control control() {
        return control;
    }

    String value() {
        return reader.get();
    }

    void show(String value) {
        shown = value;
        if (!value.equals(value())) {
            writer.accept(value);
        }
    }

    /** Takes the focus, so that typing replaces its text. */
    void start() {
        control.setFocus();
        if (control instanceof org.eclipse.swt.widgets.Text line) {
            line.selectAll();
        }
    }

    /** Commits what has been typed, as before a command that reads the model. */
    static void flush() {
        Control focus = Display.getCurrent().getFocusControl();
        if (focus instanceof org.eclipse.swt.widgets.Text || focus instanceof Combo) {
            focus.notifyListeners(SWT.DefaultSelection, new Event());
        }
    }
}
