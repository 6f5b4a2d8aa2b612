package org.dovela.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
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

    /** A symbol is a letter, perhaps after φ, and its subscript. A function is told from one by its bracket. */
    private static final Pattern SYMBOL = Pattern.compile("(?<![\\p{L}\\d])(φ?\\p{L})([\\p{L}\\d]*+)(?!\\()");

    private final Font small;

    private final StyledText widget;
    private final StringBuilder content = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    Page(Composite parent) {
        widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        widget.setMargins(10, 8, 10, 8);
        widget.setLineSpacing(3);
        widget.setWrapIndent(18);
        widget.setCaret(null);
        small = FontDescriptor.createFrom(widget.getFont()).increaseHeight(-2).createFont(widget.getDisplay());
        widget.addListener(SWT.Dispose, _ -> small.dispose());
    }

    Control control() {
        return widget;
    }

    void clear() {
        content.setLength(0);
        styles.clear();
    }

    void write(String words, Style style) {
        Palette palette = Palette.of(widget);
        Color colour = style == Style.QUIET
                ? palette.colour(palette.dark() ? 0xAAAAAA : 0x6A6A6A)
                : style == Style.ALARM ? palette.alarm() : null;
        int weight = style == Style.STRONG || style == Style.ALARM ? SWT.BOLD : SWT.NORMAL;
        styles.add(new StyleRange(content.length(), words.length(), colour, null, weight));
        content.append(words);
    }

    /** Writes a formula with its symbols in italics and their subscripts lowered. */
    void formula(String formula) {
        SYMBOL.matcher(formula).results().forEach(symbol -> {
            styles.add(new StyleRange(
                    content.length() + symbol.start(1), symbol.group(1).length(), null, null, SWT.ITALIC));
            var subscript = new StyleRange(
                    content.length() + symbol.start(2), symbol.group(2).length(), null, null);
            subscript.font = small;
            subscript.rise = -3;
            styles.add(subscript);
        });
        content.append(formula);
    }

    void line(String words, Style style) {
        write(words, style);
        content.append('\n');
    }

    /** Puts what was written on the screen. */
    void show() {
        widget.setText(content.toString());
        widget.setStyleRanges(styles.stream().filter(style -> style.length > 0).toArray(StyleRange[]::new));
    }
}
