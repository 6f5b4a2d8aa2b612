package org.dovela.ui.widgets;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dovela.design.record.Figure;
import org.dovela.drawing.Box;
import org.dovela.drawing.Draughtsman;
import org.dovela.drawing.Equation;
import org.dovela.drawing.Picture;
import org.dovela.drawing.Typesetter;
import org.dovela.model.units.UnitSystem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Read-only text in a few styles, which can be selected and copied. */
public final class Page {
    /** How a run of words stands out. */
    public enum Style {
        PLAIN,
        STRONG,
        QUIET,
        ALARM
    }

    private final TracePainter painter;

    private final StyledText widget;
    private final StringBuilder content = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    public Page(Composite parent) {
        widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        widget.setMargins(10, 8, 10, 8);
        widget.setLineSpacing(3);
        widget.setWrapIndent(18);
        widget.setCaret(null);
        painter = new TracePainter(widget);
        widget.addPaintObjectListener(event -> {
            if (event.style.data instanceof Box box) {
                painter.paint(event.gc, box.at(event.x, event.y + event.ascent));
            }
        });
    }

    public Control control() {
        return widget;
    }

    public void clear() {
        content.setLength(0);
        styles.clear();
    }

    public void write(String words, Style style) {
        Palette palette = Palette.of(widget);
        Color colour = style == Style.QUIET
                ? palette.colour(palette.dark() ? 0xAAAAAA : 0x6A6A6A)
                : style == Style.ALARM ? palette.alarm() : null;
        int weight = style == Style.STRONG || style == Style.ALARM ? SWT.BOLD : SWT.NORMAL;
        styles.add(new StyleRange(content.length(), words.length(), colour, null, weight));
        content.append(words);
    }

    public void equation(Equation equation) {
        List<Box> boxes = new Typesetter(painter, painter.lettering()).pieces(equation, room() - 20);
        // Pango places each box by its own top, so only boxes of one height share a baseline.
        double above = boxes.stream().mapToDouble(Box::above).max().orElseThrow();
        double below = boxes.stream().mapToDouble(Box::below).max().orElseThrow();
        boxes.forEach(box -> inset(new Box(box.width(), above, below, box.traces())));
        content.append('\n');
    }

    /** A figure under its title, as wide as the page is now. */
    public void figure(Figure figure, UnitSystem units, int tallest) {
        line(Words.of(figure.title()), Style.QUIET);
        Picture picture = new Draughtsman(painter, painter.lettering().times(0.8), units, Locale.getDefault())
                .draw(figure, room(), min(max(240, 0.8 * room()), tallest));
        inset(new Box(picture.width(), picture.height(), 4, picture.at(0, -picture.height())));
        content.append('\n');
    }

    private int room() {
        return max(widget.getClientArea().width - 40, 260);
    }

    /** A box is drawn over one blank character. */
    private void inset(Box box) {
        var style = new StyleRange(content.length(), 1, null, null);
        style.metrics = new GlyphMetrics((int) ceil(box.above()), (int) ceil(box.below()), (int) ceil(box.width()));
        style.data = box;
        styles.add(style);
        content.append('\uFFFC');
    }

    public void line(String words, Style style) {
        write(words, style);
        content.append('\n');
    }

    /** Puts what was written on the screen. */
    public void show() {
        widget.setText(content.toString());
        widget.setStyleRanges(styles.stream().filter(style -> style.length > 0).toArray(StyleRange[]::new));
    }
}
