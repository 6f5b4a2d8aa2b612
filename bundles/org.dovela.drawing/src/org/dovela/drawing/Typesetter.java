package org.dovela.drawing;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.sin;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.design.record.Formula;

/** Lays out formulas with stacked fractions, roots, powers and subscripts. */
public record Typesetter(Ruler ruler, Lettering lettering) {
    private static final double SMALL = 0.76;

    /** An equation in pieces, between which a line may break. None that can be split is wider than the room. */
    public List<Box> pieces(Equation equation, double room) {
        List<Box> boxes = new ArrayList<>();
        for (Formula side : equation.sides()) {
            if (!boxes.isEmpty()) {
                boxes.add(word(" = ", lettering, Tone.INK));
            }
            Equation.parts(side).forEach(part -> add(part, room, boxes));
        }
        boxes.add(Box.row(List.of(
                word(" = ", lettering, Tone.INK),
                word(equation.result(), equation.isGiven() ? lettering : lettering.strong(), Tone.INK))));
        if (!equation.clause().isEmpty()) {
            boxes.add(word("   (" + equation.clause() + ")", lettering.times(0.85), Tone.QUIET));
        }
        return boxes;
    }

    private void add(Formula part, double room, List<Box> boxes) {
        Box whole = box(part, lettering);
        if (whole.width() <= room || part instanceof Formula.Literal || part instanceof Formula.Symbol) {
            boxes.add(whole);
        } else if (part instanceof Formula.Power(Formula base, Formula exponent)) {
            add(base, room, boxes);
            boxes.add(box(new Formula.Power(new Formula.Literal(""), exponent), lettering));
        } else {
            // Brackets keep a factor after a fraction out of its divisor.
            boxes.addAll(part instanceof Formula.Fraction ? List.of(word("[", lettering, Tone.INK)) : List.of());
            Equation.flattened(part).flatMap(Equation::parts).forEach(each -> add(each, room, boxes));
            boxes.addAll(part instanceof Formula.Fraction ? List.of(word("]", lettering, Tone.INK)) : List.of());
        }
    }

    /** An equation in lines of some width. Those after the first are to be indented. */
    public List<Box> lines(Equation equation, double room, double indent) {
        List<Box> lines = new ArrayList<>();
        List<Box> line = new ArrayList<>();
        List<Box> pieces = pieces(equation, room - indent - 2 * lettering.size());
        double used = 0;
        for (int k = 0; k < pieces.size(); k++) {
            // An equals sign starts the next line, with a side that would fit there whole.
            double needed = pieces.get(k).width();
            for (int next = k + 1;
                    isEquals(pieces.get(k)) && next < pieces.size() && !isEquals(pieces.get(next));
                    next++) {
                needed += next == k + 1 || needed < room ? pieces.get(next).width() : 0;
            }
            if (k > 2
                            && used
                                            + (needed <= room - indent
                                                    ? needed
                                                    : pieces.get(k).width())
                                    > room
                    || k > 0 && used + pieces.get(k).width() > room) {
                lines.add(Box.row(line));
                line.clear();
                used = indent;
            }
            line.add(pieces.get(k));
            used += pieces.get(k).width();
        }
        lines.add(Box.row(line));
        return lines;
    }

    private static boolean isEquals(Box box) {
        return !box.traces().isEmpty()
                && box.traces().getFirst() instanceof Trace.Words words
                && words.text().equals(" = ");
    }

    private Box box(Formula formula, Lettering type) {
        Lettering small = lettering.times(SMALL);
        return switch (formula) {
            case Formula.Literal(String text) -> word(text, type, Tone.INK);
            case Formula.Symbol symbol ->
                Box.row(List.of(
                        word(symbol.stem(), new Lettering(type.size(), false, true), Tone.INK),
                        word(symbol.subscript(), small, Tone.INK).raised(-0.2 * type.size())));
            case Formula.Row(List<Formula> parts) ->
                Box.row(parts.stream().map(part -> box(part, type)).toList());
            case Formula.Fraction(Formula over, Formula under) ->
                fraction(box(over, type), box(under, type), type.size());
            case Formula.Power(Formula base, Formula exponent) -> {
                Box own = box(base, type);
                Box raised = exponent instanceof Formula.Fraction
                        ? Box.row(Equation.flattened(exponent)
                                .map(part -> box(part, small))
                                .toList())
                        : box(exponent, small);
                yield Box.row(List.of(own, raised.raised(own.above() - 0.55 * type.size())));
            }
            case Formula.Root(Formula of) -> root(box(of, type), type.size());
            case Formula.Bracket(Formula inside, boolean bars) -> bracket(box(inside, type), bars, type.size());
        };
    }

    private Box word(String text, Lettering type, Tone tone) {
        double width = ruler.width(text, type);
        return new Box(
                width,
                type.above(),
                type.below(),
                text.isEmpty() ? List.of() : List.of(new Trace.Words(tone, text, type, 0, 0, width, false)));
    }

    private static Trace rule(double size, double... points) {
        return new Trace.Stroke(Tone.INK, 0.06 * size, points);
    }

    private static Box fraction(Box over, Box under, double size) {
        double width = max(over.width(), under.width()) + 0.4 * size;
        double bar = 0.3 * size;
        double gap = 0.08 * size;
        List<Trace> traces = new ArrayList<>(over.at((width - over.width()) / 2, -bar - gap - over.below()));
        traces.add(rule(size, gap, -bar, width - gap, -bar));
        traces.addAll(under.at((width - under.width()) / 2, gap - bar + under.above()));
        return new Box(
                width, bar + gap + over.above() + over.below(), under.above() + under.below() + gap - bar, traces);
    }

    private static Box root(Box of, double size) {
        double top = -of.above() - 0.05 * size;
        double foot = of.below() - 0.1 * size;
        List<Trace> traces = new ArrayList<>(List.of(rule(
                size,
                0,
                foot - 0.35 * size,
                0.15 * size,
                foot - 0.45 * size,
                0.35 * size,
                foot,
                0.65 * size,
                top,
                of.width() + 0.85 * size,
                top)));
        traces.addAll(of.at(0.75 * size, 0));
        return new Box(of.width() + 0.95 * size, of.above() + 0.2 * size, of.below(), traces);
    }

    private static Box bracket(Box inside, boolean bars, double size) {
        double side = 0.42 * size;
        double width = inside.width() + 2 * side;
        double top = 0.1 * size - inside.above();
        double height = inside.below() - top;
        List<Trace> traces = new ArrayList<>(inside.at(side, 0));
        for (int sense : new int[] {-1, 1}) {
            traces.add(rule(
                    size,
                    IntStream.rangeClosed(0, 8)
                            .boxed()
                            .flatMapToDouble(k -> DoubleStream.of(
                                    width / 2
                                            + sense * (width / 2 - side * (bars ? 0.5 : 0.85 - 0.55 * sin(PI * k / 8))),
                                    top + height * k / 8))
                            .toArray()));
        }
        return new Box(width, inside.above(), inside.below(), traces);
    }
}
