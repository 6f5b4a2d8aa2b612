package org.dovela.design.bars;

import java.util.List;
import org.dovela.design.record.Figure;
import org.dovela.model.sections.Bar;

/**
 * Equal bars, as a line of a schedule.
 *
 * @param mark its number in its layout's drawings
 * @param shape its centre line, to sketch it by
 * @param legs its straight parts and hooks, measured outside
 */
public record Piece(int mark, Bar size, int count, List<Figure.Point> shape, List<Double> legs) {
    private static final double DENSITY = 7850;

    /** The length that one is cut to. */
    public double length() {
        return legs.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The mass of them all. */
    public double mass() {
        return DENSITY * size.area() * length() * count;
    }
}
