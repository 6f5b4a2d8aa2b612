package org.dovela.ui;

import java.util.List;
import java.util.stream.Stream;
import org.dovela.design.record.Formula;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** Lays out formulas with stacked fractions, roots, powers and subscripts. */
final class Typesetter {

    /** Draws at a place, given by its left edge and its baseline. */
    interface Ink {
        void draw(GC gc, int x, int y);
    }

    /** A part that is laid out. */
    record Box(int width, int above, int below, Ink ink) {}

    private final Control control;
    private final LocalResourceManager fonts;

    Typesetter(Control control) {
        this.control = control;
        fonts = new LocalResourceManager(JFaceResources.getResources(), control);
    }

    /** A formula in pieces, between which a line may break. */
    List<Box> pieces(Formula formula) {
        var gc = new GC(control);
        List<Box> boxes = parts(formula).map(part -> box(gc, part, false)).toList();
        gc.dispose();
        return boxes;
    }

    /** Words on the baseline of a formula, in an SWT font style. */
    Box words(String text, int style, boolean small) {
        var gc = new GC(control);
        Box box = word(gc, text, style, small);
        gc.dispose();
        return box;
    }

    private static Stream<Formula> parts(Formula formula) {
        return switch (formula) {
            case Formula.Row(List<Formula> parts) -> parts.stream().flatMap(Typesetter::parts);
            case Formula.Bracket(Formula.Row inside, boolean bars)
            when !bars ->
                Stream.of(new Formula.Literal("("), inside, new Formula.Literal(")"))
                        .flatMap(Typesetter::parts);
            default -> Stream.of(formula);
        };
    }

    private Box box(GC gc, Formula formula, boolean small) {
        return switch (formula) {
            case Formula.Literal(String text) -> word(gc, text, SWT.NORMAL, small);
            case Formula.Symbol symbol ->
                row(List.of(
                        word(gc, symbol.stem(), SWT.ITALIC, small),
                        raised(word(gc, symbol.subscript(), SWT.NORMAL, true), -3)));
            case Formula.Row(List<Formula> parts) ->
                row(parts.stream().map(part -> box(gc, part, small)).toList());
            case Formula.Fraction(Formula over, Formula under) -> fraction(box(gc, over, small), box(gc, under, small));
            case Formula.Power(Formula base, Formula exponent) -> {
                Box own = box(gc, base, small);
                yield row(List.of(own, raised(box(gc, exponent, true), own.above - 7)));
            }
            case Formula.Root(Formula of) -> root(box(gc, of, small));
            case Formula.Bracket(Formula inside, boolean bars) -> bracket(box(gc, inside, small), bars);
        };
    }

    Font font(int style, boolean small) {
        return fonts.create(FontDescriptor.createFrom(control.getFont())
                .increaseHeight(small ? -2 : 0)
                .withStyle(style));
    }

    private Box word(GC measurer, String text, int style, boolean small) {
        Font font = font(style, small);
        measurer.setFont(font);
        int ascent = measurer.getFontMetrics().getAscent();
        Point size = measurer.stringExtent(text);
        return new Box(size.x, ascent, size.y - ascent, (gc, x, y) -> {
            gc.setFont(font);
            gc.drawString(text, x, y - ascent, true);
        });
    }

    private static Box raised(Box box, int by) {
        return new Box(
                box.width, box.above + by, Math.max(0, box.below - by), (gc, x, y) -> box.ink.draw(gc, x, y - by));
    }

    private static Box row(List<Box> boxes) {
        return boxes.stream()
                .reduce((left, right) -> new Box(
                        left.width + right.width,
                        Math.max(left.above, right.above),
                        Math.max(left.below, right.below),
                        (gc, x, y) -> {
                            left.ink.draw(gc, x, y);
                            right.ink.draw(gc, x + left.width, y);
                        }))
                .orElseThrow();
    }

    private static Box fraction(Box over, Box under) {
        int width = Math.max(over.width, under.width) + 6;
        int bar = 4;
        return new Box(width, bar + 1 + over.above + over.below, under.above + under.below + 2 - bar, (gc, x, y) -> {
            over.ink.draw(gc, x + (width - over.width) / 2, y - bar - 1 - over.below);
            gc.drawLine(x + 1, y - bar, x + width - 2, y - bar);
            under.ink.draw(gc, x + (width - under.width) / 2, y - bar + 2 + under.above);
        });
    }

    private static Box root(Box of) {
        return new Box(of.width + 13, of.above + 3, of.below, (gc, x, y) -> {
            int top = y - of.above - 1;
            int foot = y + of.below - 2;
            gc.drawPolyline(new int[] {x, foot - 5, x + 2, foot - 6, x + 5, foot, x + 9, top, x + of.width + 11, top});
            of.ink.draw(gc, x + 11, y);
        });
    }

    private static Box bracket(Box inside, boolean bars) {
        int height = inside.above + inside.below;
        return new Box(inside.width + 12, inside.above, inside.below, (gc, x, y) -> {
            int top = y - inside.above;
            if (bars) {
                gc.drawLine(x + 2, top, x + 2, top + height - 1);
                gc.drawLine(x + inside.width + 9, top, x + inside.width + 9, top + height - 1);
            } else {
                gc.drawArc(x + 1, top, 10, height, 110, 140);
                gc.drawArc(x + inside.width, top, 10, height, -70, 140);
            }
            inside.ink.draw(gc, x + 6, y);
        });
    }
}
