package org.dovela.ui;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Read-only text in a few styles, which can be selected and copied. */
final class Page {
    enum Style {
        PLAIN,
        STRONG,
        QUIET,
        ALARM
    }

    private static final Color GREY = new Color(115, 115, 115);

    private final StyledText widget;
    private final StringBuilder content = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    Page(Composite parent) {
        widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        widget.setMargins(10, 8, 10, 8);
        widget.setLineSpacing(3);
        widget.setWrapIndent(18);
        widget.setCaret(null);
    }

    Control control() {
        return widget;
    }

    void clear() {
        content.setLength(0);
        styles.clear();
    }

    void write(String words, Style style) {
        Color colour = style == Style.QUIET ? GREY : style == Style.ALARM ? RatioBand.FAILING.colour() : null;
        int weight = style == Style.STRONG || style == Style.ALARM ? SWT.BOLD : SWT.NORMAL;
        styles.add(new StyleRange(content.length(), words.length(), colour, null, weight));
        content.append(words);
    }

    void line(String words, Style style) {
        write(words, style);
        content.append('\n');
    }

    /** Puts what was written on the screen. */
    void show() {
        widget.setText(content.toString());
        widget.setStyleRanges(styles.toArray(StyleRange[]::new));
    }
}
