package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.dovela.analysis.UnstableException;
import org.dovela.design.engine.Checked;
import org.dovela.design.engine.Engine;
import org.dovela.design.view.Release;
import org.dovela.design.view.Summary;
import org.dovela.model.Model;
import org.dovela.model.internal.TextFiles;
import org.dovela.model.text.Text;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.dovela.report.ReportFormat;
import org.dovela.report.Reporter;
import org.dovela.ui.widgets.JobProgress;
import org.dovela.ui.widgets.Words;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;

/** Checks a copy of a model afresh and writes its report, so that no report is of stale results. */
final class ReportJob extends Job {
    private final Display display = Display.getCurrent();
    private final Model model;
    private final List<Problem> warnings;
    private final Path folder;
    private final ReportFormat format;
    private final Path file;

    ReportJob(Model model, List<Problem> warnings, Path folder, ReportFormat format, Path file) {
        super(Words.of(text("report.title")));
        this.model = model;
        this.warnings = warnings;
        this.folder = folder;
        this.format = format;
        this.file = file;
    }

    /** Stops any that is running. */
    static void cancelAll() {
        getJobManager().cancel(ReportJob.class);
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return family == ReportJob.class;
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        try {
            var progress = new JobProgress(monitor);
            Engine engine = Engine.installed();
            Checked checked = engine.check(model, progress);
            new Reporter(checked, warnings, folder, engine.files().digest(model), Release.version())
                    .write(format, file, Reporter.language(model).orElse(Locale.getDefault()), progress);
            later(() -> {
                if (Dialogs.ask(
                                text("report.title"),
                                text("report.written", file, Summary.tally(Summary.of(checked))),
                                text("button.ok"),
                                text("report.open"))
                        == 1) {
                    Program.launch(file.toString());
                }
            });
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        } catch (InvalidModelException e) {
            later(() -> Dialogs.tell(text("report.failed"), file, e));
        } catch (UnstableException e) {
            fail(e.problem().message());
        } catch (IOException e) {
            fail(TextFiles.cannotWrite(e));
        } catch (RuntimeException | OutOfMemoryError e) {
            ILog.of(ReportJob.class).error("The report failed", e);
            fail(text("status.fault", e));
        }
        return Status.OK_STATUS;
    }

    private void fail(Text reason) {
        later(() -> Dialogs.tell(text("report.failed"), reason));
    }

    private void later(Runnable message) {
        if (!display.isDisposed()) {
            display.asyncExec(message);
        }
    }
}
