package org.dovela.tests.numerics;

import static org.dovela.tests.Expect.alike;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.numerics.Cholesky;
import org.dovela.numerics.Elimination;
import org.dovela.numerics.Kernel;
import org.dovela.numerics.Kernels;
import org.dovela.numerics.Lanczos;
import org.dovela.numerics.Pencil;
import org.dovela.numerics.Sparsity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 3", "5, 1", "14, 5"})
    void solvesManySidesAtOnce(int side, int unknowns) {
        var lattice = new Lattice(side, unknowns);
        Sparsity sparsity = lattice.sparsity();
        var random = new SplittableRandom(side);
        double[][] answers = Stream.generate(
                        () -> random.doubles(sparsity.unknowns()).toArray())
                .limit(11)
                .toArray(double[][]::new);
        double[][] sides = Stream.of(answers).map(lattice::times).toArray(double[][]::new);
        var factor = new Cholesky(new Elimination(sparsity), lattice.matrix(sparsity, 0), _ -> {});
        assertTrue(factor.isPositiveDefinite());
        factor.solve(sides);
        IntStream.range(0, sides.length).forEach(k -> alike(1e-12, answers[k], sides[k]));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 1.37, 2.91})
    void countsTheEigenvaluesBelowAShift(double shift) {
        var lattice = new Lattice(11, 3);
        Sparsity sparsity = lattice.sparsity();
        assertEquals(
                Arrays.stream(lattice.eigenvalues())
                        .filter(value -> value < shift)
                        .count(),
                Cholesky.negativeEigenvalues(new Elimination(sparsity), lattice.matrix(sparsity, shift), _ -> {}));
    }

    /** With five unknowns to a point, most eigenvalues are repeated 15 or 30 times: more than a block holds. */
    @ParameterizedTest
    @CsvSource({"1, 1, 3", "2, 1, 20", "3, 1, 27", "8, 1, 30", "5, 5, 45", "1, 40, 30"})
    void findsEveryRepeatedEigenvalue(int side, int unknowns, int wanted) {
        var lattice = new Lattice(side, unknowns);
        Sparsity sparsity = lattice.sparsity();
        var plan = new Elimination(sparsity);
        var pencil = new Pencil() {
            @Override
            public int size() {
                return sparsity.unknowns();
            }

            @Override
            public double[] times(double[] block) {
                return block;
            }

            @Override
            public int countBelow(double bound) {
                return Cholesky.negativeEigenvalues(plan, lattice.matrix(sparsity, bound), _ -> {});
            }
        };
        List<Lanczos.Eigenpair> pairs = Lanczos.lowest(
                        new Cholesky(plan, lattice.matrix(sparsity, 0), _ -> {}), pencil, wanted, _ -> {})
                .orElseThrow();
        alike(
                1e-9,
                Arrays.stream(lattice.eigenvalues()).limit(wanted).toArray(),
                pairs.stream().mapToDouble(Lanczos.Eigenpair::value).toArray());
        for (Lanczos.Eigenpair pair : pairs) {
            alike(
                    1e-4,
                    Arrays.stream(pair.vector())
                            .map(value -> value * pair.value())
                            .toArray(),
                    lattice.times(pair.vector()));
        }
    }

    @Test
    void aFactorisationCanBeCancelled() {
        var lattice = new Lattice(14, 5);
        Sparsity sparsity = lattice.sparsity();
        assertThrows(
                CancellationException.class,
                () -> new Cholesky(new Elimination(sparsity), lattice.matrix(sparsity, 0), _ -> {
                    throw new CancellationException();
                }));
    }

    @Test
    void everyKernelGivesTheSameBits() {
        List<double[]> outcomes = Kernels.available().stream()
                .map(kernel -> {
                    double[] a = new SplittableRandom(3).doubles(600).toArray();
                    double[] product = new double[4 * Kernel.BLOCK];
                    kernel.multiplyThree(a, 8, 104, a, 400, 13, product);
                    kernel.multiply(a, 16, a, 200, 7, product, 3 * Kernel.BLOCK);
                    kernel.subtract(a, 24, product, 8, 5);
                    kernel.divide(product, 64, a, 7);
                    kernel.subtractTransposed(a, 40, 20, a, product, 16);
                    return product;
                })
                .toList();
        assumeTrue(outcomes.size() > 1, "This Java has no vector module");
        outcomes.forEach(outcome -> assertArrayEquals(outcomes.getFirst(), outcome));
    }
}
