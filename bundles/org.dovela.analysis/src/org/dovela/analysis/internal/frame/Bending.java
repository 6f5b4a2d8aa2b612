package org.dovela.analysis.internal.frame;

import org.dovela.analysis.Diagram;
import org.dovela.analysis.internal.Polynomials;

/**
 * A Timoshenko beam in one local plane. With v the deflection, θ the rotation of the section in the sense of v′, q the
 * load and m the moment per length: V′ = -q, M′ = -V - m, θ′ = M / EI - free curvature, v′ = θ + V / GAs. These are
 * integrated exactly, and the conditions at the ends give the values that they start from.
 *
 * @param axis the local axis of the deflection, counted from 0: 1 or 2
 * @param flexibility 1 / EI; 0 for a bar with no bending stiffness, whose ends must then be hinged
 * @param shearFlexibility 1 / GAs; 0 for no shear deformation
 */
record Bending(int axis, double flexibility, double shearFlexibility, End i, End j) {
    /** What an end does not transmit. */
    record End(boolean slides, boolean hinged) {}

    /** The deflection, the rotation, and the shear and moment on the positive face. */
    record State(double v, double theta, double shear, double moment) {
        static final State ZERO = new State(0, 0, 0, 0);
    }

    /** The diagrams, and the states just outside each end. */
    record Solution(Diagram shear, Diagram moment, Diagram deflection, State atI, State atJ) {}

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

    /** Whether the releases leave the element free to move between its joints. */
    boolean isMechanism() {
        return i.slides && j.slides || i.hinged && j.hinged && (i.slides || j.slides);
    }

    Stiffness stiffness(double length) {
        double bending = length * flexibility;
        double shear = shearFlexibility / length;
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

    /** Solves for the deflections and rotations of the two joints; their forces are ignored. */
    Solution solve(SpanLoading loads, State jointI, State jointJ) {
        var known = new State(i.slides ? 0 : jointI.v, i.hinged ? 0 : jointI.theta, 0, 0);
        State reached = march(loads, known).atJ;
        // Each of the two values that are not known at I is one unknown; the conditions at J give two equations.
        State first = carry(i.slides ? new State(1, 0, 0, 0) : new State(0, 0, 1, 0), loads.length());
        State second = carry(i.hinged ? new State(0, 1, 0, 0) : new State(0, 0, 0, 1), loads.length());
        double across = (j.slides ? 0 : jointJ.v) - across(reached);
        double turning = (j.hinged ? 0 : jointJ.theta) - turning(reached);
        double determinant = across(first) * turning(second) - across(second) * turning(first);
        double a = (across * turning(second) - across(second) * turning) / determinant;
        double b = (across(first) * turning - across * turning(first)) / determinant;
        return march(
                loads,
                new State(i.slides ? a : known.v, i.hinged ? b : known.theta, i.slides ? 0 : a, i.hinged ? 0 : b));
    }

    private double across(State atJ) {
        return j.slides ? atJ.shear : atJ.v;
    }

    private double turning(State atJ) {
        return j.hinged ? atJ.moment : atJ.theta;
    }

    /** The state at the far end of an unloaded beam. */
    private State carry(State s, double x) {
        return new State(
                s.v
                        + s.theta * x
                        + (s.moment / 2 - s.shear * x / 6) * x * x * flexibility
                        + s.shear * x * shearFlexibility,
                s.theta + (s.moment - s.shear * x / 2) * x * flexibility,
                s.shear,
                s.moment - s.shear * x);
    }

    private Solution march(SpanLoading loads, State start) {
        double[][] shears = new double[loads.pieces()][];
        double[][] moments = new double[loads.pieces()][];
        double[][] deflections = new double[loads.pieces()][];
        double[] freeCurvature = {loads.gradient(axis)};
        State state = across(start, loads, 0);
        for (int piece = 0; piece < shears.length; piece++) {
            double[] shear = Polynomials.integral(state.shear, loads.intensity(piece, axis, -1));
            double[] moment = Polynomials.integral(
                    state.moment, Polynomials.combine(-1, shear, -1, loads.intensity(piece, rotation(), sense())));
            double[] theta =
                    Polynomials.integral(state.theta, Polynomials.combine(flexibility, moment, -1, freeCurvature));
            double[] v = Polynomials.integral(state.v, Polynomials.combine(1, theta, shearFlexibility, shear));
            shears[piece] = shear;
            moments[piece] = moment;
            deflections[piece] = v;
            double x = loads.length(piece);
            var end = new State(
                    Polynomials.value(v, x),
                    Polynomials.value(theta, x),
                    Polynomials.value(shear, x),
                    Polynomials.value(moment, x));
            state = across(end, loads, piece + 1);
        }
        double[] breaks = loads.breaks();
        return new Solution(
                new Diagram(breaks, shears),
                new Diagram(breaks, moments),
                new Diagram(breaks, deflections),
                start,
                state);
    }

    /** The state on the far side of the concentrated loads at a break. */
    private State across(State before, SpanLoading loads, int atBreak) {
        return new State(
                before.v,
                before.theta,
                before.shear - loads.jump(atBreak, axis),
                before.moment - sense() * loads.jump(atBreak, rotation()));
    }
}
