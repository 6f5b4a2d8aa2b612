package org.dovela.mechanics;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.min;
import static java.lang.Math.sin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dovela.design.record.Figure;
import org.dovela.model.BeamBars;
import org.dovela.model.ColumnBars;
import org.dovela.model.Reinforcement;
import org.dovela.model.derived.Bars;
import org.dovela.model.sections.Bar;
import org.dovela.model.sections.Shape;

/** Where the bars of a member's reinforcement lie in its section. */
public final class BarLayout {
    private BarLayout() {}

    /** The rectangle that a beam is designed as: its section, or the web of a tee. */
    public static Optional<Shape.Rectangle> web(Shape shape) {
        return switch (shape) {
            case Shape.Rectangle rectangle -> Optional.of(rectangle);
            case Shape.Tee tee -> Optional.of(new Shape.Rectangle(tee.depth(), tee.web()));
            default -> Optional.empty();
        };
    }

    /** From a face to the inside of the ties. */
    public static double edge(Reinforcement bars) {
        return bars.getCover() + bars.getTies().getBar().diameter();
    }

    /** The section of a column, or of a beam at midspan. It is empty where such bars cannot lie in such a shape. */
    public static Optional<ConcreteSection> of(Shape shape, Reinforcement bars) {
        double edge = edge(bars);
        if (bars instanceof BeamBars beam) {
            return web(shape)
                    .map(web -> BarLayers.of(web.width(), edge, List.of(beam.getBottom()))
                            .under(
                                    BarLayers.of(web.width(), edge, List.of(beam.getTop())),
                                    web.width(),
                                    web.depth(),
                                    edge,
                                    Optional.ofNullable(beam.getSides())));
        }
        ColumnBars column = (ColumnBars) bars;
        Bar size = column.getBars().getBar();
        int count = column.getBars().getCount();
        double inset = edge + size.diameter() / 2;
        if (shape instanceof Shape.Circle(double diameter) && diameter > 2 * inset) {
            double radius = diameter / 2 - inset;
            return Optional.of(ConcreteSection.circle(
                    diameter,
                    IntStream.range(0, count)
                            .mapToObj(k -> new ConcreteSection.Rebar(
                                    radius * sin(2 * PI * k / count), radius * cos(2 * PI * k / count), size))
                            .toList()));
        }
        if (!(shape instanceof Shape.Rectangle box)
                || count % 2 != 0
                || count < 4
                || along3(box, column) < 2
                || min(box.depth(), box.width()) <= 2 * inset) {
            return Optional.empty();
        }
        int rows = along2(box, column);
        int columns = along3(box, column);
        List<ConcreteSection.Rebar> placed = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            for (int k = 0; k < columns; k += row == 0 || row == rows - 1 ? 1 : columns - 1) {
                placed.add(new ConcreteSection.Rebar(
                        (box.width() - 2 * inset) * (k / (columns - 1.0) - 0.5),
                        (box.depth() - 2 * inset) * (row / (rows - 1.0) - 0.5),
                        size));
            }
        }
        return Optional.of(ConcreteSection.rectangle(box.width(), box.depth(), List.copyOf(placed)));
    }

    /** The bars on each face that is parallel to axis 2. */
    public static int along2(Shape.Rectangle box, ColumnBars bars) {
        return Bars.along2(box.depth(), box.width(), bars);
    }

    /** The bars on each face that is parallel to axis 3. */
    public static int along3(Shape.Rectangle box, ColumnBars bars) {
        return bars.getBars().getCount() / 2 + 2 - along2(box, bars);
    }

    /** A section with its ties. Those of a column show every leg. */
    public static Figure figure(ConcreteSection section, Shape shape, Reinforcement bars) {
        double inset = bars.getCover() + bars.getTies().getBar().diameter() / 2;
        double x = section.reach(PI / 2) - inset;
        double y = section.reach(0) - inset;
        if (shape instanceof Shape.Circle circle) {
            // The polygon of the same area is a little wider than the circle.
            double r = circle.diameter() / 2;
            return section.undimensioned()
                    .dimension(-r, -r, r, -r)
                    .line(
                            Figure.Ink.STEEL,
                            IntStream.range(0, 2 * 49)
                                    .mapToDouble(k -> y * (k % 2 == 0 ? cos(k * PI / 48) : sin((k - 1) * PI / 48)))
                                    .toArray());
        }
        Figure figure = section.figure();
        int upright = bars instanceof ColumnBars column ? column.getLegs2() : ((BeamBars) bars).getLegs();
        int level = bars instanceof ColumnBars column ? column.getLegs3() : 2;
        IntStream.range(1, upright - 1)
                .mapToDouble(k -> x * (2.0 * k / (upright - 1) - 1))
                .forEach(at -> figure.line(Figure.Ink.STEEL, at, -y, at, y));
        IntStream.range(1, level - 1)
                .mapToDouble(k -> y * (2.0 * k / (level - 1) - 1))
                .forEach(at -> figure.line(Figure.Ink.STEEL, -x, at, x, at));
        return figure.loop(Figure.Ink.STEEL, -x, -y, x, y);
    }
}
