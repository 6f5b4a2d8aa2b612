package org.dovela.drawing;

import java.util.List;

/**
 * Traces within a box whose upper left corner is the origin.
 *
 * @param scale the length in it of one metre; 0 where it is not to scale
 */
public record Picture(double width, double height, double scale, List<Trace> traces) {
    /** Some traces, moved into the box that holds them. */
    public static Picture around(List<Trace> traces, double scale) {
        Bounds all = traces.stream()
                .map(Trace::bounds)
                .reduce(Bounds::and)
                .orElse(Bounds.of(0, 0))
                .grown(2);
        return new Picture(all.width(), all.height(), scale, new Picture(0, 0, 0, traces).at(-all.left(), -all.top()));
    }

    /** Its traces, with its corner at a place. */
    public List<Trace> at(double x, double y) {
        return traces.stream().map(trace -> trace.moved(x, y)).toList();
    }
}
