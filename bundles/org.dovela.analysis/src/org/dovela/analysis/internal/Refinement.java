package org.dovela.analysis.internal;

import java.util.List;
import org.dovela.numerics.Cholesky;

/**
 * Solves for one set of loads by iterative refinement: each step solves again for what the elements leave unbalanced.
 * That recovers the digits that a wide range of stiffness costs, and fails to converge exactly when the loads drive a
 * free motion, which the last correction then shows.
 */
final class Refinement {
    /** Corrections are measured by their work, so this is a relative error of 1e-8 before the last is applied. */
    private static final double CONVERGED = 1e-16;

    private static final double ROUNDING = 1e-12;

    private final Structure structure;
    private final Freedoms freedoms;
    private final Loads loads;
    private final double[] nodal;
    private final double[] displacements;
    private double[] residual;
    private double[] correction;
    private double firstWork = -1;
    private double work = Double.POSITIVE_INFINITY;
    private boolean finished;

    /** The size of the forces at play, which temperature and settlement have though their resultant is zero. */
    private final double[] driving;

    Refinement(Structure structure, Freedoms freedoms, Loads loads) {
        this.structure = structure;
        this.freedoms = freedoms;
        this.loads = loads;
        nodal = loads.nodalEquivalent();
        displacements = new double[nodal.length];
        correction = displacements;
        boolean moved = false;
        for (int place = 0; place < nodal.length; place++) {
            displacements[place] = structure.ground().isSupported(place) ? loads.groundMoves()[place] : 0;
            moved |= loads.groundMoves()[place] != 0;
        }
        driving = moved ? unbalanced() : nodal;
        residual = freedoms.reduce(driving);
    }

    /** Refines each until it has converged or stalled, all with the same passes through the factor. */
    static void run(Cholesky factor, List<Refinement> all) {
        List<Refinement> open = all;
        while (!open.isEmpty()) {
            double[][] sides = open.stream().map(each -> each.residual.clone()).toArray(double[][]::new);
            factor.solve(sides);
            for (int k = 0; k < sides.length; k++) {
                open.get(k).correct(sides[k]);
            }
            open = open.stream().filter(each -> !each.finished).toList();
        }
    }

    private void correct(double[] solved) {
        double previous = work;
        work = 0;
        for (int k = 0; k < solved.length; k++) {
            work += solved[k] * residual[k];
        }
        firstWork = firstWork < 0 ? work : firstWork;
        correction = freedoms.expand(solved);
        for (int place = 0; place < displacements.length; place++) {
            displacements[place] += correction[place];
        }
        finished = work <= CONVERGED * firstWork || !(work < previous / 2);
        if (!finished) {
            residual = freedoms.reduce(unbalanced());
        }
    }

    private double[] unbalanced() {
        double[] forces = structure.elementForces(displacements);
        for (int place = 0; place < forces.length; place++) {
            forces[place] = nodal[place] + springForce(place) - forces[place];
        }
        return forces;
    }

    private double springForce(int place) {
        return structure.ground().spring(place) * (loads.groundMoves()[place] - displacements[place]);
    }

    boolean hasConverged() {
        return work <= ROUNDING * firstWork && Double.isFinite(work);
    }

    /** The motion that kept it from converging. */
    double[] freeMotion() {
        return correction;
    }

    Solution solution() {
        double[] reactions = structure.elementForces(displacements);
        for (int place = 0; place < reactions.length; place++) {
            reactions[place] = structure.ground().isStill(place) ? reactions[place] - nodal[place] : springForce(place);
        }
        return new Solution(
                loads, displacements, reactions, Equilibrium.imbalance(structure, loads, reactions, driving));
    }
}
