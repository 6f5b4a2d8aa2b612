package org.dovela.analysis.internal;

import java.util.List;
import java.util.stream.IntStream;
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

    private final Balance balance;
    private final Freedoms freedoms;
    private final double[] displacements;
    private double[] residual;
    private double[] correction;
    private double firstWork = -1;
    private double work = Double.POSITIVE_INFINITY;
    private boolean finished;

    Refinement(Balance balance, Freedoms freedoms) {
        this.balance = balance;
        this.freedoms = freedoms;
        displacements = balance.settled();
        correction = displacements;
        residual = freedoms.reduce(balance.driving(), 1);
    }

    /** Refines each until it has converged or stalled, all with the same passes through the factor. */
    static void run(Cholesky factor, List<Refinement> all, Runnable eachPass) {
        List<Refinement> open = all;
        while (!open.isEmpty()) {
            eachPass.run();
            List<Refinement> pass = open;
            double[][] sides = pass.stream().map(each -> each.residual.clone()).toArray(double[][]::new);
            factor.solve(sides);
            IntStream.range(0, sides.length).parallel().forEach(k -> pass.get(k).correct(sides[k]));
            open = pass.stream().filter(each -> !each.finished).toList();
        }
    }

    private void correct(double[] solved) {
        double previous = work;
        work = 0;
        for (int k = 0; k < solved.length; k++) {
            work += solved[k] * residual[k];
        }
        firstWork = firstWork < 0 ? work : firstWork;
        correction = freedoms.expand(solved, 1);
        for (int place = 0; place < displacements.length; place++) {
            displacements[place] += correction[place];
        }
        finished = work <= CONVERGED * firstWork || !(work < previous / 2);
        if (!finished) {
            residual = freedoms.reduce(balance.unbalanced(displacements), 1);
        }
    }

    boolean hasConverged() {
        return work <= ROUNDING * firstWork && Double.isFinite(work);
    }

    /** The motion that kept it from converging. */
    double[] freeMotion() {
        return correction;
    }

    double[] displacements() {
        return displacements;
    }

    Solution solution() {
        return balance.solution(displacements);
    }
}
