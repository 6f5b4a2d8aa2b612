package org.dovela.numerics;

/** Chooses the kernel. */
final class Kernels {
    private static final Kernel SCALAR = new ScalarKernel();

    private Kernels() {}

    static Kernel fastest() {
        return SCALAR;
    }
}
