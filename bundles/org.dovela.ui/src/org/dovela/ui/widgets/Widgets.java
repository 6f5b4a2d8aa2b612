package org.dovela.ui.widgets;

import static org.dovela.ui.Texts.text;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** Small widgets that several views share. */
public final class Widgets {
    private Widgets() {}

    /** A box for the words that rows must hold. */
    public static org.eclipse.swt.widgets.Text filter(Composite parent, Runnable onChange) {
        var filter = new org.eclipse.swt.widgets.Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage(Words.of(text("table.filter")));
        filter.addListener(SWT.Modify, _ -> onChange.run());
        GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(filter);
        return filter;
    }
}
