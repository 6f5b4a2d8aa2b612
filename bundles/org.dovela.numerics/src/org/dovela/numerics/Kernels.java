package org.dovela.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import jdk.incubator.vector.DoubleVector;

/**
 * Chooses the kernel. Vector code is hundreds of times slower than plain code until it is compiled, so the scalar
 * kernel works until a background thread has seen the vector one outrun it.
 */
public final class Kernels {
    /** Below this many operations, compiling the vector kernel takes longer than it saves. */
    private static final double WORTH_COMPILING = 4e9;

    private static final String MODULE = "jdk.incubator.vector";
    private static final long PATIENCE_NANOS = 20_000_000_000L;
    private static final Kernel SCALAR = new ScalarKernel();
    private static final AtomicBoolean STARTED = new AtomicBoolean();
    private static final CountDownLatch SETTLED = new CountDownLatch(1);

    private static volatile Kernel fastest = SCALAR;

    private Kernels() {}

    static Kernel fastest() {
        return fastest;
    }

    /** Says that about so many operations are coming. If they are many, the vector kernel starts to warm up. */
    public static void expect(double operations) {
        if (operations >= WORTH_COMPILING && !STARTED.getAndSet(true)) {
            Thread.ofPlatform().daemon().name("Dovela kernel warm-up").start(() -> {
                try {
                    available().stream().skip(1).findFirst().ifPresent(Kernels::warmUp);
                } finally {
                    SETTLED.countDown();
                }
            });
        }
    }

    /** Waits for the warm-up, and names the kernel that is then in use. */
    public static String awaitFastest() throws InterruptedException {
        expect(WORTH_COMPILING);
        SETTLED.await();
        return fastest.getClass().getSimpleName();
    }

    /** The scalar kernel, then the vector ones that this machine can run, the widest first. */
    public static List<Kernel> available() {
        if (!loadVectorModule()) {
            return List.of(SCALAR);
        }
        try {
            return VectorKernels.after(SCALAR);
        } catch (LinkageError hidden) {
            return List.of(SCALAR);
        }
    }

    /** Naming an incubating module at launch prints a warning and disables the start-up cache, so it is loaded late. */
    private static boolean loadVectorModule() {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            return true;
        } catch (ReflectiveOperationException notExported) {
            return false;
        }
    }

    private static void warmUp(Kernel vector) {
        double[] tiles = new double[4 * Kernel.BLOCK];
        double[] product = new double[3 * Kernel.BLOCK];
        List<Consumer<Kernel>> cold = new ArrayList<>(List.of(
                kernel -> kernel.multiplyThree(tiles, 0, Kernel.BLOCK, tiles, 0, 4, product),
                kernel -> kernel.multiply(tiles, 0, tiles, 0, 4, product, 0),
                kernel -> kernel.subtract(product, 0, tiles, 0, 4),
                kernel -> kernel.divide(tiles, 0, product, 4),
                kernel -> kernel.subtractTransposed(tiles, 0, 4, product, tiles, 0)));
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while (!cold.isEmpty() && System.nanoTime() < deadline) {
            // Uncompiled vector code is so much slower that a rough comparison tells.
            cold.removeIf(operation -> nanos(operation, vector) < 2 * nanos(operation, SCALAR));
            LockSupport.parkNanos(2_000_000);
        }
        if (cold.isEmpty()) {
            fastest = vector;
        }
    }

    private static long nanos(Consumer<Kernel> operation, Kernel kernel) {
        long least = Long.MAX_VALUE;
        for (int trial = 0; trial < 4; trial++) {
            long start = System.nanoTime();
            for (int call = 0; call < 16; call++) {
                operation.accept(kernel);
            }
            least = Math.min(least, System.nanoTime() - start);
        }
        return least;
    }

    /** Apart, so that nothing refers to the vector module before it is loaded. */
    private static final class VectorKernels {
        static List<Kernel> after(Kernel scalar) {
            return DoubleVector.SPECIES_PREFERRED.length() >= Panel.TILE
                    ? List.of(scalar, new WideKernel(), new NarrowKernel())
                    : List.of(scalar, new NarrowKernel());
        }
    }
}
