package org.dovela.analysis.internal.frame;

import org.dovela.analysis.Diagram;
import org.dovela.analysis.internal.Polynomials;

/**
 * An element in tension or in torsion, which follow the same equations.
 *
 * @param component the local component that it works in: 0 for tension, 3 for torsion
 * @param rigidity EA or GJ
 */
record Rod(int component, double rigidity, boolean releasedI, boolean releasedJ) {
    /** The force and displacement along it, and the force on the positive face just outside each end. */
    record Solution(Diagram force, Diagram displacement, double atI, double atJ, double movedJ) {}

    double stiffness(double length) {
        return releasedI || releasedJ ? 0 : rigidity / length;
    }

    Solution solve(SpanLoading loads, double movedI, double movedJ) {
        double length = loads.length();
        // Without rigidity the loads still divide between the ends as they would with any.
        Solution free = march(loads, 0, 0, rigidity > 0 ? 1 / rigidity : 1, rigidity > 0);
        double force;
        if (releasedI || releasedJ) {
            force = releasedI ? 0 : -free.atJ;
        } else {
            force = rigidity > 0 ? rigidity * (movedJ - movedI - free.movedJ) / length : -free.movedJ / length;
        }
        double flexibility = rigidity > 0 ? 1 / rigidity : 0;
        double start = releasedI && rigidity > 0 ? movedJ - free.movedJ : movedI;
        return march(loads, force, start, flexibility, rigidity > 0);
    }

    private Solution march(
            SpanLoading loads, double startForce, double startMoved, double flexibility, boolean strains) {
        double[][] forces = new double[loads.pieces()][];
        double[][] moves = new double[loads.pieces()][];
        double force = startForce - loads.jump(0, component);
        double moved = startMoved;
        for (int piece = 0; piece < forces.length; piece++) {
            forces[piece] = Polynomials.integral(force, loads.intensity(piece, component, -1));
            double[] strain = Polynomials.combine(
                    flexibility, forces[piece], strains && component == 0 ? 1 : 0, loads.strain(piece));
            moves[piece] = Polynomials.integral(moved, strain);
            force = Polynomials.value(forces[piece], loads.length(piece)) - loads.jump(piece + 1, component);
            moved = Polynomials.value(moves[piece], loads.length(piece));
        }
        return new Solution(
                new Diagram(loads.breaks(), forces), new Diagram(loads.breaks(), moves), startForce, force, moved);
    }
}
