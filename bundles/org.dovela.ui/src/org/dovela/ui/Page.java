package org.dovela.ui;

import static java.lang.Math.clamp;

import java.util.ArrayList;
import java.util.List;
import org.dovela.design.record.Figure;
import org.dovela.design.record.Formula;
import org.dovela.model.units.UnitSystem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GlyphMetrics;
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

    private final Typesetter typesetter;

    private final StyledText widget;
    private final StringBuilder content = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    Page(Composite parent) {
        widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        widget.setMargins(10, 8, 10, 8);
        widget.setLineSpacing(3);
        widget.setWrapIndent(18);
        widget.setCaret(null);
        typesetter = new Typesetter(widget);
        widget.addPaintObjectListener(event -> {
            event.gc.setAntialias(SWT.ON);
            event.gc.setForeground(widget.getForeground());
            if (event.style.data instanceof Typesetter.Box box) {
                box.ink().draw(event.gc, event.x, event.y + event.ascent);
            }
        });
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

    /** A line of formulas that are equal to a result, and the clause that it comes from. */
    void equation(List<Formula> sides, String result, String clause) {
        List<Typesetter.Box> boxes = new ArrayList<>();
        for (Formula side : sides) {
            boxes.addAll(typesetter.pieces(side));
            boxes.add(typesetter.words(" = ", SWT.NORMAL, false));
        }
        boxes.add(typesetter.words(result, sides.size() > 1 ? SWT.BOLD : SWT.NORMAL, false));
        if (!clause.isEmpty()) {
            boxes.add(typesetter.words("   (" + clause + ")", SWT.NORMAL, true));
        }
        // Pango places each box by its own top, so only boxes of one height share a baseline.
        int above = boxes.stream().mapToInt(Typesetter.Box::above).max().orElseThrow();
        int below = boxes.stream().mapToInt(Typesetter.Box::below).max().orElseThrow();
        boxes.forEach(box -> inset(new Typesetter.Box(box.width(), above, below, box.ink())));
        content.append('\n');
    }

    /** A figure under its title, as wide as the page is now. */
    void figure(Figure figure, UnitSystem units) {
        line(Words.of(figure.title()), Style.QUIET);
        var painter = new FigurePainter(figure, units, Palette.of(widget));
        int width = clamp(widget.getClientArea().width - 40, 260, 460);
        int height = painter.height(
                width,
                typesetter.words("0", SWT.NORMAL, true).above()
                        + typesetter.words("0", SWT.NORMAL, true).below());
        inset(new Typesetter.Box(width, height, 4, (gc, x, y) -> {
            gc.setFont(typesetter.font(SWT.NORMAL, true));
            painter.paint(gc, x, y - height, width, height);
        }));
        content.append('\n');
    }

    /** A box is drawn over one blank character. */
    private void inset(Typesetter.Box box) {
        var style = new StyleRange(content.length(), 1, null, null);
        style.metrics = new GlyphMetrics(box.above(), box.below(), box.width());
        style.data = box;
        styles.add(style);
        content.append('\uFFFC');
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
