package org.dovela.code.nsr10.concrete;

import static java.lang.Math.max;
import static org.dovela.code.nsr10.concrete.Texts.text;

import java.util.ArrayList;
import java.util.List;
import org.dovela.code.nsr10.concrete.clauses.Grade;
import org.dovela.code.nsr10.concrete.items.Boundary;
import org.dovela.code.nsr10.concrete.items.Wall;
import org.dovela.design.record.Figure;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.mechanics.ConcreteSection;
import org.dovela.model.SpacedBars;
import org.dovela.model.derived.Bars;
import org.dovela.model.sections.Bar;

/**
 * The plan of a wall with its bars, as they stand at the time. Axis 2 lies along it.
 *
 * @param height of the whole wall
 * @param storey between the floors that hold it
 */
record WallSection(Wall wall, Grade grade, double length, double thickness, double height, double storey) {
    double area() {
        return length * thickness;
    }

    double ratio(SpacedBars bars) {
        return wall.getCurtains() * Bars.perMetre(bars) / thickness;
    }

    /** From a face to the centre of an upright bar. */
    double inset(Bar bar) {
        return wall.getCover() + wall.getHorizontal().getBar().diameter() + bar.diameter() / 2;
    }

    /** The pairs of bars of a boundary element. */
    static int pairs(Boundary boundary) {
        return boundary.getBars().getCount() / 2;
    }

    /** The distance between them. */
    double pitch(Boundary boundary) {
        return (boundary.getLength() - 2 * inset(boundary.getBars().getBar())) / max(1, pairs(boundary) - 1);
    }

    ConcreteSection section() {
        Boundary boundary = wall.getBoundary();
        Bar web = wall.getVertical().getBar();
        double end = boundary == null ? 0 : boundary.getLength();
        if (2 * end > length + 1e-9
                || 2 * inset(web) > thickness + web.diameter()
                || boundary != null && (boundary.getBars().getCount() % 2 != 0 || pitch(boundary) <= 0)) {
            throw new OutOfScopeException(text("wall.layout"));
        }
        List<ConcreteSection.Rebar> bars = new ArrayList<>();
        // No more bars than the spacing gives over the web, about its middle.
        int count = (int) ((length - 2 * end) / wall.getVertical().getSpacing() + 1e-9);
        for (int k = 0; k < count * wall.getCurtains(); k++) {
            double across = wall.getCurtains() == 1 ? 0 : (k % 2 * 2 - 1) * (thickness / 2 - inset(web));
            bars.add(new ConcreteSection.Rebar(
                    across,
                    (k / wall.getCurtains() - (count - 1) / 2.0)
                            * wall.getVertical().getSpacing(),
                    web));
        }
        for (int k = 0; boundary != null && k < 4 * pairs(boundary); k++) {
            Bar bar = boundary.getBars().getBar();
            bars.add(new ConcreteSection.Rebar(
                    (k % 2 * 2 - 1) * (thickness / 2 - inset(bar)),
                    (k / 2 % 2 * 2 - 1) * (length / 2 - inset(bar) - k / 4 * pitch(boundary)),
                    bar));
        }
        if (bars.isEmpty()) {
            throw new OutOfScopeException(text("wall.layout"));
        }
        return ConcreteSection.rectangle(thickness, length, bars);
    }

    /** The plan with its length across the page. */
    Figure figure() {
        Figure figure = Figure.drawing(text("figure.plan"))
                .box(Figure.Ink.CONCRETE, -length / 2, -thickness / 2, length / 2, thickness / 2)
                .dimension(-length / 2, -thickness / 2, length / 2, -thickness / 2)
                .dimension(length / 2, -thickness / 2, length / 2, thickness / 2);
        section()
                .bars()
                .forEach(bar -> figure.dot(
                        Figure.Ink.STEEL, bar.x2(), bar.x3(), bar.size().diameter()));
        Boundary boundary = wall.getBoundary();
        for (int side = -1; boundary != null && boundary.getTies() != null && side <= 1; side += 2) {
            figure.loop(
                    Figure.Ink.STEEL,
                    side * (length / 2 - wall.getCover()),
                    wall.getCover() - thickness / 2,
                    side * (length / 2 - boundary.getLength() + wall.getCover()),
                    thickness / 2 - wall.getCover());
        }
        return figure;
    }
}
