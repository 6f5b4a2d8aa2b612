package org.dovela.model.derived;

import org.dovela.model.Insertion;
import org.dovela.model.Member;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.sections.Shape;

/** Where a member's centroid is, seen from the line between its joints. */
public final class Insertions {
    private Insertions() {}

    /** In the member's local axes. Its shape must have dimensions unless it is inserted at its centroid. */
    public static Vector3 offset(Member member, Shape shape) {
        var stated = new Vector3(0, member.getOffset2(), member.getOffset3());
        if (member.getInsertion() == Insertion.CENTROID) {
            return stated;
        }
        Vector3 size = size(shape);
        Vector3 centroid = centroid(shape);
        int index = member.getInsertion().getValue() - 1;
        int row = index / 3;
        return stated.plus(
                new Vector3(0, centroid.y() - size.y() * row / 2, size.z() * (index % 3) / 2 - centroid.z()));
    }

    /** The depth (y) and the width (z) of a shape that has dimensions. */
    public static Vector3 size(Shape shape) {
        return switch (shape) {
            case Shape.Rectangle s -> new Vector3(0, s.depth(), s.width());
            case Shape.Circle s -> new Vector3(0, s.diameter(), s.diameter());
            case Shape.Pipe s -> new Vector3(0, s.diameter(), s.diameter());
            case Shape.WideFlange s ->
                new Vector3(0, s.depth(), Math.max(s.top().width(), s.bottom().width()));
            case Shape.Channel s -> new Vector3(0, s.depth(), s.flange().width());
            case Shape.Tee s -> new Vector3(0, s.depth(), s.flange().width());
            case Shape.Angle s -> new Vector3(0, s.depth(), s.width());
            case Shape.DoubleAngle s -> size(s.closed()).plus(new Vector3(0, 0, s.gap()));
            case Shape.Tube s -> new Vector3(0, s.depth(), s.width());
            case Shape.General _ -> throw new IllegalArgumentException("A general section has no outline");
        };
    }

    /** How far the centroid is above the bottom (y), and from the +3 side (z). Fillets are left out. */
    public static Vector3 centroid(Shape shape) {
        Vector3 size = size(shape);
        double depth = size.y();
        double width = size.z();
        return switch (shape) {
            case Shape.WideFlange s -> new Vector3(0, level(depth, s.web(), s.bottom(), s.top()), width / 2);
            case Shape.Tee s -> new Vector3(0, level(depth, s.web(), new Shape.Flange(0, 0), s.flange()), width / 2);
            case Shape.Channel s ->
                new Vector3(
                        0,
                        depth / 2,
                        level(
                                width,
                                2 * s.flange().thickness(),
                                new Shape.Flange(depth, s.web()),
                                new Shape.Flange(0, 0)));
            case Shape.Angle s ->
                new Vector3(
                        0,
                        level(depth, s.thickness(), new Shape.Flange(width, s.thickness()), new Shape.Flange(0, 0)),
                        level(width, s.thickness(), new Shape.Flange(depth, s.thickness()), new Shape.Flange(0, 0)));
            case Shape.DoubleAngle s -> centroid(s.closed()).plus(new Vector3(0, 0, s.gap() / 2));
            default -> size.times(0.5);
        };
    }

    /** From the outer face of the first flange to the centroid of a web between two flanges. */
    private static double level(double depth, double web, Shape.Flange first, Shape.Flange second) {
        double near = (first.width() - web) * first.thickness();
        double far = (second.width() - web) * second.thickness();
        return (web * depth * depth / 2 + near * first.thickness() / 2 + far * (depth - second.thickness() / 2))
                / (web * depth + near + far);
    }
}
