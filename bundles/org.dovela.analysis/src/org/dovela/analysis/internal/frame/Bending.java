package org.dovela.analysis.internal.frame;

import java.util.function.IntFunction;
import org.dovela.analysis.internal.Polynomials;

/**
 * A Timoshenko beam in one local plane. With v the deflection, θ the rotation of the section in the sense of v′, q the
 * load, m the moment per length and g the part of the shear that the axial force carries: V′ = -q, M′ = g - V - m,
 * θ′ = M / EI - free curvature, v′ = θ + (V - g) / GAs. These are integrated exactly, and the conditions at the ends
 * give the values that they start from.
 *
 * @param axis the local axis of the deflection, counted from 0: 1 or 2
 * @param flexibility 1 / EI; 0 for a bar with no bending stiffness, whose ends must then be hinged
 * @param shearFlexibility 1 / GAs; 0 for no shear deformation
 */
record Bending(int axis, double length, double flexibility, double shearFlexibility, End i, End j) {
    /** The g of a first-order analysis. */
    static final IntFunction<double[]> FIRST_ORDER = _ -> new double[0];

    /** What an end does not transmit, and the rigid length between it and its joint. */
    record End(boolean slides, boolean hinged, double rigid) {}

    /** The deflection, the rotation, and the shear and moment on the positive face. */
    record State(double v, double theta, double shear, double moment) {
        static final State ZERO = new State(0, 0, 0, 0);
    }

    /** A polynomial for each piece, and the states just outside each joint. */
    record Solution(double[][] shear, double[][] moment, double[][] deflection, State atI, State atJ) {}

    /** The end moments for unit rotations from the chord: at I for I, at either for the other, at J for J. */
    record Stiffness(double ii, double ij, double jj) {}

    /** The local component of the rotation and of the moments. */
    int rotation() {
        return 6 - axis;
    }

    /** θ is the rotation about axis 3, or the opposite of that about axis 2. */
    double sense() {
        return axis == 1 ? 1 : -1;
    }

    double flexibleLength() {
        return length - i.rigid - j.rigid;
    }

    /** Whether the releases leave the element free to move between its joints. */
    boolean isMechanism() {
        return i.slides && j.slides || i.hinged && j.hinged && (i.slides || j.slides);
    }

    Stiffness stiffness() {
        Stiffness k = flexibleStiffness();
        // The rigid lengths turn the chord of the flexible part.
        double a = i.rigid / flexibleLength();
        double b = j.rigid / flexibleLength();
        return new Stiffness(
                (1 + a) * (1 + a) * k.ii + 2 * a * (1 + a) * k.ij + a * a * k.jj,
                (1 + a) * b * k.ii + ((1 + a) * (1 + b) + a * b) * k.ij + a * (1 + b) * k.jj,
                b * b * k.ii + 2 * b * (1 + b) * k.ij + (1 + b) * (1 + b) * k.jj);
    }

    private Stiffness flexibleStiffness() {
        double bending = flexibleLength() * flexibility;
        double shear = shearFlexibility / flexibleLength();
        if (i.slides || j.slides) {
            double k = i.hinged || j.hinged ? 0 : 1 / bending;
            return new Stiffness(k, -k, k);
        }
        if (i.hinged || j.hinged) {
            double k = i.hinged && j.hinged ? 0 : 1 / (bending / 3 + shear);
            return new Stiffness(i.hinged ? 0 : k, 0, j.hinged ? 0 : k);
        }
        double swaying = 1 / (bending / 3 + 4 * shear);
        return new Stiffness(swaying + 1 / bending, swaying - 1 / bending, swaying + 1 / bending);
    }

    /**
     * Solves for the deflections and rotations of the two joints; their forces are ignored.
     *
     * @param g for each piece, as a polynomial
     */
    Solution solve(SpanLoading loads, IntFunction<double[]> g, State jointI, State jointJ) {
        var march = new March(loads, g);
        int first = loads.nearest(i.rigid);
        int last = loads.nearest(length - j.rigid);
        var faceJ = new State(jointJ.v - jointJ.theta * j.rigid, jointJ.theta, 0, 0);
        var known = new State(i.slides ? 0 : jointI.v + jointI.theta * i.rigid, i.hinged ? 0 : jointI.theta, 0, 0);
        State start = start(known, march.flexible(first, last, known), faceJ);
        State end = march.flexible(first, last, start);
        State atI = start;
        if (first > 0) {
            State loaded = march.over(0, first, march.across(State.ZERO, 0), false);
            double shear = start.shear - loaded.shear;
            atI = new State(jointI.v, jointI.theta, shear, start.moment - loaded.moment + shear * i.rigid);
            march.over(0, first, march.across(atI, 0), false);
        }
        if (last < loads.pieces()) {
            end = march.across(
                    march.over(last, loads.pieces(), new State(faceJ.v, faceJ.theta, end.shear, end.moment), false),
                    loads.pieces());
        }
        return new Solution(march.shears, march.moments, march.deflections, atI, end);
    }

    /** Each of the two values that are not known at I is one unknown; the conditions at J give two equations. */
    private State start(State known, State reached, State faceJ) {
        State first = carry(i.slides ? new State(1, 0, 0, 0) : new State(0, 0, 1, 0));
        State second = carry(i.hinged ? new State(0, 1, 0, 0) : new State(0, 0, 0, 1));
        double across = across(faceJ) - across(reached);
        double turning = turning(faceJ) - turning(reached);
        double determinant = across(first) * turning(second) - across(second) * turning(first);
        double a = (across * turning(second) - across(second) * turning) / determinant;
        double b = (across(first) * turning - across * turning(first)) / determinant;
        return new State(i.slides ? a : known.v, i.hinged ? b : known.theta, i.slides ? 0 : a, i.hinged ? 0 : b);
    }

    private double across(State atJ) {
        return j.slides ? atJ.shear : atJ.v;
    }

    private double turning(State atJ) {
        return j.hinged ? atJ.moment : atJ.theta;
    }

    /** The state at the far end of the flexible part, with no loads. */
    private State carry(State s) {
        double x = flexibleLength();
        return new State(
                s.v
                        + s.theta * x
                        + (s.moment / 2 - s.shear * x / 6) * x * x * flexibility
                        + s.shear * x * shearFlexibility,
                s.theta + (s.moment - s.shear * x / 2) * x * flexibility,
                s.shear,
                s.moment - s.shear * x);
    }

    /** Integrates from piece to piece, and keeps the last polynomials of each. */
    private final class March {
        private final SpanLoading loads;
        private final IntFunction<double[]> g;
        private final double[][] shears;
        private final double[][] moments;
        private final double[][] deflections;

        March(SpanLoading loads, IntFunction<double[]> g) {
            this.loads = loads;
            this.g = g;
            shears = new double[loads.pieces()][];
            moments = new double[loads.pieces()][];
            deflections = new double[loads.pieces()][];
        }

        /** The concentrated loads at both of its ends act on the flexible part. */
        State flexible(int from, int to, State start) {
            return across(over(from, to, across(start, from), true), to);
        }

        State over(int from, int to, State start, boolean flexible) {
            double[] freeCurvature = {flexible ? loads.gradient(axis) : 0};
            State state = start;
            for (int piece = from; piece < to; piece++) {
                state = piece > from ? across(state, piece) : state;
                shears[piece] = Polynomials.integral(state.shear, loads.intensity(piece, axis, -1));
                double[] elastic = Polynomials.combine(1, shears[piece], -1, g.apply(piece));
                moments[piece] = Polynomials.integral(
                        state.moment,
                        Polynomials.combine(-1, elastic, -1, loads.intensity(piece, rotation(), sense())));
                double[] theta = Polynomials.integral(
                        state.theta,
                        Polynomials.combine(flexible ? flexibility : 0, moments[piece], -1, freeCurvature));
                deflections[piece] = Polynomials.integral(
                        state.v, Polynomials.combine(1, theta, flexible ? shearFlexibility : 0, elastic));
                double x = loads.length(piece);
                state = new State(
                        Polynomials.value(deflections[piece], x),
                        Polynomials.value(theta, x),
                        Polynomials.value(shears[piece], x),
                        Polynomials.value(moments[piece], x));
            }
            return state;
        }

        /** The state on the far side of the concentrated loads at a break. */
        State across(State before, int atBreak) {
            return new State(
                    before.v,
                    before.theta,
                    before.shear - loads.jump(atBreak, axis),
                    before.moment - sense() * loads.jump(atBreak, rotation()));
        }
    }
}
