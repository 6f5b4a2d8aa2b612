package org.dovela.analysis.internal;

import static org.dovela.analysis.internal.Texts.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.UnstableException;
import org.dovela.model.Acts;
import org.dovela.model.Loading;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;
import org.dovela.numerics.Cholesky;

/**
 * Solves one set of loads by Newton's method. First it settles which one-way members and springs are in contact; then,
 * under P-Delta, it lets the axial forces act. A factor is kept for as long as it converges quickly.
 */
final class NonlinearSolver {
    private static final int MOST_STEPS = 150;

    /** From this step on, one that changes the contacts is halved, which breaks cycles. */
    private static final int UNDAMPED_STEPS = 25;

    /** Steps are measured by their work, so this is a relative error of 1e-8 before the last is applied. */
    private static final double CONVERGED = 1e-16;

    private static final double ROUNDING = 1e-12;

    /** Where what is slack carries this part of the loads through its remnant of stiffness, nothing else can. */
    private static final double UNCARRIED = 1e-4;

    private final Equations equations;
    private final Structure structure;
    private final Loading loading;
    private final Loads loads;
    private final Text stage;
    private final double[] displacements;
    private final double scale;
    private final double loadSize;
    private Cholesky factor;
    private Condition condition = Condition.LINEAR;

    /** @param linear the displacements of a linear analysis, which it takes over */
    NonlinearSolver(StaticSolver solver, Loading loading, Loads loads, double[] linear) {
        equations = solver.equations();
        structure = equations.structure();
        this.loading = loading;
        this.loads = loads;
        stage = text("progress.iterating", loading.getName());
        displacements = linear;
        factor = solver.elastic().factor();
        double[] driving = Balance.of(solver.elastic().tangent(), loads).driving();
        scale = IntStream.range(0, linear.length)
                .mapToDouble(place -> Math.abs(driving[place] * linear[place]))
                .sum();
        loadSize = IntStream.range(0, linear.length)
                .mapToDouble(place -> Math.abs(driving[place]))
                .sum();
    }

    Solution solve(boolean pDelta) throws UnstableException {
        Balance balance = iterate(false);
        if (pDelta) {
            balance = iterate(true);
        }
        requireCarried();
        return StaticSolver.balanced(loading, balance.solution(displacements));
    }

    private Balance iterate(boolean pDelta) throws UnstableException {
        double last = Double.POSITIVE_INFINITY;
        boolean refactorise = pDelta;
        for (int step = 0; step < MOST_STEPS; step++) {
            equations.progress().report(stage, 0);
            Condition next = next(pDelta, step == 0);
            boolean changed = !next.hasContactsOf(condition);
            condition = next;
            var tangent = new Tangent(structure, condition);
            requireStraight(tangent);
            if (changed || refactorise) {
                factor = factorise(tangent);
            }
            Balance balance = Balance.of(tangent, loads);
            double work = step(balance, changed && step >= UNDAMPED_STEPS ? 0.5 : 1);
            if (!changed && !pDelta) {
                requireCarried();
            }
            // Rounding, or a member on the verge of going slack, may stall the last digits.
            boolean small = work <= CONVERGED * scale || work <= ROUNDING * scale && work > last / 2;
            if (small && (!changed || step >= UNDAMPED_STEPS)) {
                return balance;
            }
            refactorise = work > 1e-2 * last && !changed;
            last = work;
        }
        requireCarried();
        throw new UnstableException(Problem.of(loading, text("unstable.noConvergence", MOST_STEPS)));
    }

    private double step(Balance balance, double length) {
        double[] residual = equations.freedoms().reduce(balance.unbalanced(displacements), 1);
        double[] solved = residual.clone();
        factor.solve(solved);
        double[] correction = equations.freedoms().expand(solved, 1);
        Arrays.setAll(displacements, place -> displacements[place] + length * correction[place]);
        return IntStream.range(0, solved.length)
                .mapToDouble(k -> solved[k] * residual[k])
                .sum();
    }

    /** The condition at the present displacements. Axial forces are kept while the contacts are changing. */
    private Condition next(boolean pDelta, boolean first) {
        double noise = 1e-11 * loadSize;
        var slack = new BitSet();
        structure
                .oneWayFrames()
                .forEach((frame, sign) -> slack.set(
                        frame, isIdle(sign * tautForce(frame), condition.slack().get(frame), noise)));
        var lifted = new BitSet();
        List<Ground.Bed> beds = structure.ground().beds();
        for (int k = 0; k < beds.size(); k++) {
            Acts acts = beds.get(k).acts();
            lifted.set(
                    k,
                    acts != Acts.BOTH
                            && isIdle(
                                    (acts == Acts.TENSION_ONLY ? 1 : -1) * tautForce(beds.get(k)),
                                    condition.lifted().get(k),
                                    noise));
        }
        var next = new Condition(slack, lifted, condition.stress());
        return pDelta && (first || next.hasContactsOf(condition))
                ? new Condition(slack, lifted, Optional.of(new Condition.Stress(loads, displacements.clone())))
                : next;
    }

    private static boolean isIdle(double carried, boolean wasIdle, double noise) {
        return carried < (wasIdle ? noise : -noise);
    }

    /** The mean axial force that a frame element would have if it acted both ways. */
    private double tautForce(int frame) {
        Diagram axial = structure.frames().get(frame).axial(loads.along(frame), displacements);
        return (axial.at(0) + 4 * axial.at(axial.length() / 2) + axial.at(axial.length())) / 6;
    }

    private double tautForce(Ground.Bed bed) {
        return bed.stiffness() * bed.stretch(displacements, loads.groundMoves());
    }

    private Cholesky factorise(Tangent tangent) throws UnstableException {
        Cholesky exact = equations.factorise(tangent, stage).factor();
        if (exact.isPositiveDefinite() || condition.stress().isEmpty()) {
            return exact;
        }
        // Gravity slackens both braces of a cross, yet the frame can only sway until one of them takes hold.
        if (!condition.slack().isEmpty()) {
            var braced = new Condition(new BitSet(), condition.lifted(), condition.stress());
            Cholesky held =
                    equations.factorise(new Tangent(structure, braced), stage).factor();
            if (held.isPositiveDefinite()
                    && structure.oneWayFrames().keySet().stream().allMatch(this::isNearlyTaut)) {
                return held;
            }
        }
        throw new UnstableException(Problem.of(loading, text("unstable.buckles")));
    }

    /** Whether a brace would take hold within a strain of one part in a thousand. */
    private boolean isNearlyTaut(int frame) {
        return !condition.slack().get(frame)
                || Math.abs(tautForce(frame))
                        < 1e-3
                                * structure
                                        .member(structure.owner(frame))
                                        .section()
                                        .axial();
    }

    private void requireStraight(Tangent tangent) throws UnstableException {
        for (int frame = 0; frame < tangent.frames().size(); frame++) {
            if (tangent.frames().get(frame).hasBuckled()) {
                throw new UnstableException(
                        Problem.of(structure.owner(frame), text("unstable.memberBuckles", loading.getName())));
            }
        }
    }

    private void requireCarried() throws UnstableException {
        double ghost = condition.slack().stream()
                        .mapToDouble(frame -> Math.abs(tautForce(frame)))
                        .sum()
                + condition.lifted().stream()
                        .mapToDouble(bed ->
                                Math.abs(tautForce(structure.ground().beds().get(bed))))
                        .sum();
        if (Condition.REMNANT * ghost > UNCARRIED * loadSize) {
            throw equations.unstable(displacements, motion -> text("unstable.lostContact", motion, loading.getName()));
        }
    }
}
