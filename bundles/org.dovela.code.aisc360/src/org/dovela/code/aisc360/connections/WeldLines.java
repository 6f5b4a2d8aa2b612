package org.dovela.code.aisc360.connections;

import static java.lang.Math.PI;
import static java.lang.Math.clamp;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static org.dovela.code.aisc360.Texts.text;
import static org.dovela.model.units.Measure.SECTION_LENGTH;
import static org.dovela.model.units.Measure.SECTION_MODULUS;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.code.aisc360.Profile;
import org.dovela.design.Forces;
import org.dovela.design.record.OutOfScopeException;
import org.dovela.design.record.Working;
import org.dovela.model.derived.Polygon;

/** Welds as lines of unit throat, by the elastic method. */
final class WeldLines {
    /** A straight weld. */
    record Run(Polygon.Point from, Polygon.Point to) {
        static Run of(double from3, double from2, double to3, double to2) {
            return new Run(new Polygon.Point(from3, from2), new Polygon.Point(to3, to2));
        }

        double length() {
            return hypot(to.x3() - from.x3(), to.x2() - from.x2());
        }

        /** The point at a part of its length. */
        Polygon.Point at(double part) {
            return new Polygon.Point(
                    from.x3() + part * (to.x3() - from.x3()), from.x2() + part * (to.x2() - from.x2()));
        }

        Polygon.Point nearest(Polygon.Point point) {
            return at(clamp(
                    ((point.x3() - from.x3()) * (to.x3() - from.x3())
                                    + (point.x2() - from.x2()) * (to.x2() - from.x2()))
                            / pow(length(), 2),
                    0,
                    1));
        }
    }

    /** The force in each unit of length at a point: along axis 1, positive in compression, and in the plane. */
    record Flow(Polygon.Point at, double normal, double along2, double along3) {
        double size() {
            return hypot(normal, hypot(along2, along3));
        }
    }

    private final List<Run> runs;
    private final double length;
    private final double centre3;
    private final double centre2;
    private final double i33;
    private final double i22;
    private final double i23;

    WeldLines(List<Run> runs) {
        this.runs = runs;
        length = integral(_ -> 1);
        centre3 = integral(Polygon.Point::x3) / length;
        centre2 = integral(Polygon.Point::x2) / length;
        // A single line resists no moment about itself: the trace of inertia makes any such moment fail.
        double trace = 1e-12 * pow(length, 3);
        i33 = integral(at -> pow(at.x2() - centre2, 2)) + trace;
        i22 = integral(at -> pow(at.x3() - centre3, 2)) + trace;
        i23 = integral(at -> (at.x2() - centre2) * (at.x3() - centre3));
    }

    /** All round an I shape or a tube. */
    static WeldLines around(Profile profile) {
        List<Run> half = switch (profile) {
            case Profile.Flanged s
            when !s.channel() -> {
                double inside = s.d() / 2 - s.tf();
                double root = (s.tw() + 2 * inside - s.h()) / 2;
                yield List.of(
                        Run.of(-s.bf() / 2, s.d() / 2, s.bf() / 2, s.d() / 2),
                        Run.of(-s.bf() / 2, inside, -root, inside),
                        Run.of(root, inside, s.bf() / 2, inside),
                        Run.of(s.tw() / 2, -s.h() / 2, s.tw() / 2, s.h() / 2));
            }
            case Profile.Tube s ->
                List.of(
                        Run.of(-s.b() / 2, s.depth() / 2, s.b() / 2, s.depth() / 2),
                        Run.of(s.width() / 2, -s.h() / 2, s.width() / 2, s.h() / 2));
            case Profile.Pipe s ->
                IntStream.range(0, 36)
                        .mapToObj(k -> Run.of(
                                s.diameter() / 2 * cos(k * PI / 36),
                                s.diameter() / 2 * sin(k * PI / 36),
                                s.diameter() / 2 * cos((k + 1) * PI / 36),
                                s.diameter() / 2 * sin((k + 1) * PI / 36)))
                        .toList();
            default -> throw new OutOfScopeException(text("scope.iOrTube"));
        };
        return new WeldLines(Stream.concat(
                        half.stream(),
                        half.stream().map(run -> Run.of(-run.from.x3(), -run.from.x2(), -run.to.x3(), -run.to.x2())))
                .toList());
    }

    List<Run> runs() {
        return runs;
    }

    /** Simpson's rule is exact here. */
    double integral(ToDoubleFunction<Polygon.Point> value) {
        return runs.stream()
                .mapToDouble(run -> run.length()
                        * (value.applyAsDouble(run.from)
                                + 4 * value.applyAsDouble(run.at(0.5))
                                + value.applyAsDouble(run.to))
                        / 6)
                .sum();
    }

    void record(Working w) {
        w.given("Lw", length, SECTION_LENGTH);
        w.given("I3", i33, SECTION_MODULUS);
        w.given("I2", i22, SECTION_MODULUS);
    }

    /** At the ends of every weld, under forces at the origin. */
    Stream<Flow> flows(Forces f) {
        double m3 = f.m3() - f.n() * centre2;
        double m2 = f.m2() - f.n() * centre3;
        double twist = (f.t() - centre2 * f.v3() + centre3 * f.v2()) / (i22 + i33);
        double determinant = i33 * i22 - i23 * i23;
        return runs.stream().flatMap(run -> Stream.of(run.from, run.to)).map(at -> {
            double x3 = at.x3() - centre3;
            double x2 = at.x2() - centre2;
            return new Flow(
                    at,
                    f.n() / length + ((m3 * i22 - m2 * i23) * x2 + (m2 * i33 - m3 * i23) * x3) / determinant,
                    f.v2() / length - twist * x3,
                    f.v3() / length + twist * x2);
        });
    }
}
