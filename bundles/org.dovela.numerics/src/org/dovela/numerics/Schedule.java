package org.dovela.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Computes the panels of a factor on all cores. Small subtrees go whole to one thread. The panels above them are taken
 * in order, and each starts on the updates that are ready while its predecessor is still being finished.
 */
final class Schedule {
    private static final double WORTH_THREADS = 5e7;
    private static final int SUBTREES_PER_THREAD = 24;

    /** Consecutive panels. */
    private record Task(int from, int to, double work) {}

    private final List<Task> tasks = new ArrayList<>();
    private final int threads;
    private final double total;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicIntegerArray finished;
    private final DoubleAdder done = new DoubleAdder();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    Schedule(Elimination plan) {
        total = plan.work();
        threads = total < WORTH_THREADS ? 1 : Runtime.getRuntime().availableProcessors();
        finished = new AtomicIntegerArray(plan.panels.length);
        divide(plan, total / (threads * SUBTREES_PER_THREAD));
    }

    /** A task is a run of panels that depend on no others, or else one panel. Those of the first kind come first. */
    private void divide(Elimination plan, double small) {
        int count = plan.panels.length;
        double[] below = new double[count];
        for (int p = 0; p < count; p++) {
            below[p] += plan.panels[p].work();
            if (plan.parent[p] >= 0) {
                below[plan.parent[p]] += below[p];
            }
        }
        List<Task> top = new ArrayList<>();
        int from = 0;
        for (int p = 0; p < count; p++) {
            if (below[p] > small) {
                top.add(new Task(p, p + 1, plan.panels[p].work()));
                from = p + 1;
            } else if (plan.parent[p] < 0 || below[plan.parent[p]] > small) {
                tasks.add(new Task(from, p + 1, below[p]));
                from = p + 1;
            }
        }
        tasks.addAll(top);
    }

    /**
     * Runs every task. Progress is told on the calling thread alone.
     *
     * @param workers makes what computes a panel, once for each thread
     */
    void run(Supplier<IntConsumer> workers, DoubleConsumer progress) {
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        for (int helper = 1; helper < threads; helper++) {
            helpers.add(CompletableFuture.runAsync(
                    () -> work(workers, _ -> {}),
                    task -> Thread.ofPlatform().daemon().start(task)));
        }
        work(workers, progress);
        helpers.forEach(CompletableFuture::join);
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void work(Supplier<IntConsumer> workers, DoubleConsumer progress) {
        try {
            IntConsumer worker = workers.get();
            for (int index = next.getAndIncrement();
                    index < tasks.size() && failure.get() == null;
                    index = next.getAndIncrement()) {
                Task task = tasks.get(index);
                for (int p = task.from; p < task.to; p++) {
                    worker.accept(p);
                    finished.set(p, 1);
                }
                done.add(task.work);
                progress.accept(done.sum() / total);
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    /** Returns once a panel is finished. */
    void await(int panel) {
        for (int spins = 0; finished.get(panel) == 0; spins++) {
            if (failure.get() != null) {
                throw new CancellationException();
            }
            if (spins < 1000) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(20_000);
            }
        }
    }
}
