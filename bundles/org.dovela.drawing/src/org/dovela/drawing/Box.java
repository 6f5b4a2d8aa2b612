package org.dovela.drawing;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;

/** Part of a formula, laid out from the start of its baseline. */
public record Box(double width, double above, double below, List<Trace> traces) {
    /** Boxes side by side. */
    public static Box row(List<Box> boxes) {
        List<Trace> traces = new ArrayList<>();
        double x = 0;
        double above = 0;
        double below = 0;
        for (Box box : boxes) {
            traces.addAll(box.at(x, 0));
            x += box.width;
            above = max(above, box.above);
            below = max(below, box.below);
        }
        return new Box(x, above, below, traces);
    }

    /** Its traces, with the start of its baseline at a place. */
    public List<Trace> at(double x, double y) {
        return traces.stream().map(trace -> trace.moved(x, y)).toList();
    }

    Box raised(double by) {
        return new Box(width, above + by, max(0, below - by), at(0, -by));
    }
}
