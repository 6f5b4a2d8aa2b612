package org.dovela.model.sections;

import static org.dovela.model.derived.Polygon.plate;

import java.util.ArrayList;
import java.util.List;
import org.dovela.model.derived.Polygon;
import org.dovela.model.derived.Polygon.Integrals;
import org.dovela.model.derived.Polygon.Point;
import org.dovela.model.sections.Shape.Flange;

/**
 * Computes section properties. Areas and moduli are integrated over the outline. Shear areas and the torsion and
 * warping constants come from the usual thin-wall formulas, which leave fillets out.
 */
final class ShapeProperties {
    private ShapeProperties() {}

    /** The properties that do not follow from integrating the outline. */
    private record Constants(double shearArea2, double shearArea3, double j, double cw) {}

    static SectionProperties of(Shape shape) {
        return switch (shape) {
            case Shape.Rectangle(double depth, double width) -> rectangle(depth, width);
            case Shape.Circle(double diameter) -> round(diameter, 0, 0.9);
            case Shape.Pipe pipe -> round(pipe.diameter(), pipe.diameter() - 2 * pipe.thickness(), 0.5);
            case Shape.WideFlange wideFlange -> wideFlange(wideFlange);
            case Shape.Channel(double depth, Flange flange, double web) -> channel(depth, flange, web);
            case Shape.Tee(double depth, Flange flange, double web) -> tee(depth, flange, web);
            case Shape.Angle(double depth, double width, double thickness) -> angle(depth, width, thickness);
            case Shape.DoubleAngle(Shape.Angle each, double gap) -> doubleAngle(each, gap);
            case Shape.Tube tube -> tube(tube);
            case Shape.General _ -> new SectionProperties(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
        };
    }

    private static SectionProperties rectangle(double depth, double width) {
        double thin = Math.min(depth, width);
        double ratio = thin / Math.max(depth, width);
        double j = depth * width * thin * thin * (1.0 / 3 - 0.21 * ratio * (1 - Math.pow(ratio, 4) / 12));
        double shearArea = 5.0 / 6 * depth * width;
        return integrate(List.of(plate(0, width, 0, depth)), new Constants(shearArea, shearArea, j, 0));
    }

    private static SectionProperties round(double outside, double inside, double shearShare) {
        double area = Math.PI / 4 * (outside * outside - inside * inside);
        double i = Math.PI / 64 * (Math.pow(outside, 4) - Math.pow(inside, 4));
        double s = 2 * i / outside;
        double z = (cube(outside) - cube(inside)) / 6;
        return new SectionProperties(area, shearShare * area, shearShare * area, 2 * i, i, i, 0, s, s, z, z, 0);
    }

    private static SectionProperties wideFlange(Shape.WideFlange shape) {
        Flange top = shape.top();
        Flange bottom = shape.bottom();
        double under = shape.depth() - top.thickness();
        double half = shape.web() / 2;
        List<Polygon> parts = new ArrayList<>(List.of(
                plate(-top.width() / 2, top.width() / 2, under, shape.depth()),
                plate(-half, half, bottom.thickness(), under),
                plate(-bottom.width() / 2, bottom.width() / 2, 0, bottom.thickness())));
        for (int side = -1; side <= 1 && shape.fillet() > 0; side += 2) {
            parts.add(Polygon.fillet(new Point(side * half, under), side, -1, shape.fillet()));
            parts.add(Polygon.fillet(new Point(side * half, bottom.thickness()), side, 1, shape.fillet()));
        }
        double topInertia = top.thickness() * cube(top.width()) / 12;
        double bottomInertia = bottom.thickness() * cube(bottom.width()) / 12;
        double arm = shape.depth() - (top.thickness() + bottom.thickness()) / 2;
        return integrate(
                parts,
                new Constants(
                        shape.web() * shape.depth(),
                        5.0 / 6 * (top.width() * top.thickness() + bottom.width() * bottom.thickness()),
                        torsion(top) + torsion(bottom) + torsion(under - bottom.thickness(), shape.web()),
                        arm * arm * topInertia * bottomInertia / (topInertia + bottomInertia)));
    }

    private static SectionProperties channel(double depth, Flange flange, double web) {
        double tf = flange.thickness();
        double b = flange.width() - web / 2;
        double h = depth - tf;
        double cw = tf * cube(b) * h * h / 12 * (3 * b * tf + 2 * h * web) / (6 * b * tf + h * web);
        return integrate(
                List.of(
                        plate(-flange.width(), 0, 0, tf),
                        plate(-web, 0, tf, depth - tf),
                        plate(-flange.width(), 0, depth - tf, depth)),
                new Constants(web * depth, 2 * flange.width() * tf, 2 * torsion(flange) + torsion(h - tf, web), cw));
    }

    private static SectionProperties tee(double depth, Flange flange, double web) {
        double tf = flange.thickness();
        double cw = cube(flange.width() * tf) / 144 + cube((depth - tf / 2) * web) / 36;
        return integrate(
                List.of(
                        plate(-flange.width() / 2, flange.width() / 2, depth - tf, depth),
                        plate(-web / 2, web / 2, 0, depth - tf)),
                new Constants(
                        web * depth, 5.0 / 6 * flange.width() * tf, torsion(flange) + torsion(depth - tf, web), cw));
    }

    private static SectionProperties angle(double depth, double width, double t) {
        double cw = cube(t) / 36 * (cube(depth - t / 2) + cube(width - t / 2));
        return integrate(
                List.of(plate(-width, 0, 0, t), plate(-t, 0, t, depth)),
                new Constants(t * depth, t * width, torsion(depth + width - t, t), cw));
    }

    private static SectionProperties doubleAngle(Shape.Angle each, double gap) {
        SectionProperties one = of(each);
        double back = gap / 2;
        double t = each.thickness();
        return integrate(
                List.of(
                        plate(back, back + t, -each.depth(), -t),
                        plate(back, back + each.width(), -t, 0),
                        plate(-back - t, -back, -each.depth(), -t),
                        plate(-back - each.width(), -back, -t, 0)),
                new Constants(2 * one.shearArea2(), 2 * one.shearArea3(), 2 * one.j(), 2 * one.cw()));
    }

    private static SectionProperties tube(Shape.Tube tube) {
        double outside = tube.cornerRadius();
        double inside = Math.max(0, outside - Math.max(tube.flange(), tube.web()));
        List<Polygon> parts = roundedRectangle(tube.width(), tube.depth(), outside);
        roundedRectangle(tube.width() - 2 * tube.web(), tube.depth() - 2 * tube.flange(), inside)
                .forEach(part -> parts.add(part.asHole()));
        double b = tube.width() - tube.web();
        double h = tube.depth() - tube.flange();
        double corner = (outside + inside) / 2;
        double enclosed = b * h - (4 - Math.PI) * corner * corner;
        double cut = (4 - Math.PI) * corner / 2;
        double j = 2 * enclosed * enclosed / ((b - cut) / tube.flange() + (h - cut) / tube.web());
        return integrate(parts, new Constants(2 * tube.web() * tube.depth(), 2 * tube.flange() * tube.width(), j, 0));
    }

    private static List<Polygon> roundedRectangle(double width, double depth, double radius) {
        List<Polygon> parts = new ArrayList<>(List.of(plate(-width / 2, width / 2, -depth / 2, depth / 2)));
        for (int corner = 0; corner < 4 && radius > 0; corner++) {
            int sign3 = corner % 2 * 2 - 1;
            int sign2 = corner / 2 * 2 - 1;
            parts.add(Polygon.fillet(new Point(sign3 * width / 2, sign2 * depth / 2), -sign3, -sign2, radius)
                    .asHole());
        }
        return parts;
    }

    private static double torsion(Flange flange) {
        return torsion(flange.width(), flange.thickness());
    }

    private static double torsion(double width, double thickness) {
        double thin = Math.min(width, thickness);
        return cube(thin) * (Math.max(width, thickness) - 0.63 * thin) / 3;
    }

    private static double cube(double value) {
        return value * value * value;
    }

    private static SectionProperties integrate(List<Polygon> parts, Constants constants) {
        Integrals whole = Integrals.of(parts);
        Bending about3 = Bending.of(parts);
        Bending about2 = Bending.of(parts.stream().map(Polygon::transposed).toList());
        double i23 = whole.of23() - whole.of2() * whole.of3() / whole.area();
        return new SectionProperties(
                whole.area(),
                constants.shearArea2,
                constants.shearArea3,
                constants.j,
                about2.inertia,
                about3.inertia,
                Math.abs(i23) < 1e-10 * Math.sqrt(about2.inertia * about3.inertia) ? 0 : i23,
                about2.elastic,
                about3.elastic,
                about2.plastic,
                about3.plastic,
                constants.cw);
    }

    /** The inertia and the elastic and plastic moduli about the x3 axis. */
    private record Bending(double inertia, double elastic, double plastic) {
        static Bending of(List<Polygon> parts) {
            Integrals whole = Integrals.of(parts);
            var extent = parts.stream()
                    .flatMap(part -> part.corners().stream())
                    .mapToDouble(Point::x2)
                    .summaryStatistics();
            double centroid = whole.of2() / whole.area();
            double inertia = whole.of22() - whole.of2() * centroid;
            double low = extent.getMin();
            double high = extent.getMax();
            double fibre = Math.max(high - centroid, centroid - low);
            // The plastic modulus is stationary at the axis that halves the area, so a rough axis gives it exactly.
            for (int i = 0; i < 26; i++) {
                double middle = (low + high) / 2;
                if (above(parts, middle).area() > whole.area() / 2) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            Integrals upper = above(parts, low);
            double plastic = 2 * (upper.of2() - low * upper.area()) - (whole.of2() - low * whole.area());
            return new Bending(inertia, inertia / fibre, plastic);
        }

        private static Integrals above(List<Polygon> parts, double level) {
            return Integrals.of(parts.stream().map(part -> part.above(level)).toList());
        }
    }
}
