package org.dovela.ui.widgets;

import java.util.concurrent.CancellationException;
import org.dovela.analysis.Progress;
import org.dovela.model.text.Text;
import org.eclipse.core.runtime.IProgressMonitor;

/** Shows a run's progress in its job, and stops the run when the job is cancelled. */
public final class JobProgress implements Progress {
    private static final long INTERVAL_NANOS = 200_000_000;

    private final IProgressMonitor monitor;
    private long last = System.nanoTime();

    public JobProgress(IProgressMonitor monitor) {
        this.monitor = monitor;
        monitor.beginTask("", IProgressMonitor.UNKNOWN);
    }

    @Override
    public void report(Text stage, double fraction) {
        if (monitor.isCanceled()) {
            throw new CancellationException();
        }
        if (System.nanoTime() - last > INTERVAL_NANOS) {
            last = System.nanoTime();
            monitor.setTaskName(Words.of(stage) + ": " + Math.round(100 * fraction) + " %");
        }
    }
}
