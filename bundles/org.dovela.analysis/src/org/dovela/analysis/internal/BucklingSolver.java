package org.dovela.analysis.internal;

import static org.dovela.analysis.internal.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dovela.analysis.BucklingMode;
import org.dovela.analysis.UnstableException;
import org.dovela.analysis.internal.frame.FrameElement;
import org.dovela.model.BucklingCase;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;
import org.dovela.numerics.Cholesky;
import org.dovela.numerics.Lanczos;
import org.dovela.numerics.Matrix;
import org.dovela.numerics.Pencil;
import org.dovela.numerics.SymmetricMatrix;

/**
 * The factors on some loads at which the stiffness vanishes. The shapes that each member takes between its joints are
 * further unknowns, so one member as drawn buckles as it should.
 */
final class BucklingSolver implements Pencil {
    /**
     * The stiffness that the loads add to one element.
     *
     * @param inner the first of its further unknowns
     */
    private record Part(int[] nodes, Matrix geometric, int inner) {
        int outer() {
            return 6 * nodes.length;
        }
    }

    private final Equations equations;
    private final Equations.Factorised stiffness;
    private final Text stage;
    private final List<Part> parts = new ArrayList<>();
    private int size;

    BucklingSolver(Equations equations, Equations.Factorised stiffness, Solution stressed, Text stage) {
        this.equations = equations;
        this.stiffness = stiffness;
        this.stage = stage;
        size = equations.freedoms().sparsity().unknowns();
        List<FrameElement> frames = stiffness.tangent().frames();
        for (int frame = 0; frame < frames.size(); frame++) {
            FrameElement element = frames.get(frame);
            for (Matrix plane :
                    element.geometric(element.axial(stressed.loads().along(frame), stressed.displacements()))) {
                parts.add(new Part(element.nodes(), plane, size));
                size += plane.rows() - 12;
            }
        }
        Tangent.geometric(equations.structure(), new Condition.Stress(stressed.loads(), stressed.displacements()))
                .forEach(element -> parts.add(new Part(element.nodes(), element.matrix(), size)));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double[] times(double[] block) {
        double[] displacements = equations.freedoms().expand(block, WIDTH);
        double[] forces = new double[displacements.length];
        double[] product = new double[block.length];
        for (Part part : parts) {
            int inner = (part.geometric.rows() - part.outer()) * WIDTH;
            var own = new Matrix(part.geometric.rows(), WIDTH);
            for (int k = 0; k < part.nodes.length; k++) {
                System.arraycopy(displacements, 6 * WIDTH * part.nodes[k], own.values(), 6 * WIDTH * k, 6 * WIDTH);
            }
            System.arraycopy(block, part.inner * WIDTH, own.values(), part.outer() * WIDTH, inner);
            double[] added = part.geometric.times(own).values();
            for (int k = 0; k < part.outer() * WIDTH; k++) {
                forces[6 * WIDTH * part.nodes[k / (6 * WIDTH)] + k % (6 * WIDTH)] -= added[k];
            }
            for (int k = 0; k < inner; k++) {
                product[part.inner * WIDTH + k] = -added[part.outer() * WIDTH + k];
            }
        }
        double[] reduced = equations.freedoms().reduce(forces, WIDTH);
        System.arraycopy(reduced, 0, product, 0, reduced.length);
        return product;
    }

    /** After Wittrick and Williams: those of each element with its joints held, and those of the joints. */
    @Override
    public int countBelow(double bound) {
        SymmetricMatrix shifted = stiffness.matrix().copy();
        int count = 0;
        for (Part part : parts) {
            int outer = part.outer();
            int all = part.geometric.rows();
            Matrix whole = new Matrix(all, all).add(bound, part.geometric);
            IntStream.range(outer, all).forEach(k -> whole.add(k, k, 1));
            Matrix amplitudes = whole.part(outer, all, 0, outer);
            count += whole.part(outer, all, outer, all).solve(amplitudes);
            equations
                    .freedoms()
                    .add(
                            shifted,
                            part.nodes,
                            whole.part(0, outer, 0, outer)
                                    .add(-1, whole.part(0, outer, outer, all).times(amplitudes))
                                    .values());
        }
        return count
                + Cholesky.negativeEigenvalues(
                        equations.plan(), shifted, _ -> equations.progress().report(stage, 1));
    }

    List<BucklingMode> solve(BucklingCase buckling, Superposition.Scene scene) throws UnstableException {
        var none = new Loads(equations.structure());
        return Lanczos.lowest(
                        stiffness.factor(),
                        this,
                        buckling.getModes(),
                        fraction -> equations.progress().report(stage, fraction))
                .orElseThrow(() -> new UnstableException(Problem.of(buckling, text("unstable.noModes"))))
                .stream()
                .map(pair -> {
                    double[] shape = equations.freedoms().expand(pair.vector(), 1);
                    var solution =
                            new Solution(stiffness.tangent().condition(), none, shape, new double[shape.length], 0);
                    return new BucklingMode(pair.value(), scene.alone(buckling.getName(), solution));
                })
                .toList();
    }
}
