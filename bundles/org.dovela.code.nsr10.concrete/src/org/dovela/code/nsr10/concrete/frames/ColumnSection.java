package org.dovela.code.nsr10.concrete.frames;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static org.dovela.code.nsr10.concrete.Texts.text;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.clauses.Interaction;
import org.dovela.code.nsr10.concrete.clauses.LateralSupport;
import org.dovela.code.nsr10.concrete.clauses.Shear;
import org.dovela.code.nsr10.concrete.clauses.Slenderness;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.mechanics.BarLayout;
import org.dovela.model.ColumnBars;
import org.dovela.model.Material;
import org.dovela.model.sections.Bar;
import org.dovela.model.sections.Shape;

/**
 * A rectangular or a round column with its bars. Its ties are read as they stand at the time.
 *
 * @param depth along axis 2
 */
public record ColumnSection(Shape shape, double depth, double width, ColumnBars bars, Interaction strength) {
    /** The sections that have been drawn, since many columns share one. */
    public static final class Drawn {
        private record Key(Grade grade, Shape shape, int count, Bar size, int along2, double edge, boolean spiral) {}

        private final Map<Key, Interaction> strengths = new ConcurrentHashMap<>();

        ColumnSection of(Material material, Shape shape, ColumnBars bars) {
            Shape.Rectangle box = box(shape);
            Grade grade = Grade.of(material, bars.getFy());
            boolean spiral = bars.isSpiral() && shape instanceof Shape.Circle;
            var key = new Key(
                    grade,
                    shape,
                    bars.getBars().getCount(),
                    bars.getBars().getBar(),
                    bars.getAlong2(),
                    BarLayout.edge(bars),
                    spiral);
            return new ColumnSection(
                    shape,
                    box.depth(),
                    box.width(),
                    bars,
                    strengths.computeIfAbsent(
                            key,
                            _ -> new Interaction(
                                    grade,
                                    BarLayout.of(shape, bars)
                                            .orElseThrow(() -> new OutOfScopeException(text("column.layout"))),
                                    spiral)));
        }
    }

    /** The rectangle round a column's shape. */
    static Shape.Rectangle box(Shape shape) {
        return switch (shape) {
            case Shape.Rectangle rectangle -> rectangle;
            case Shape.Circle(double diameter) -> new Shape.Rectangle(diameter, diameter);
            default -> throw new OutOfScopeException(text("scope.shape"));
        };
    }

    Grade grade() {
        return strength.grade;
    }

    boolean isRound() {
        return shape instanceof Shape.Circle;
    }

    double area() {
        return depth * width * (isRound() ? PI / 4 : 1);
    }

    double least() {
        return min(depth, width);
    }

    double diameter() {
        return bars.getBars().getBar().diameter();
    }

    Bar tie() {
        return bars.getTies().getBar();
    }

    /** The size in the plane of bending about axis 3, or about axis 2. */
    double deep(boolean axis3) {
        return axis3 ? depth : width;
    }

    /** The legs that resist shear in that plane. */
    int legs(boolean axis3) {
        return isRound() ? 2 : axis3 ? bars.getLegs2() : bars.getLegs3();
    }

    /** A round one has d = 0.8 D (C.11.2.3). */
    Shear web(boolean axis3) {
        return new Shear(
                grade(),
                deep(!axis3),
                isRound() ? 0.8 * depth : deep(axis3) - BarLayout.edge(bars) - diameter() / 2,
                area());
    }

    /** The row of bars that those legs hold; in a round column, all of them. */
    LateralSupport row(boolean axis3) {
        double inset = 2 * BarLayout.edge(bars) + diameter();
        if (!(shape instanceof Shape.Rectangle box)) {
            return new LateralSupport(
                    bars.getBars().getCount(),
                    (depth - inset) * sin(PI / max(2, bars.getBars().getCount())),
                    diameter());
        }
        int count = axis3 ? BarLayout.along3(box, bars) : BarLayout.along2(box, bars);
        return new LateralSupport(count, (deep(!axis3) - inset) / (count - 1), diameter());
    }

    Slenderness slenderness(ColumnSpan.Bending bending, boolean axis3) {
        double deep = deep(axis3);
        return new Slenderness(
                grade(),
                bending.length(),
                deep,
                (isRound() ? 0.25 : 0.3) * deep,
                area() * deep * deep / (isRound() ? 16 : 12),
                bending.braced(),
                bending.sway());
    }

    Figure figure() {
        return BarLayout.figure(strength.section, shape, bars);
    }
}
