package org.dovela.mechanics.bars;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.round;
import static org.dovela.mechanics.internal.Texts.text;
import static org.dovela.model.units.Measure.LENGTH;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.bars.Piece;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.sections.Bar;
import org.dovela.model.text.Text;
import org.dovela.model.units.UnitSystem;

/** The bars of one drawing as they are listed: cut to the stock, and with a mark for each size and shape. */
public final class Schedule {
    /** Room for each leg to be rounded to the centimetre. */
    private static final double SLACK = 0.03;

    /** No structure has so many in one layer, and a slip of the finger must not fill the memory. */
    private static final int MOST = 20_000;

    private record Kind(Bar size, List<Double> legs, long turn) {}

    private final Map<Kind, Piece> pieces = new LinkedHashMap<>();
    private final Map<String, Text> notes = new LinkedHashMap<>();
    private final Map<String, Text> warnings = new LinkedHashMap<>();
    private final double stock;
    private final UnitSystem units;

    /** An empty one, with the stock length and the units of a model. */
    public Schedule(Model model) {
        stock = model.getStock();
        units = UnitSystem.of(model);
    }

    /** How many spaces of at most some length there are in another. */
    public static int spaces(double length, double spacing) {
        double count = ceil(length / spacing - 1e-6);
        if (count > MOST) {
            throw new OutOfScopeException(text("bars.tooMany", MOST));
        }
        return (int) max(1, count);
    }

    double longest() {
        return stock - SLACK;
    }

    /** A length, in words. */
    public String show(double length) {
        return units.format(round(1000 * length) / 1000.0, LENGTH);
    }

    /** Says something under the drawing, once. */
    public void note(Text words) {
        notes.putIfAbsent(words.in(Locale.ENGLISH), words);
    }

    void warn(Text words) {
        warnings.putIfAbsent(words.in(Locale.ENGLISH), words);
    }

    /** Lists bars that are within the stock, and returns their mark. */
    int add(Bar size, int count, List<Figure.Point> shape, List<Double> legs) {
        List<Double> rounded = legs.stream()
                .map(leg -> round(100 * leg) / 100.0)
                .filter(leg -> leg > 0)
                .toList();
        if (rounded.stream().mapToDouble(Double::doubleValue).sum() > stock + 1e-6) {
            throw new OutOfScopeException(text("bars.tooLong", size, show(stock)));
        }
        // A bar that is turned end for end is the same bar. The distance between its ends tells a U from a Z.
        var kind = new Kind(
                size,
                rounded.toString().compareTo(rounded.reversed().toString()) <= 0 ? rounded : rounded.reversed(),
                round(20
                        * hypot(
                                shape.getLast().x() - shape.getFirst().x(),
                                shape.getLast().y() - shape.getFirst().y())));
        return pieces.merge(
                        kind,
                        new Piece(pieces.size() + 1, size, count, shape, rounded),
                        (known, _) -> new Piece(known.mark(), size, known.count() + count, known.shape(), known.legs()))
                .mark();
    }

    /** Lists bars that are within the stock, and returns their label. */
    String add(Rod rod, String spacing) {
        int mark = add(rod.size(), rod.count(), rod.path(), rod.legs());
        double length =
                rod.legs().stream().mapToDouble(leg -> round(100 * leg) / 100.0).sum();
        return "[" + mark + "] " + rod.count() + " " + rod.size() + spacing + ", L = " + show(length);
    }

    /**
     * Cuts bars into pieces that overlap.
     *
     * @param place chooses the middle of a lap between two distances along the bars
     */
    List<Rod> cut(Rod rod, double lap, double longest, DoubleBinaryOperator place) {
        List<Rod> parts = new ArrayList<>();
        Range shank = rod.shank();
        double start = 0;
        while (rod.length() - start > longest) {
            double first = max(start + 1.5 * lap + 0.3, shank.from() + lap / 2);
            double last = min(start + longest, shank.to() - 0.3) - lap / 2;
            if (last < first || parts.size() > MOST) {
                throw new OutOfScopeException(text("bars.tooLong", rod.size(), show(stock)));
            }
            double middle = place.applyAsDouble(first, last);
            parts.add(rod.between(start, middle + lap / 2));
            start = middle - lap / 2;
        }
        parts.add(rod.between(start, rod.length()));
        return parts;
    }

    /**
     * Lists bars that may be lapped anywhere, and draws them with their labels.
     *
     * @param spacing 0 for bars that are counted
     */
    public void draw(Figure figure, Rod rod, double spacing, double lap) {
        List<Rod> parts = cut(rod, lap, longest(), (_, last) -> last);
        for (Rod part : parts) {
            Figure.Point from = part.at(part.shank().from());
            Figure.Point to = part.at(part.shank().to());
            figure.add(new Figure.Curve(part.path(), Figure.Ink.BAR))
                    .add(new Figure.Label(
                            part.at(part.shank().middle()),
                            Text.plain(add(part, spacing > 0 ? " @ " + show(spacing) : "")),
                            abs(to.y() - from.y()) > 2 * abs(to.x() - from.x())));
        }
        if (parts.size() > 1) {
            note(text("bars.lap", rod.size(), show(lap)));
        }
    }

    /** Lists bars that a drawing shows from their ends, and returns their label. */
    public Text list(Rod rod, double spacing, double lap) {
        Figure unseen = Figure.drawing(Text.plain(""));
        draw(unseen, rod, spacing, lap);
        return Text.join(
                "; ",
                unseen.marks().stream()
                        .filter(Figure.Label.class::isInstance)
                        .map(mark -> ((Figure.Label) mark).words())
                        .toList());
    }

    /** The finished drawing. */
    public BarDrawing drawing(Text kind, List<? extends Named> subjects, BarDrawing.Extent extent, List<Figure> views) {
        return new BarDrawing(
                kind,
                List.copyOf(subjects),
                extent,
                views,
                List.copyOf(pieces.values()),
                List.copyOf(notes.values()),
                List.copyOf(warnings.values()));
    }
}
