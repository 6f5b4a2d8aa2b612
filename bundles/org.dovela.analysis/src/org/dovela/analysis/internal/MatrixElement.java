package org.dovela.analysis.internal;

import org.dovela.numerics.Matrix;

/** An element that is only a stiffness, such as the geometric one of a shell. */
record MatrixElement(int[] nodes, Matrix matrix) implements Element {
    @Override
    public double[] stiffness() {
        return matrix.values();
    }

    @Override
    public void addForces(double[] displacements, double[] forces) {
        Places.scatter(matrix.times(Places.gather(displacements, nodes)), nodes, forces);
    }

    @Override
    public void holdRotations(HeldRotations held) {
        // It only adds to an element that says what it holds.
    }
}
