package org.dovela.analysis.internal.frame;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.Stations;
import org.dovela.analysis.internal.Polynomials;
import org.dovela.analysis.internal.frame.Bending.State;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.numerics.Matrix;

/**
 * The effect of axial force on a beam in one plane, between its joints as well as at them. The slope is written in
 * Legendre's polynomials over the flexible part, and as a constant over each rigid length. The axial force N then
 * carries the shear g = N v′, which loads the beam as any other load does.
 */
final class Bowing {
    private static final int TERMS = Legendre.TERMS;

    private final Bending plane;
    private final int size;

    /** The slope for a unit sway, a unit rotation of joint I, and one of joint J. */
    final Matrix ofJoints;

    /** The slopes of the shapes that the beam takes between still joints, each of unit stiffness. */
    final Matrix ofShapes;

    /**
     * A beam under one axial force.
     *
     * @param carried what gives g from the slope of a first-order analysis
     * @param stable false where it buckles between its joints
     */
    record Loaded(Matrix carried, Matrix stiffness, boolean stable) {}

    Bowing(Bending plane) {
        this.plane = plane;
        size = plane.flexibleLength() < plane.length() ? TERMS + 2 : TERMS;
        var unloaded = new SpanLoading(List.of(plane), new LocalAxes(Vector3.X, Vector3.Y, Vector3.Z), List.of());
        var turned = new State(0, 1, 0, 0);
        ofJoints = columns(Stream.of(
                        plane.solve(unloaded, Bending.FIRST_ORDER, State.ZERO, new State(1, 0, 0, 0)),
                        plane.solve(unloaded, Bending.FIRST_ORDER, turned, State.ZERO),
                        plane.solve(unloaded, Bending.FIRST_ORDER, State.ZERO, turned))
                .map(solution -> slope(unloaded, solution)));
        ofShapes = columns(IntStream.range(0, size).mapToObj(term -> {
                    double[] g = new double[size];
                    g[term] = -1;
                    return slope(unloaded, plane.solve(unloaded, pieces(unloaded, g), State.ZERO, State.ZERO));
                }))
                .root();
    }

    private Matrix columns(Stream<double[]> slopes) {
        double[] values = slopes.flatMapToDouble(Arrays::stream).toArray();
        return new Matrix(values.length / size, size, values).transposed();
    }

    /** The orthonormal terms at a station. */
    private double[] terms(double station) {
        double[] terms = new double[size];
        double x = (station - plane.i().rigid()) / plane.flexibleLength();
        if (size > TERMS && (x < 0 || x > 1)) {
            terms[x < 0 ? TERMS : TERMS + 1] = 1 / Math.sqrt((x < 0 ? plane.i() : plane.j()).rigid());
            return terms;
        }
        for (int term = 0; term < TERMS; term++) {
            terms[term] = Legendre.value(term, x) / Math.sqrt(plane.flexibleLength());
        }
        return terms;
    }

    /** The coefficients of a solution's slope. */
    double[] slope(SpanLoading loads, Bending.Solution solution) {
        double[] slope = new double[size];
        for (int piece = 0; piece < loads.pieces(); piece++) {
            double[] derivative = Polynomials.derivative(solution.deflection()[piece]);
            for (int point = 0; point < Legendre.POINTS.length; point++) {
                double x = Legendre.POINTS[point] * loads.length(piece);
                double weighted = Legendre.WEIGHTS[point] * loads.length(piece) * Polynomials.value(derivative, x);
                double[] terms = terms(loads.breaks()[piece] + x);
                for (int term = 0; term < size; term++) {
                    slope[term] += weighted * terms[term];
                }
            }
        }
        return slope;
    }

    /** The polynomial that some coefficients stand for, in each piece. */
    IntFunction<double[]> pieces(SpanLoading loads, double[] coefficients) {
        double length = plane.flexibleLength();
        double[] whole = new double[TERMS];
        double scale = 1 / Math.sqrt(length);
        for (int power = 0; power < TERMS; power++, scale /= length) {
            for (int term = power; term < TERMS; term++) {
                whole[power] += coefficients[term] * Legendre.coefficient(term, power) * scale;
            }
        }
        return piece -> {
            double middle = loads.breaks()[piece] + loads.length(piece) / 2;
            if (middle > plane.i().rigid() && middle < plane.i().rigid() + length) {
                return Polynomials.shifted(
                        whole, loads.breaks()[piece] - plane.i().rigid());
            }
            return new Matrix(1, size, terms(middle)).times(coefficients);
        };
    }

    /** What gives g from the slope: the integrals of the axial force times each two terms. */
    Matrix tension(Diagram axial) {
        double[] breaks = new Stations(0, plane.length())
                .breaksOf(axial)
                .add(plane.i().rigid())
                .add(plane.length() - plane.j().rigid())
                .toArray();
        var tension = new Matrix(size, size);
        for (int piece = 1; piece < breaks.length; piece++) {
            double length = breaks[piece] - breaks[piece - 1];
            for (int point = 0; point < Legendre.POINTS.length && length > 1e-10 * plane.length(); point++) {
                double station = breaks[piece - 1] + Legendre.POINTS[point] * length;
                double[] terms = terms(station);
                tension.addProduct(Legendre.WEIGHTS[point] * length * axial.at(station), terms, terms);
            }
        }
        return tension;
    }

    /** Condenses the shapes between the joints out. */
    Loaded under(Matrix tension) {
        Matrix coupling = ofShapes.transposeTimes(tension);
        Matrix inner = coupling.times(ofShapes);
        for (int k = 0; k < size; k++) {
            inner.add(k, k, 1);
        }
        Matrix amplitudes = coupling.part(0, size, 0, size);
        boolean stable = inner.solve(amplitudes) == 0;
        Matrix carried = new Matrix(size, size).add(1, tension).add(-1, coupling.transposeTimes(amplitudes));
        return new Loaded(carried, carried.through(ofJoints), stable);
    }
}
