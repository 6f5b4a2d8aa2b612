package org.dovela.ui.scene;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.model.CatalogueSection;
import org.dovela.model.Section;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.sections.Catalogue;
import org.dovela.model.sections.CrossSection;
import org.dovela.model.sections.Shape;

/** The outline of a section about its centroid, as x along axis 3 and y along axis 2. A hollow one has two loops. */
final class SectionOutline {
    private static final int CHORDS = 20;

    private SectionOutline() {}

    /** Empty for a section with no shape, or one that is not yet valid. */
    static List<List<Vector3>> of(Section section) {
        if (section instanceof CatalogueSection listed
                && Catalogue.find(Catalogue.designation(listed)).isEmpty()) {
            return List.of();
        }
        List<List<Vector3>> loops = loops(CrossSection.of(section).shape());
        Vector3 centre = loops.isEmpty() ? Vector3.ZERO : centroid(loops.getFirst());
        return loops.stream()
                .map(loop -> loop.stream().map(point -> point.minus(centre)).toList())
                .toList();
    }

    private static List<List<Vector3>> loops(Shape shape) {
        return switch (shape) {
            case Shape.Rectangle s -> List.of(box(s.width(), s.depth()));
            case Shape.Tube s ->
                List.of(box(s.width(), s.depth()), box(s.width() - 2 * s.web(), s.depth() - 2 * s.flange()));
            case Shape.Circle s -> List.of(circle(s.diameter()));
            case Shape.Pipe s -> List.of(circle(s.diameter()), circle(s.diameter() - 2 * s.thickness()));
            case Shape.WideFlange s ->
                List.of(mirrored(
                        s.bottom().width() / 2,
                        0,
                        s.bottom().width() / 2,
                        s.bottom().thickness(),
                        s.web() / 2,
                        s.bottom().thickness(),
                        s.web() / 2,
                        s.depth() - s.top().thickness(),
                        s.top().width() / 2,
                        s.depth() - s.top().thickness(),
                        s.top().width() / 2,
                        s.depth()));
            case Shape.Tee s ->
                List.of(mirrored(
                        s.web() / 2,
                        0,
                        s.web() / 2,
                        s.depth() - s.flange().thickness(),
                        s.flange().width() / 2,
                        s.depth() - s.flange().thickness(),
                        s.flange().width() / 2,
                        s.depth()));
            case Shape.Channel(double d, Shape.Flange(double b, double tf), double tw) ->
                List.of(points(0, 0, 0, d, -b, d, -b, d - tf, -tw, d - tf, -tw, tf, -b, tf, -b, 0));
            case Shape.Angle(double d, double b, double t) -> List.of(points(0, 0, 0, d, -t, d, -t, t, -b, t, -b, 0));
            case Shape.DoubleAngle s ->
                loops(new Shape.Tee(
                        s.each().depth(),
                        new Shape.Flange(
                                2 * s.each().width() + s.gap(), s.each().thickness()),
                        2 * s.each().thickness() + s.gap()));
            case Shape.General _ -> List.of();
        };
    }

    private static List<Vector3> points(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(k -> new Vector3(xy[2 * k], xy[2 * k + 1], 0))
                .toList();
    }

    private static List<Vector3> mirrored(double... xy) {
        return Stream.concat(
                        points(xy).stream(),
                        points(xy).reversed().stream().map(point -> new Vector3(-point.x(), point.y(), 0)))
                .toList();
    }

    private static List<Vector3> box(double width, double depth) {
        return mirrored(width / 2, -depth / 2, width / 2, depth / 2);
    }

    private static List<Vector3> circle(double diameter) {
        return IntStream.range(0, CHORDS)
                .mapToObj(k -> Vector3.X.times(diameter / 2).turnedInPlan(2 * Math.PI * k / CHORDS))
                .toList();
    }

    private static Vector3 centroid(List<Vector3> loop) {
        var outline = new Outline(loop);
        Vector3 moment = Vector3.ZERO;
        for (int k = 0; k < loop.size(); k++) {
            moment = moment.plus(outline.corner(k)
                    .plus(outline.corner(k + 1))
                    .times(outline.corner(k).cross(outline.corner(k + 1)).z()));
        }
        return moment.times(1 / (6 * outline.area().z()));
    }
}
