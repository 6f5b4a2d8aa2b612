package org.dovela.analysis.internal;

import static org.dovela.analysis.internal.Texts.text;

import java.util.function.Function;
import org.dovela.analysis.Progress;
import org.dovela.analysis.UnstableException;
import org.dovela.model.Axis;
import org.dovela.model.Dof;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.dovela.numerics.Cholesky;
import org.dovela.numerics.Elimination;
import org.dovela.numerics.SymmetricMatrix;

/** The unknowns of a structure and the order of their elimination, which every factorisation shares. */
public record Equations(Structure structure, Freedoms freedoms, Elimination plan, Progress progress) {
    /** A stiffness, assembled and factorised. */
    public record Factorised(Tangent tangent, SymmetricMatrix matrix, Cholesky factor) {}

    Factorised factorise(Tangent tangent, Text stage) {
        return factorise(tangent, tangent.assemble(freedoms), stage);
    }

    Factorised factorise(Tangent tangent, SymmetricMatrix matrix, Text stage) {
        progress.report(stage, 0);
        return new Factorised(
                tangent, matrix, new Cholesky(plan, matrix, fraction -> progress.report(stage, fraction)));
    }

    /**
     * Refuses a run that cannot fit in the memory, before its work starts.
     *
     * @param factors how many factors it holds at once
     * @param vectors and how many vectors over the structure
     */
    public void requireMemory(int factors, double vectors) throws InvalidModelException {
        Runtime runtime = Runtime.getRuntime();
        double added = 1.15 * (factors * (double) plan.bytes() + vectors * 6 * Double.BYTES * structure.nodeCount());
        if (added + runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory()) {
            runtime.gc();
        }
        double needed = added + runtime.totalMemory() - runtime.freeMemory();
        if (needed > runtime.maxMemory()) {
            // A collector keeps part of the heap to itself.
            long megabytes = (long) (1.3 * needed) >> 20;
            throw new InvalidModelException(Problem.general(
                    text("memory.needed", freedoms.sparsity().unknowns(), megabytes, runtime.maxMemory() >> 20)));
        }
    }

    /** Names the largest translation of a free motion, or its largest rotation where it hardly moves any joint. */
    UnstableException unstable(double[] motion, Function<Text, Text> cause) {
        int largest = 0;
        double size = 0;
        for (int place = 0; place < motion.length; place++) {
            double value = Math.abs(motion[place]) * (place % 6 < 3 ? 1 : 1e-3);
            if (value > size * (1 + 1e-6)) {
                size = value;
                largest = place;
            }
        }
        return unstable(largest, cause);
    }

    UnstableException unstable(int place, Function<Text, Text> cause) {
        Text motion =
                text(place % 6 < 3 ? "motion.translation" : "motion.rotation", Axis.get(place % 3), Dof.get(place % 6));
        return new UnstableException(Problem.of(structure.joints().get(place / 6), cause.apply(motion)));
    }
}
