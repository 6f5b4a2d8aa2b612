package org.dovela.numerics;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;

/**
 * The panels of a factor while and after they are computed.
 *
 * @param signed whether it is L S Lᵀ, with S a diagonal of signs, rather than L Lᵀ
 * @param negatives for each panel, its columns whose sign is negative
 * @param badPivots how many pivots were negative, or in L Lᵀ lost
 */
record Factor(boolean signed, double[][] values, int[][] negatives, AtomicInteger badPivots) {
    static Factor compute(Elimination plan, SymmetricMatrix matrix, boolean signed, DoubleConsumer progress) {
        Kernels.expect(plan.work());
        var factor = new Factor(
                signed, new double[plan.panels.length][], new int[plan.panels.length][], new AtomicInteger());
        var schedule = new Schedule(plan);
        schedule.run(() -> new PanelWorker(plan, matrix, factor, schedule::await)::compute, progress);
        return factor;
    }
}
