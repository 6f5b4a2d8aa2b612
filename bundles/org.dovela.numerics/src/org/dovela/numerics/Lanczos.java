package org.dovela.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.Gatherers;

/**
 * The lowest positive eigenvalues of a {@link Pencil}, by block Lanczos with full reorthogonalisation. It works on the
 * inverted problem L⁻¹ B L⁻ᵀ y = y / λ, where unknowns without mass give only zeros. A Sturm count proves that none
 * was missed; where one was, the search starts again beside those that were found.
 */
public final class Lanczos {
    private static final int WIDTH = Pencil.WIDTH;

    /** The residual of a converged pair, as a part of its value. The value's own error is about its square. */
    private static final double CONVERGED = 1e-6;

    /** An inverted eigenvalue below this part of the greatest is a zero. */
    private static final double ZERO = 1e-12;

    /** How far the Sturm count keeps from every eigenvalue, as a part of it. */
    private static final double CLEARANCE = 2e-4;

    /** An eigenvalue and its vector, scaled so that xᵀ K x = 1. */
    public record Eigenpair(double value, double[] vector) {}

    private final Cholesky stiffness;
    private final Pencil pencil;
    private final int wanted;
    private final DoubleConsumer progress;
    private final SplittableRandom random = new SplittableRandom(1);

    private KrylovBasis basis;
    /** The projection of the operator on the basis: for each vector, its products with those up to its own block. */
    private final List<double[]> projected = new ArrayList<>();

    private Lanczos(Cholesky stiffness, Pencil pencil, int wanted, DoubleConsumer progress) {
        this.stiffness = stiffness;
        this.pencil = pencil;
        this.wanted = wanted;
        this.progress = progress;
        basis = new KrylovBasis(pencil.size(), random);
    }

    /** The most vectors that the search for so many eigenvalues holds at once. */
    public static int mostVectors(int wanted) {
        return 6 * wanted + 400;
    }

    /**
     * The lowest so many, in ascending order; fewer where the pencil has fewer. Empty where they do not converge.
     *
     * @param progress told the fraction found; it may throw to stop the work
     */
    public static Optional<List<Eigenpair>> lowest(
            Cholesky stiffness, Pencil pencil, int wanted, DoubleConsumer progress) {
        var search = new Lanczos(stiffness, pencil, wanted, progress);
        for (int round = 0; round < 4 + wanted / 2; round++) {
            Found found = search.converge();
            List<double[]> blocks = search.blocksOf(found.pairs);
            if (found.settled && search.isComplete(found.pairs)) {
                return Optional.of(search.eigenpairs(found.pairs, blocks));
            }
            search.restart(found.pairs, blocks);
        }
        return Optional.empty();
    }

    /** @param settled false where the basis filled up while positive values were still converging */
    private record Found(List<DenseEigen.Pair> pairs, boolean settled) {}

    private double[] apply(double[] block) {
        return stiffness.fromUnknowns(pencil.times(stiffness.toUnknowns(block)));
    }

    private Found converge() {
        double[] next = apply(basis.randomBlock());
        double scale = length(next);
        basis.project(next, Integer.MAX_VALUE);
        int look = basis.size() + Math.min(pencil.size(), 3 * wanted + 2 * WIDTH);
        for (int found = 0; ; ) {
            basis.extend(next, scale);
            next = apply(basis.last());
            scale = Math.max(scale, length(next));
            record(basis.project(next, 2));
            boolean full = basis.size() >= mostVectors(wanted);
            if (basis.size() >= look || full) {
                List<DenseEigen.Pair> all = DenseEigen.of(projection());
                double zero =
                        ZERO * Math.max(all.getFirst().value(), -all.getLast().value());
                double[] leftover = basis.products(next, next);
                List<DenseEigen.Pair> top = all.subList(0, Math.min(wanted, all.size()));
                List<DenseEigen.Pair> converged = top.stream()
                        .takeWhile(pair -> residual(pair, leftover) <= CONVERGED * Math.abs(pair.value()) + zero / 10)
                        .toList();
                found = converged.size();
                if (found == top.size() || full) {
                    return new Found(
                            converged.stream()
                                    .filter(pair -> pair.value() > zero)
                                    .toList(),
                            found == top.size() || top.get(found).value() <= zero);
                }
                look = basis.size() + Math.max(basis.size() / 10, (top.size() - found) * 2);
            }
            progress.accept((double) found / wanted);
        }
    }

    private static double length(double[] block) {
        double sum = 0;
        for (double value : block) {
            sum += value * value;
        }
        return Math.sqrt(sum / WIDTH);
    }

    /** Notes the products of the newest block's image with the last blocks. With all the others they are zero. */
    private void record(List<double[]> shares) {
        for (int column = 0; column < WIDTH; column++) {
            double[] products = new double[basis.size()];
            for (int k = 0; k < WIDTH * shares.size(); k++) {
                products[products.length - WIDTH * shares.size() + k] =
                        shares.get(k / WIDTH)[k % WIDTH * WIDTH + column];
            }
            projected.add(products);
        }
    }

    private double[][] projection() {
        double[][] matrix = new double[projected.size()][projected.size()];
        for (int column = 0; column < matrix.length; column++) {
            for (int row = 0; row <= column; row++) {
                matrix[row][column] = projected.get(column)[row];
                matrix[column][row] = matrix[row][column];
            }
        }
        return matrix;
    }

    /** Only the last block's image reaches outside the basis. */
    private static double residual(DenseEigen.Pair pair, double[] leftover) {
        int last = pair.vector().length - WIDTH;
        double sum = 0;
        for (int k = 0; k < leftover.length; k++) {
            sum += pair.vector()[last + k / WIDTH] * leftover[k] * pair.vector()[last + k % WIDTH];
        }
        return Math.sqrt(Math.abs(sum));
    }

    private boolean isComplete(List<DenseEigen.Pair> pairs) {
        if (pairs.isEmpty()) {
            return true;
        }
        // Just below the last where there are enough, since it may be repeated; well above it where there seem to be no
        // more.
        double bound = (pairs.size() < wanted ? 1.7 : 1) / pairs.getLast().value();
        int below = pairs.size();
        while (below > 0 && 1 / pairs.get(below - 1).value() > bound * (1 - CLEARANCE)) {
            bound = (1 - CLEARANCE) / pairs.get(--below).value();
        }
        return pencil.countBelow(bound) == below;
    }

    private List<double[]> blocksOf(List<DenseEigen.Pair> pairs) {
        return pairs.stream()
                .map(DenseEigen.Pair::vector)
                .gather(Gatherers.windowFixed(WIDTH))
                .map(basis::combine)
                .toList();
    }

    private void restart(List<DenseEigen.Pair> pairs, List<double[]> blocks) {
        basis = new KrylovBasis(pencil.size(), random);
        blocks.forEach(basis::keep);
        projected.clear();
        for (int k = 0; k < basis.size(); k++) {
            projected.add(new double[k + 1]);
            projected.getLast()[k] = k < pairs.size() ? pairs.get(k).value() : 0;
        }
    }

    private List<Eigenpair> eigenpairs(List<DenseEigen.Pair> pairs, List<double[]> blocks) {
        List<double[]> solved =
                blocks.parallelStream().map(stiffness::toUnknowns).toList();
        List<Eigenpair> found = new ArrayList<>();
        for (int k = 0; k < pairs.size(); k++) {
            double[] block = solved.get(k / WIDTH);
            double[] vector = new double[pencil.size()];
            for (int row = 0; row < vector.length; row++) {
                vector[row] = block[row * WIDTH + k % WIDTH];
            }
            found.add(new Eigenpair(1 / pairs.get(k).value(), vector));
        }
        return found;
    }
}
