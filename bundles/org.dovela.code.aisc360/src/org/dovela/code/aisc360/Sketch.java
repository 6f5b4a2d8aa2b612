package org.dovela.code.aisc360;

import org.dovela.design.record.Figure;

/** Parts that several figures have. */
public final class Sketch {
    private Sketch() {}

    /** An I shape on the y axis, with its centre at some height. */
    public static Figure flanged(Figure figure, Profile.Flanged shape, double level) {
        double top = level + shape.d() / 2;
        double bottom = level - shape.d() / 2;
        return figure.box(Figure.Ink.STEEL, -shape.bf() / 2, top - shape.tf(), shape.bf() / 2, top)
                .box(Figure.Ink.STEEL, -shape.bf() / 2, bottom, shape.bf() / 2, bottom + shape.tf())
                .box(Figure.Ink.STEEL, -shape.tw() / 2, bottom, shape.tw() / 2, top);
    }
}
