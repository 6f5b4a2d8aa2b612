package org.dovela.numerics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Every eigenvalue and eigenvector of a small symmetric matrix: Householder's reduction, then implicit QR steps. */
final class DenseEigen {
    private final int size;
    private final double[] diagonal;
    /** Entry k joins rows k and k + 1. */
    private final double[] beside;

    private final double[][] vectors;

    /** An eigenvalue and its unit eigenvector. */
    record Pair(double value, double[] vector) {}

    private DenseEigen(int size) {
        this.size = size;
        diagonal = new double[size];
        beside = new double[size];
        vectors = new double[size][size];
    }

    /** The pairs of a matrix, the greatest value first. The matrix is overwritten. */
    static List<Pair> of(double[][] matrix) {
        var eigen = new DenseEigen(matrix.length);
        eigen.reduce(matrix);
        eigen.diagonalise();
        return IntStream.range(0, matrix.length)
                .mapToObj(k -> new Pair(eigen.diagonal[k], eigen.vectors[k]))
                .sorted(Comparator.comparingDouble(Pair::value).reversed())
                .toList();
    }

    private void reduce(double[][] a) {
        for (int k = 0; k < size; k++) {
            vectors[k][k] = 1;
        }
        for (int k = 0; k < size; k++) {
            diagonal[k] = a[k][k];
            double[] normal = a[k];
            double length = Math.sqrt(dot(normal, normal, k + 1));
            if (length > 0) {
                beside[k] = -Math.copySign(length, normal[k + 1]);
                normal[k + 1] -= beside[k];
                reflect(a, normal, k + 1);
            }
        }
    }

    /** Applies the reflection in a normal to both sides of the rest of the matrix, and to the vectors. */
    private void reflect(double[][] a, double[] normal, int from) {
        double scale = 2 / dot(normal, normal, from);
        double[] image = new double[size];
        double[] shadow = new double[size];
        for (int row = from; row < size; row++) {
            image[row] = scale * dot(a[row], normal, from);
            addTo(shadow, scale * normal[row], vectors[row], 0);
        }
        addTo(image, -scale / 2 * dot(image, normal, from), normal, from);
        for (int row = from; row < size; row++) {
            addTo(a[row], -normal[row], image, from);
            addTo(a[row], -image[row], normal, from);
            addTo(vectors[row], -normal[row], shadow, 0);
        }
    }

    private void diagonalise() {
        double noise = 0;
        for (int k = 0; k < size; k++) {
            noise = Math.max(noise, 1e-17 * (Math.abs(diagonal[k]) + Math.abs(beside[k])));
        }
        int last = size - 1;
        for (int steps = 0; last > 0; steps++) {
            int first = last;
            while (first > 0
                    && Math.abs(beside[first - 1])
                            > noise + 1e-16 * (Math.abs(diagonal[first - 1]) + Math.abs(diagonal[first]))) {
                first--;
            }
            if (steps > 50 * size) {
                throw new ArithmeticException("The QR steps do not converge");
            }
            if (first == last) {
                last--;
            } else {
                step(first, last);
            }
        }
    }

    /** One step with Wilkinson's shift, which chases a bulge down the unreduced rows. */
    private void step(int first, int last) {
        double half = (diagonal[last - 1] - diagonal[last]) / 2;
        double coupling = beside[last - 1];
        double x = diagonal[first]
                - diagonal[last]
                + coupling * coupling / (half + Math.copySign(Math.hypot(half, coupling), half));
        double bulge = beside[first];
        for (int k = first; k < last; k++) {
            double radius = Math.hypot(x, bulge);
            double cos = radius == 0 ? 1 : x / radius;
            double sin = radius == 0 ? 0 : bulge / radius;
            if (k > first) {
                beside[k - 1] = radius;
            }
            double gap = diagonal[k + 1] - diagonal[k];
            double moved = sin * (sin * gap + 2 * cos * beside[k]);
            diagonal[k] += moved;
            diagonal[k + 1] -= moved;
            beside[k] = cos * sin * gap + (cos * cos - sin * sin) * beside[k];
            x = beside[k];
            bulge = sin * beside[k + 1];
            beside[k + 1] *= k + 1 < last ? cos : 1;
            rotate(vectors[k], vectors[k + 1], cos, sin);
        }
    }

    private static void rotate(double[] first, double[] second, double cos, double sin) {
        for (int k = 0; k < first.length; k++) {
            double kept = first[k];
            first[k] = cos * kept + sin * second[k];
            second[k] = cos * second[k] - sin * kept;
        }
    }

    private static double dot(double[] a, double[] b, int from) {
        double sum = 0;
        for (int k = from; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    private static void addTo(double[] sum, double factor, double[] vector, int from) {
        for (int k = from; k < sum.length; k++) {
            sum[k] += factor * vector[k];
        }
    }
}
