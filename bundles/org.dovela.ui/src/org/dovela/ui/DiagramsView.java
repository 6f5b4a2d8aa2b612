package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.dovela.analysis.ForceTable;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.LoadingResult.Bound;
import org.dovela.model.InternalForce;
import org.dovela.model.Member;
import org.dovela.model.query.Members;
import org.dovela.model.text.Numbers;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;
import org.dovela.ui.scene.ResultScene;
import org.dovela.ui.widgets.Palette;
import org.dovela.ui.widgets.Words;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The forces and deflections of the selected member, under the case that the drawing has chosen. */
public final class DiagramsView extends ModelView {
    public static final String ID = "org.dovela.ui.diagrams";

    private static final int MARGIN = 10;
    private static final int POINTS = 48;

    /** One quantity: a curve, or the two sides of an envelope. */
    private record Plot(String name, Measure measure, double[] stations, List<double[]> curves) {}

    @Override
    Content createContent(Composite parent) {
        var canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        var shown = new AtomicReference<Optional<OpenModel>>(Optional.empty());
        canvas.addListener(SWT.Paint, event -> paint(event.gc, canvas, shown.get()));
        return new Content() {
            @Override
            public Control control() {
                return canvas;
            }

            @Override
            public void show(Optional<OpenModel> model) {
                shown.set(model);
                canvas.redraw();
            }
        };
    }

    private static void paint(GC gc, Canvas canvas, Optional<OpenModel> model) {
        Palette palette = Palette.of(canvas);
        Rectangle area = canvas.getClientArea();
        gc.setBackground(palette.colour(palette.paper()));
        gc.setForeground(palette.colour(Palette.INK));
        gc.fillRectangle(area);
        Optional<Member> member = model.flatMap(open -> open.selected(Member.class).stream()
                .findFirst()
                .flatMap(own -> open.current().map(run -> (Member) run.twins().get(own))));
        Optional<LoadingResult> result = model.flatMap(OpenModel::result);
        if (member.isEmpty() || result.isEmpty()) {
            gc.drawText(Words.of(text("diagrams.none")), MARGIN, MARGIN, true);
            return;
        }
        List<Plot> plots = plots(result.get(), member.get());
        int line = gc.getFontMetrics().getHeight();
        gc.drawString(
                member.get().getName() + ": "
                        + (result.get().isEnvelope()
                                ? Words.of(text("diagrams.envelope"))
                                : result.get().single().name()),
                MARGIN,
                4,
                true);
        int height = (area.height - line - 8) / plots.size();
        gc.setAntialias(SWT.ON);
        for (int k = 0; k < plots.size(); k++) {
            paint(
                    gc,
                    palette,
                    plots.get(k),
                    new Rectangle(MARGIN, line + 8 + k * height, area.width - 2 * MARGIN, height - 6),
                    model.get().units());
        }
    }

    private static List<Plot> plots(LoadingResult result, Member member) {
        ForceTable table = result.forces(member);
        List<Bound> bounds = result.isEnvelope() ? List.of(Bound.values()) : List.of(Bound.MAX);
        List<Plot> plots = new ArrayList<>();
        InternalForce.VALUES.forEach(force -> plots.add(new Plot(
                force.getLiteral(),
                ResultScene.measure(force),
                table.stations(),
                bounds.stream().map(bound -> table.values(force, bound)).toList())));
        double[] stations = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(k -> Members.length(member) * k / POINTS)
                .toArray();
        for (int axis : new int[] {2, 3}) {
            plots.add(new Plot(
                    "u" + axis,
                    Measure.DISPLACEMENT,
                    stations,
                    bounds.stream()
                            .map(bound -> result.bound(
                                    bound,
                                    response -> Arrays.stream(stations)
                                            .map(response.member(member).displacement(axis)::at)
                                            .toArray()))
                            .toList()));
        }
        return plots;
    }

    private static void paint(GC gc, Palette palette, Plot plot, Rectangle box, UnitSystem units) {
        double noise = plot.measure == Measure.DISPLACEMENT ? 1e-10 : 1e-4;
        var range = plot.curves.stream()
                .flatMapToDouble(Arrays::stream)
                .map(value -> Math.abs(value) < noise ? 0 : value)
                .summaryStatistics();
        int line = gc.getFontMetrics().getHeight();
        gc.setForeground(palette.colour(Palette.INK));
        gc.drawString(
                plot.name + ":  "
                        + Numbers.significant(units.display(plot.measure).fromSi(range.getMin())) + " … "
                        + units.format(range.getMax(), plot.measure),
                box.x,
                box.y,
                true);
        // Moments hang on the side that they stretch.
        double sign = plot.name.startsWith("M") ? 1 : -1;
        double top = Math.min(0, Math.min(sign * range.getMin(), sign * range.getMax()));
        double scale =
                (box.height - line - 2) / Math.max(noise, Math.max(0, range.getMax()) - Math.min(0, range.getMin()));
        int zero = box.y + line + 1 + (int) (-top * scale);
        double length = plot.stations[plot.stations.length - 1];
        for (double[] curve : range.getMin() == 0 && range.getMax() == 0 ? List.<double[]>of() : plot.curves) {
            IntStream points = IntStream.range(0, curve.length)
                    .flatMap(k -> IntStream.of(
                            box.x + (int) (box.width * plot.stations[k] / length),
                            zero + (int) (sign * scale * curve[k])));
            int[] outline = IntStream.concat(points, IntStream.of(box.x + box.width, zero, box.x, zero))
                    .toArray();
            gc.setBackground(palette.colour(Palette.POSITIVE));
            gc.setForeground(palette.colour(Palette.POSITIVE));
            gc.setAlpha(70);
            gc.fillPolygon(outline);
            gc.setAlpha(255);
            gc.drawPolygon(outline);
        }
        gc.setForeground(palette.colour(Palette.FAINT));
        gc.drawLine(box.x, zero, box.x + box.width, zero);
    }
}
