package org.dovela.tests.numerics;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dovela.numerics.Graph;
import org.dovela.numerics.Sparsity;
import org.dovela.numerics.SymmetricMatrix;

/** Unit springs between the points of a box, and from its faces to the ground. Its eigenvalues have a closed form. */
record Lattice(int side, int unknownsPerPoint) {
    int points() {
        return side * side * side;
    }

    private void forEachSpring(BiConsumer<Integer, Integer> visitor) {
        for (int point = 0; point < points(); point++) {
            for (int step = 1; step < points(); step *= side) {
                if (point / step % side + 1 < side) {
                    visitor.accept(point, point + step);
                }
            }
        }
    }

    Sparsity sparsity() {
        var graph = new Graph.Builder(points());
        forEachSpring(graph::connect);
        return new Sparsity(
                graph.build(),
                IntStream.range(0, points()).map(_ -> unknownsPerPoint).toArray());
    }

    /** The stiffness, less a shift on its diagonal. */
    SymmetricMatrix matrix(Sparsity sparsity, double shift) {
        var matrix = new SymmetricMatrix(sparsity);
        for (int unknown = 0; unknown < sparsity.unknowns(); unknown++) {
            matrix.add(new int[] {unknown}, new double[] {6 - shift});
        }
        forEachSpring((a, b) -> IntStream.range(0, unknownsPerPoint)
                .forEach(k -> matrix.add(
                        new int[] {a * unknownsPerPoint + k, b * unknownsPerPoint + k}, new double[] {0, -1, -1, 0})));
        return matrix;
    }

    double[] times(double[] x) {
        double[] product = Arrays.stream(x).map(value -> 6 * value).toArray();
        forEachSpring((a, b) -> IntStream.range(0, unknownsPerPoint).forEach(k -> {
            product[a * unknownsPerPoint + k] -= x[b * unknownsPerPoint + k];
            product[b * unknownsPerPoint + k] -= x[a * unknownsPerPoint + k];
        }));
        return product;
    }

    double[] eigenvalues() {
        IntToDoubleFunction wave = k -> 2 - 2 * Math.cos(Math.PI * (k % side + 1) / (side + 1));
        return IntStream.range(0, points() * unknownsPerPoint)
                .mapToDouble(
                        k -> wave.applyAsDouble(k) + wave.applyAsDouble(k / side) + wave.applyAsDouble(k / side / side))
                .sorted()
                .toArray();
    }
}
