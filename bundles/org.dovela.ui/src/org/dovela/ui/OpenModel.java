package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.dovela.analysis.UnstableException;
import org.dovela.design.engine.Engine;
import org.dovela.design.view.Summary;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;

/** One open model: its latest snapshot, the row that is selected, and who is watching. Used on the UI thread only. */
final class OpenModel {
    private final Path file;
    private final Display display = Display.getCurrent();
    private final List<Runnable> watchers = new ArrayList<>();
    private LoadedModel loaded;
    private Snapshot snapshot;
    private Optional<Summary> selected = Optional.empty();
    private Optional<Job> running = Optional.empty();

    OpenModel(ModelInput input) {
        file = input.file();
        loaded = input.loaded();
        snapshot = Snapshot.waiting(loaded, text("status.running"));
    }

    Snapshot snapshot() {
        return snapshot;
    }

    Optional<Summary> selected() {
        return selected;
    }

    void select(Summary row) {
        selected = Optional.of(row);
        List.copyOf(watchers).forEach(Runnable::run);
    }

    void watch(Runnable watcher) {
        watchers.add(watcher);
    }

    void unwatch(Runnable watcher) {
        watchers.remove(watcher);
    }

    void cancel() {
        running.ifPresent(Job::cancel);
        running = Optional.empty();
    }

    /** Analyses and checks the model in a job, first reading its file again if asked to. */
    void run(boolean reload) {
        cancel();
        LoadedModel known = loaded;
        show(known, Snapshot.waiting(known, text("status.running")));
        Job job = new Job(Words.of(text("job.run", String.valueOf(file.getFileName())))) {
            @Override
            @NonNullByDefault({})
            protected IStatus run(IProgressMonitor monitor) {
                LoadedModel model = known;
                Snapshot outcome;
                try {
                    Engine engine = Engine.installed();
                    model = reload ? engine.files().open(file) : known;
                    outcome = Snapshot.checked(model, engine.check(model.model(), new JobProgress(monitor)));
                } catch (InvalidModelException e) {
                    outcome = Snapshot.failed(model, e.problems());
                } catch (UnstableException e) {
                    outcome = Snapshot.failed(model, List.of(e.problem()));
                } catch (CancellationException e) {
                    outcome = Snapshot.waiting(model, text("status.cancelled"));
                } catch (RuntimeException e) {
                    ILog.of(OpenModel.class).error("The run failed", e);
                    outcome = Snapshot.failed(model, List.of(Problem.general(text("status.fault", e))));
                }
                finish(this, model, outcome);
                return Status.OK_STATUS;
            }
        };
        running = Optional.of(job);
        job.schedule();
    }

    private void finish(Job job, LoadedModel model, Snapshot outcome) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> running.filter(job::equals).ifPresent(_ -> show(model, outcome)));
        }
    }

    private void show(LoadedModel model, Snapshot next) {
        loaded = model;
        snapshot = next;
        selected = next.rows().stream().reduce((worst, row) -> row.worst().isWorseThan(worst.worst()) ? row : worst);
        List.copyOf(watchers).forEach(Runnable::run);
    }
}
