package org.dovela.ui.scene;

import static java.lang.Math.max;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dovela.mechanics.BarLayout;
import org.dovela.mechanics.ConcreteSection;
import org.dovela.model.Model;
import org.dovela.model.Reinforcement;
import org.dovela.model.Section;
import org.dovela.model.derived.Bars;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.SectionProperties;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;
import org.dovela.ui.widgets.Palette;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A section drawn to scale, with axis 2 up and axis 3 to the left, beside its main properties. */
public final class SectionFigure {
    private static final int SIDE = 130;

    private SectionFigure() {}

    public static Canvas create(Composite parent, Supplier<Optional<Section>> section, UnitSystem units) {
        var canvas = new Canvas(parent, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).hint(SIDE, SIDE).applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> section.get().ifPresent(shown -> paint(event.gc, canvas, shown, units)));
        return canvas;
    }

    private static void paint(GC gc, Canvas canvas, Section section, UnitSystem units) {
        List<List<Vector3>> loops = SectionOutline.of(section);
        Palette palette = Palette.of(canvas);
        gc.setAntialias(SWT.ON);
        gc.setForeground(palette.colour(Palette.INK));
        double reach = loops.stream()
                .flatMap(List::stream)
                .mapToDouble(point -> Math.max(Math.abs(point.x()), Math.abs(point.y())))
                .max()
                .orElse(1);
        double scale = (SIDE / 2.0 - 8) / reach;
        for (List<Vector3> loop : loops) {
            int[] points = loop.stream()
                    .flatMapToInt(point -> IntStream.of((int) Math.round(SIDE / 2.0 - scale * point.x()), (int)
                            Math.round(SIDE / 2.0 - scale * point.y())))
                    .toArray();
            gc.setBackground(loop == loops.getFirst() ? palette.colour(Palette.STEEL) : canvas.getBackground());
            gc.fillPolygon(points);
            gc.drawPolygon(points);
        }
        Optional<Reinforcement> bars = section.eContainer() instanceof Model model && !loops.isEmpty()
                ? Bars.ofSection(model, section)
                : Optional.empty();
        gc.setBackground(palette.colour(Palette.INK));
        for (ConcreteSection.Rebar bar : bars.flatMap(
                        own -> BarLayout.of(CrossSection.of(section).shape(), own))
                .map(ConcreteSection::bars)
                .orElse(List.of())) {
            int size = (int) max(4, Math.round(scale * bar.size().diameter()));
            gc.fillOval(
                    (int) Math.round(SIDE / 2.0 - scale * bar.x3() - size / 2.0),
                    (int) Math.round(SIDE / 2.0 - scale * bar.x2() - size / 2.0),
                    size,
                    size);
        }
        if (!loops.isEmpty()) {
            SectionProperties p = CrossSection.of(section).properties();
            gc.drawText(
                    String.join(
                            "\n",
                            "A = " + units.format(p.area(), Measure.AREA),
                            "I33 = " + units.format(p.i33(), Measure.INERTIA),
                            "I22 = " + units.format(p.i22(), Measure.INERTIA),
                            "J = " + units.format(p.j(), Measure.INERTIA),
                            "Z33 = " + units.format(p.z33(), Measure.SECTION_MODULUS)),
                    SIDE + 4,
                    20,
                    true);
        }
    }
}
