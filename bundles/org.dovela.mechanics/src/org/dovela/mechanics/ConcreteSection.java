package org.dovela.mechanics;

import static java.lang.Math.PI;
import static java.lang.Math.clamp;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.dovela.mechanics.internal.Texts.text;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovela.design.record.Figure;
import org.dovela.model.derived.Polygon;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.sections.Bar;
import org.dovela.model.text.Text;

/**
 * Any polygon with bars. Its origin is the centroid of the concrete. Compression is positive, M3 compresses the +2
 * side and M2 the +3 side. An angle names the compressed side: 0 is +2, and it turns towards +3.
 *
 * @param outline counter-clockwise, with axis 3 to the right and axis 2 up
 */
public record ConcreteSection(Polygon outline, List<Rebar> bars) {
    private static final int CHORDS = 72;

    /** One bar. */
    public record Rebar(double x3, double x2, Bar size) {}

    /**
     * The forces at which the section crushes with some neutral axis.
     *
     * @param depth of that axis
     * @param strain the tension in the farthest bar
     */
    public record Strength(double n, double m2, double m3, double depth, double strain) {}

    /** The elastic section with no concrete in tension: the depth of its neutral axis, and its inertia. */
    public record Cracked(double depth, double inertia) {}

    /** A section from corners in either order and about any origin. */
    public static ConcreteSection of(List<Polygon.Point> corners, List<Rebar> bars) {
        Polygon.Integrals whole = new Polygon(corners).integrals();
        double x3 = whole.of3() / whole.area();
        double x2 = whole.of2() / whole.area();
        return new ConcreteSection(
                new Polygon((whole.area() > 0 ? corners : corners.reversed())
                        .stream()
                                .map(p -> new Polygon.Point(p.x3() - x3, p.x2() - x2))
                                .toList()),
                bars.stream()
                        .map(bar -> new Rebar(bar.x3 - x3, bar.x2 - x2, bar.size))
                        .toList());
    }

    /** A rectangle whose depth lies along axis 2. */
    public static ConcreteSection rectangle(double width, double depth, List<Rebar> bars) {
        return new ConcreteSection(Polygon.plate(-width / 2, width / 2, -depth / 2, depth / 2), bars);
    }

    /** A circle, as a polygon of the same area. */
    public static ConcreteSection circle(double diameter, List<Rebar> bars) {
        double step = 2 * PI / CHORDS;
        double radius = diameter / 2 * sqrt(step / sin(step));
        return new ConcreteSection(
                new Polygon(IntStream.range(0, CHORDS)
                        .mapToObj(k -> new Polygon.Point(radius * cos(k * step), radius * sin(k * step)))
                        .toList()),
                bars);
    }

    /** The gross area. */
    public double area() {
        return outline.integrals().area();
    }

    /** The area of the bars. */
    public double steel() {
        return bars.stream().mapToDouble(bar -> bar.size.area()).sum();
    }

    /** How far the concrete reaches from the origin towards a side. */
    public double reach(double angle) {
        double per3 = sin(angle);
        double per2 = cos(angle);
        double reach = 0;
        for (Polygon.Point corner : outline.corners()) {
            reach = max(reach, per3 * corner.x3() + per2 * corner.x2());
        }
        return reach;
    }

    /** From the compressed face to the farthest bar. */
    double farthestBar(double angle) {
        return reach(angle)
                - bars.stream()
                        .mapToDouble(bar -> sin(angle) * bar.x3 + cos(angle) * bar.x2)
                        .min()
                        .orElseThrow();
    }

    /** The forces with the neutral axis at a depth, by the compatibility of strains. */
    public Strength at(StressBlock block, double angle, double depth) {
        double per3 = sin(angle);
        double per2 = cos(angle);
        double face = reach(angle);
        double edge = face - block.depthFactor() * depth;
        Polygon.Integrals compressed = outline.where(-edge, per3, per2).integrals();
        double n = block.stress() * compressed.area();
        double m2 = block.stress() * compressed.of3();
        double m3 = block.stress() * compressed.of2();
        double tension = -StressBlock.CRUSHING;
        for (Rebar bar : bars) {
            double level = per3 * bar.x3 + per2 * bar.x2;
            double strain = StressBlock.CRUSHING * (1 - (face - level) / depth);
            double displaced = clamp((level - edge) / bar.size.diameter() + 0.5, 0, 1) * block.stress();
            double force =
                    bar.size.area() * (clamp(strain * StressBlock.STEEL_MODULUS, -block.fy(), block.fy()) - displaced);
            n += force;
            m2 += force * bar.x3;
            m3 += force * bar.x2;
            tension = max(tension, -strain);
        }
        return new Strength(n, m2, m3, depth, tension);
    }

    /** The strength in bending under an axial force, with the neutral axis at right angles to a side. */
    public Strength bending(StressBlock block, double angle, double n) {
        double height = reach(angle) + reach(angle + PI);
        return at(block, angle, root(depth -> at(block, angle, depth).n - n, 1e-7 * height, 20 * height));
    }

    /** The cracked section in pure bending, for a ratio of the moduli of steel and concrete. */
    public Cracked cracked(double modularRatio, double angle) {
        double depth = root(trial -> transformed(modularRatio, angle, trial)[0], 0, reach(angle) + reach(angle + PI));
        return new Cracked(depth, transformed(modularRatio, angle, depth)[1]);
    }

    /**
     * The tension in each bar of the elastic section with no concrete in tension, under an axial force and both moments.
     * The compressed part is found by Newton's method. They are NaN where it does not settle.
     */
    public double[] barTensions(double modularRatio, double n, double m2, double m3) {
        var forces = new Vector3(n, m2, m3);
        Vector3 stress = Vector3.X;
        for (int step = 0; step < 60; step++) {
            Polygon.Integrals part =
                    outline.where(stress.x(), stress.y(), stress.z()).integrals();
            var first = new Vector3(part.area(), part.of3(), part.of2());
            // A trace of stiffness keeps one layer of bars from being singular.
            var second = new Vector3(part.of3(), part.of33() + 1e-12, part.of23());
            var third = new Vector3(part.of2(), part.of23(), part.of22() + 1e-12);
            for (Rebar bar : bars) {
                var place = new Vector3(1, bar.x3, bar.x2);
                Vector3 own = place.times(bar.size.area() * (stress.dot(place) > 0 ? modularRatio - 1 : modularRatio));
                first = first.plus(own);
                second = second.plus(own.times(bar.x3));
                third = third.plus(own.times(bar.x2));
            }
            Vector3 next = new Vector3(
                            forces.dot(second.cross(third)),
                            forces.dot(third.cross(first)),
                            forces.dot(first.cross(second)))
                    .times(1 / first.dot(second.cross(third)));
            if (next.minus(stress).length() <= 1e-7 * next.length() + 1e-3) {
                return bars.stream()
                        .mapToDouble(bar -> -modularRatio * next.dot(new Vector3(1, bar.x3, bar.x2)))
                        .toArray();
            }
            stress = next;
        }
        return bars.stream().mapToDouble(_ -> Double.NaN).toArray();
    }

    /** The first and second moments about an axis at a depth. */
    private double[] transformed(double ratio, double angle, double depth) {
        double s = sin(angle);
        double c = cos(angle);
        double axis = reach(angle) - depth;
        Polygon.Integrals part = outline.where(-axis, s, c).integrals();
        double about = s * part.of3() + c * part.of2();
        double first = about - axis * part.area();
        double second = s * s * part.of33()
                + 2 * s * c * part.of23()
                + c * c * part.of22()
                - 2 * axis * about
                + axis * axis * part.area();
        for (Rebar bar : bars) {
            double arm = s * bar.x3 + c * bar.x2 - axis;
            double area = bar.size.area() * (arm > 0 ? ratio - 1 : ratio);
            first += area * arm;
            second += area * arm * arm;
        }
        return new double[] {first, second};
    }

    /** Where a rising function crosses zero, or the nearer end. */
    private static double root(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        for (int k = 0; k < 50; k++) {
            double middle = (low + high) / 2;
            if (function.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    /** The section to scale, with axis 2 up and axis 3 to the right. */
    public Figure figure() {
        return undimensioned()
                .dimension(-reach(-PI / 2), -reach(PI), reach(PI / 2), -reach(PI))
                .dimension(reach(PI / 2), -reach(PI), reach(PI / 2), reach(0));
    }

    Figure undimensioned() {
        Figure figure = Figure.drawing(text("figure.section"));
        figure.add(new Figure.Area(
                outline.corners().stream()
                        .map(p -> new Figure.Point(p.x3(), p.x2()))
                        .toList(),
                Figure.Ink.CONCRETE));
        bars.forEach(bar -> figure.dot(Figure.Ink.STEEL, bar.x3, bar.x2, bar.size.diameter()));
        Map<String, Long> counts = bars.stream()
                .collect(Collectors.groupingBy(bar -> bar.size.designation(), TreeMap::new, Collectors.counting()));
        return figure.key(
                Figure.Ink.STEEL,
                Text.plain(counts.entrySet().stream()
                        .map(each -> each.getValue() + " " + each.getKey())
                        .collect(Collectors.joining(" + "))));
    }
}
