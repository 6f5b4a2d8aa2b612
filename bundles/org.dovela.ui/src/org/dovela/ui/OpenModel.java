package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.Progress;
import org.dovela.analysis.UnstableException;
import org.dovela.design.engine.Engine;
import org.dovela.design.view.Summary;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.derived.Fingerprint;
import org.dovela.model.edit.Category;
import org.dovela.model.edit.EditException;
import org.dovela.model.edit.Fields;
import org.dovela.model.edit.History;
import org.dovela.model.io.Account;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.text.Text;
import org.dovela.model.units.UnitSystem;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.dovela.model.validation.Validation;
import org.dovela.ui.widgets.JobProgress;
import org.dovela.ui.widgets.Words;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;

/** One open model: its history, its selection, its last run, and who is watching. Used on the UI thread only. */
public final class OpenModel {
    private final Model model;
    private final History history;
    private final List<Problem> importWarnings;
    private final Display display = Display.getCurrent();
    private final List<Runnable> watchers = new ArrayList<>();
    private List<EObject> selection = List.of();
    private Category category;
    private UnitSystem units;
    private List<Problem> errors;
    private Optional<Snapshot> snapshot = Optional.empty();
    private Optional<Job> running = Optional.empty();

    private Optional<LoadingResult> result = Optional.empty();
    private boolean stale;
    private int revision;

    OpenModel(LoadedModel loaded) {
        model = loaded.model();
        importWarnings = Stream.concat(
                        loaded.account().map(_ -> Problem.general(Account.read(model))).stream(),
                        loaded.warnings().stream())
                .toList();
        units = UnitSystem.of(model);
        category = new Category(model, ModelPackage.Literals.MODEL__MEMBERS);
        errors = Validation.errors(model);
        history = new History(model);
        history.stack().addCommandStackListener(_ -> edited());
    }

    public Model model() {
        return model;
    }

    BasicCommandStack stack() {
        return history.stack();
    }

    /** It grows whenever the model, or the way that its values are shown, changes. */
    int revision() {
        return revision;
    }

    /** Makes one edit. Where it is refused, nothing changes and the reason is returned. */
    public Optional<Text> tryEdit(Runnable changes) {
        try {
            history.edit(changes);
            return Optional.empty();
        } catch (EditException e) {
            return Optional.of(e.reason());
        }
    }

    /** Makes one edit, or tells the user why not. */
    boolean edit(Runnable changes) {
        Optional<Text> refusal = tryEdit(changes);
        refusal.ifPresent(reason -> Dialogs.tell(text("edit.refused"), reason));
        return refusal.isEmpty();
    }

    private void edited() {
        revision++;
        selection = selection.stream().filter(this::holds).toList();
        category = holds(category.owner()) ? category : new Category(model, ModelPackage.Literals.MODEL__MEMBERS);
        errors = Validation.errors(model);
        judge();
    }

    private void judge() {
        stale = snapshot.filter(last -> !last.state().equals(Fingerprint.of(model)))
                .isPresent();
        changed();
    }

    private boolean holds(EObject object) {
        return EcoreUtil.getRootContainer(object) == model;
    }

    UnitSystem units() {
        return units;
    }

    Fields fields() {
        return new Fields(units, Locale.getDefault());
    }

    void showIn(UnitSystem shown) {
        units = shown;
        revision++;
        changed();
    }

    public List<EObject> selection() {
        return selection;
    }

    <T> List<T> selected(Class<T> kind) {
        return selection.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Selects objects, and turns the table to their list unless it shows one of them already. */
    public void select(List<? extends EObject> objects) {
        selection = objects.stream()
                .filter(this::holds)
                .distinct()
                .map(EObject.class::cast)
                .toList();
        if (selection.stream().noneMatch(object -> Category.holding(object).equals(Optional.of(category)))) {
            selection.stream().findFirst().flatMap(Category::holding).ifPresent(list -> category = list);
        }
        changed();
    }

    /** The list that the table shows. */
    Category category() {
        return category;
    }

    /** Turns the table to a list, with no row selected, so that a paste adds to it. */
    void open(Category list) {
        category = list;
        selection = list.owner() == model ? List.of() : List.of(list.owner());
        changed();
    }

    Optional<Snapshot> snapshot() {
        return snapshot;
    }

    /** The last run, unless the model has changed since. */
    Optional<Snapshot> current() {
        return snapshot.filter(_ -> !stale);
    }

    public boolean isStale() {
        return stale;
    }

    public boolean isRunning() {
        return running.isPresent();
    }

    /** The case or combination that the drawing shows. */
    Optional<LoadingResult> result() {
        return result.filter(_ -> !stale);
    }

    void showResult(Optional<LoadingResult> shown) {
        if (!shown.equals(result)) {
            result = shown;
            display.asyncExec(this::changed);
        }
    }

    List<Problem> errors() {
        return errors.isEmpty() ? current().map(Snapshot::errors).orElse(List.of()) : errors;
    }

    List<Problem> importWarnings() {
        return importWarnings;
    }

    List<Problem> warnings() {
        return Stream.concat(importWarnings.stream(), current().stream().flatMap(last -> last.warnings().stream()))
                .toList();
    }

    /** A line that sums up its state. */
    Text status() {
        if (running.isPresent()) {
            return text("status.running");
        }
        if (!errors().isEmpty()) {
            return text("status.failed", errors().size());
        }
        return snapshot.map(last -> stale
                        ? text("status.stale")
                        : text(
                                "status.checked",
                                Summary.tally(last.rows()),
                                warnings().size()))
                .orElse(text("status.notRun"));
    }

    void watch(Runnable watcher) {
        watchers.add(watcher);
    }

    void unwatch(Runnable watcher) {
        watchers.remove(watcher);
    }

    private void changed() {
        List.copyOf(watchers).forEach(Runnable::run);
    }

    /** Takes the bars and sizes that the last run proposed, as one edit, and runs again. */
    public void acceptProposal() {
        Optional<Snapshot> run = current().filter(last -> !last.proposal().isEmpty());
        if (run.isEmpty()) {
            Dialogs.tell(text("edit.refused"), text(current().isPresent() ? "proposal.none" : "proposal.runFirst"));
        } else if (edit(() -> run.get().proposal().applyTo(model, run.get().originals()::get))) {
            run();
        }
    }

    void cancel() {
        running.ifPresent(Job::cancel);
        running = Optional.empty();
        changed();
    }

    /** Analyses and checks a copy of the model in a job. */
    void run() {
        running.ifPresent(Job::cancel);
        Snapshot copy = Snapshot.of(model);
        Job job = new Job(Words.of(text("job.run"))) {
            @Override
            @NonNullByDefault({})
            protected IStatus run(IProgressMonitor monitor) {
                Optional<Snapshot> outcome = solve(copy, new JobProgress(monitor));
                if (!display.isDisposed()) {
                    display.asyncExec(() -> running.filter(this::equals).ifPresent(_ -> finish(outcome)));
                }
                return Status.OK_STATUS;
            }
        };
        running = Optional.of(job);
        job.schedule();
        changed();
    }

    private static Optional<Snapshot> solve(Snapshot copy, Progress progress) {
        try {
            return Optional.of(copy.checked(Engine.installed().check(copy.model(), progress)));
        } catch (InvalidModelException e) {
            return Optional.of(copy.failed(e.problems()));
        } catch (UnstableException e) {
            return Optional.of(copy.failed(List.of(e.problem())));
        } catch (CancellationException e) {
            return Optional.empty();
        } catch (RuntimeException | OutOfMemoryError e) {
            ILog.of(OpenModel.class).error("The run failed", e);
            return Optional.of(copy.failed(List.of(Problem.general(text("status.fault", e)))));
        }
    }

    private void finish(Optional<Snapshot> outcome) {
        running = Optional.empty();
        snapshot = outcome.or(() -> snapshot);
        judge();
    }
}
