package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.analysis.ShellForce;
import org.dovela.design.view.Summary;
import org.dovela.model.BucklingCase;
import org.dovela.model.ForceUnit;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.LengthUnit;
import org.dovela.model.LoadCase;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.ModalCase;
import org.dovela.model.MovingCase;
import org.dovela.model.Shell;
import org.dovela.model.TemperatureUnit;
import org.dovela.model.text.Numbers;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;
import org.dovela.ui.scene.Layer;
import org.dovela.ui.scene.LoadScene;
import org.dovela.ui.scene.Plane;
import org.dovela.ui.scene.RatioBand;
import org.dovela.ui.scene.ResultScene;
import org.dovela.ui.scene.Scene;
import org.dovela.ui.scene.StructureScene;
import org.dovela.ui.scene.TrafficScene;
import org.dovela.ui.scene.Viewport;
import org.dovela.ui.widgets.Palette;
import org.dovela.ui.widgets.Picker;
import org.dovela.ui.widgets.Picture;
import org.dovela.ui.widgets.Words;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The drawing of an open model, under a bar that chooses what it shows. */
final class ModelCanvas {
    private static final List<UnitSystem> UNITS = List.of(
            UnitSystem.SI,
            new UnitSystem(ForceUnit.TONNE_FORCE, LengthUnit.METRE, TemperatureUnit.CELSIUS),
            new UnitSystem(ForceUnit.KILOGRAM_FORCE, LengthUnit.METRE, TemperatureUnit.CELSIUS),
            new UnitSystem(ForceUnit.KIP, LengthUnit.FOOT, TemperatureUnit.FAHRENHEIT));

    /** A pattern to draw the loads of, or a case, a combination or a mode to draw the results of. */
    private record Subject(
            String name,
            Optional<LoadPattern> pattern,
            Optional<LoadingResult> result,
            boolean mode,
            Optional<TrafficScene.Aim> aim) {
        Subject(String name, Optional<LoadPattern> pattern, Optional<LoadingResult> result, boolean mode) {
            this(name, pattern, result, mode, Optional.empty());
        }
    }

    /** All that a scene depends on. */
    private record Request(
            int revision,
            Plane plane,
            Picture picture,
            String subject,
            Set<Layer> layers,
            int run,
            Optional<EObject> influenced) {}

    private final OpenModel open;
    private final Set<Layer> layers = EnumSet.of(Layer.SUPPORTS, Layer.RELEASES, Layer.LANES, Layer.VALUES);
    private final Picker<Plane> planes;
    private final Picker<Picture> pictures;
    private final Picker<Subject> subjects;
    private final Picker<UnitSystem> units;
    private final Viewport viewport;
    private final Pointer pointer;
    private final Label status;
    private Optional<Request> drawn = Optional.empty();
    private Optional<Text> notice = Optional.empty();
    private boolean hasRun;

    ModelCanvas(Composite parent, OpenModel open) {
        this.open = open;
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        var bar = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().margins(3, 2).spacing(4).center(true).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
        planes = new Picker<>(bar, text("bar.plane"), 165, this::aim);
        pictures = new Picker<>(bar, text("bar.picture"), 140, this::refresh);
        subjects = new Picker<>(bar, text("bar.subject"), 190, this::refresh);
        units = new Picker<>(bar, text("bar.units"), 100, this::switchUnits);
        layerMenu(bar);
        viewport = new Viewport(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewport.canvas());
        status = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).indent(6, 0).applyTo(status);
        pointer = new Pointer(open, viewport, this::plane, this::showStatus);
        Function<UnitSystem, String> title = system -> system.display(Measure.FORCE)
                        .label() + ", " + system.display(Measure.LENGTH).label();
        units.offer(
                Stream.concat(
                                Stream.of(open.units()),
                                UNITS.stream()
                                        .filter(other -> !title.apply(other).equals(title.apply(open.units()))))
                        .toList(),
                title);
        open.watch(this::refresh);
        refresh();
    }

    private void layerMenu(Composite bar) {
        var button = new Button(bar, SWT.PUSH);
        button.setText(Words.of(text("bar.layers")) + " ▾");
        var menu = new Menu(button);
        for (Layer layer : Layer.values()) {
            var item = new MenuItem(menu, SWT.CHECK);
            item.setText(Words.of(text("layer." + layer)));
            item.setSelection(layers.contains(layer));
            item.addListener(SWT.Selection, _ -> {
                if (!layers.remove(layer)) {
                    layers.add(layer);
                }
                refresh();
            });
        }
        button.addListener(SWT.Selection, _ -> {
            menu.setLocation(button.toDisplay(0, button.getSize().y));
            menu.setVisible(true);
        });
    }

    Viewport viewport() {
        return viewport;
    }

    Pointer pointer() {
        return pointer;
    }

    private Plane plane() {
        return planes.picked().orElse(Plane.SPACE);
    }

    private void aim() {
        plane().aim(viewport.camera());
        viewport.fit();
        refresh();
    }

    private void switchUnits() {
        units.picked().ifPresent(open::showIn);
    }

    /** Shows something that matters more than the model's status, or stops showing it. */
    void notice(Optional<Text> words) {
        notice = words;
        showStatus();
    }

    /** Turns to the loads of a pattern. */
    void showLoads(LoadPattern pattern) {
        pictures.pick(Picture.Plain.LOADS);
        refresh();
        subjects.pick(new Subject(pattern.getName(), Optional.of(pattern), Optional.empty(), false));
        refresh();
    }

    private void showStatus() {
        status.setText(
                Words.of(notice.or(pointer::hint).orElseGet(open::status)).replace("&", "&&"));
        boolean alarming = notice.isPresent()
                || pointer.hint().isEmpty()
                        && !open.isRunning()
                        && (open.isStale() || !open.errors().isEmpty());
        status.setForeground(
                alarming ? Palette.of(status).alarm() : Palette.of(status).colour(Palette.INK));
    }

    private void refresh() {
        if (status.isDisposed()) {
            return;
        }
        Optional<Snapshot> run = open.current().filter(last -> last.results().isPresent());
        planes.offer(Plane.of(open.model()), plane -> plane.title(open.units()) + plane.name(open.model()));
        pictures.offer(Picture.of(open.model()), Picture::title);
        if (run.isPresent() && !hasRun && pictures.picked().orElseThrow() == Picture.Plain.MODEL) {
            pictures.pick(Picture.Plain.RATIOS);
        }
        hasRun |= run.isPresent();
        Picture picture = pictures.picked().orElseThrow();
        subjects.offer(
                picture == Picture.Plain.LOADS
                        ? patterns(run)
                        : picture instanceof Picture.Traffic
                                ? run.map(ModelCanvas::traffic).orElse(List.of())
                                : run.map(last -> results(last, picture == Picture.Plain.DEFORMED))
                                        .orElse(List.of()),
                Subject::name);
        Optional<Subject> subject = subjects.picked();
        if (picture == Picture.Plain.MODEL || picture == Picture.Plain.RATIOS) {
            subjects.disable();
        }
        if (picture != Picture.Plain.LOADS) {
            open.showResult(subject.filter(each -> !each.mode).flatMap(Subject::result));
        }
        var request = new Request(
                open.revision(),
                plane(),
                picture,
                subject.map(Subject::name).orElse(""),
                Set.copyOf(layers),
                System.identityHashCode(run.orElse(null)),
                run.filter(_ -> picture instanceof Picture.Traffic)
                        .flatMap(last -> open.selection().stream()
                                .filter(each ->
                                        each instanceof Member || each instanceof Shell || each instanceof Joint)
                                .findFirst()
                                .map(last.twins()::get)));
        if (!drawn.equals(Optional.of(request))) {
            drawn = Optional.of(request);
            draw(request, run, subject);
        }
        pointer.highlight();
        showStatus();
    }

    private static List<Subject> traffic(Snapshot run) {
        Results results = run.results().orElseThrow();
        return results.cases().stream()
                .filter(MovingCase.class::isInstance)
                .flatMap(moving -> Stream.of(LoadingResult.Bound.values())
                        .map(bound -> new Subject(
                                Words.of(text("subject." + bound, moving.getName())),
                                Optional.empty(),
                                Optional.of(results.of(moving)),
                                false,
                                Optional.of(new TrafficScene.Aim((MovingCase) moving, bound)))))
                .toList();
    }

    /** The model's own, and then those that the codes generated in the last run. */
    private List<Subject> patterns(Optional<Snapshot> run) {
        Stream<LoadPattern> generated = run.stream()
                .flatMap(last -> last.results().orElseThrow().loadings().stream()
                        .filter(each ->
                                each instanceof LoadPattern && !last.originals().containsKey(each)))
                .map(LoadPattern.class::cast);
        return Stream.concat(open.model().getPatterns().stream(), generated)
                .map(pattern -> new Subject(pattern.getName(), Optional.of(pattern), Optional.empty(), false))
                .toList();
    }

    private static List<Subject> results(Snapshot run, boolean withModes) {
        Results results = run.results().orElseThrow();
        List<Subject> all = new ArrayList<>();
        results.loadings()
                .forEach(loading -> all.add(
                        new Subject(loading.getName(), Optional.empty(), Optional.of(results.of(loading)), false)));
        BiConsumer<String, Response> mode = (name, shape) -> all.add(
                new Subject(name, Optional.empty(), Optional.of(new LoadingResult(false, List.of(shape))), true));
        for (LoadCase loadCase : withModes ? results.cases() : List.<LoadCase>of()) {
            if (loadCase instanceof ModalCase modal) {
                results.modes(modal)
                        .modes()
                        .forEach(each -> mode.accept(
                                each.shape().name() + ": " + Numbers.fixed(each.period(), 3) + " s", each.shape()));
            } else if (loadCase instanceof BucklingCase buckling) {
                results.buckling(buckling)
                        .forEach(each -> mode.accept(
                                buckling.getName() + ": × " + Numbers.significant(each.factor()), each.shape()));
            }
        }
        return all;
    }

    /** The bare model is shown at once, and results follow from a job. Stale ones are never drawn. */
    private void draw(Request request, Optional<Snapshot> run, Optional<Subject> subject) {
        var scene = new Scene();
        if (request.picture == Picture.Plain.RATIOS && run.isPresent()) {
            Map<EObject, Integer> colours = new HashMap<>();
            for (Summary row : run.get().rows()) {
                run.get()
                        .subjects(row)
                        .forEach(each -> colours.putIfAbsent(
                                each, RatioBand.of(row.worst()).colour()));
            }
            new StructureScene(scene, request.plane::holds, request.layers)
                    .draw(open.model(), member -> colours.getOrDefault(member, Palette.FAINT));
            Stream.of(RatioBand.values())
                    .forEach(band -> scene.legend.add(new Scene.Key(band.colour(), Words.of(band.title()))));
        } else {
            new StructureScene(scene, request.plane::holds, request.layers).draw(open.model(), _ -> Palette.STEEL);
        }
        subject.flatMap(Subject::pattern).ifPresent(new LoadScene(scene, request.plane::holds, open.units())::draw);
        viewport.show(scene, false);
        if (subject.flatMap(Subject::result).isPresent()
                && request.picture != Picture.Plain.MODEL
                && request.picture != Picture.Plain.RATIOS) {
            Display display = status.getDisplay();
            UnitSystem shown = open.units();
            Job.create(Words.of(text("job.draw")), (ICoreRunnable) _ -> {
                        Scene results = resultScene(request, run.orElseThrow(), subject.get(), shown);
                        display.asyncExec(() -> drawn.filter(request::equals)
                                .filter(_ -> !status.isDisposed())
                                .ifPresent(_ -> viewport.show(results, false)));
                    })
                    .schedule();
        }
    }

    private static Scene resultScene(Request request, Snapshot run, Subject subject, UnitSystem units) {
        var scene = new Scene();
        Set<Layer> flat =
                request.layers.stream().filter(layer -> layer != Layer.EXTRUDED).collect(Collectors.toSet());
        new StructureScene(scene, request.plane::holds, flat).draw(run.model(), _ -> Palette.SLAB);
        var results = new ResultScene(scene, run.model(), run.results().orElseThrow(), request.plane::holds, units);
        LoadingResult result = subject.result.orElseThrow();
        switch (request.picture) {
            case Picture.Along(InternalForce force) ->
                results.diagram(result, force, flat.contains(Layer.VALUES), request.plane);
            case Picture.Traffic(InternalForce force) ->
                request.influenced.ifPresentOrElse(
                        object -> new TrafficScene(scene, run.results().orElseThrow(), subject.aim.orElseThrow(), units)
                                .draw(object, force),
                        () -> scene.legend.add(
                                new Scene.Key(Palette.SELECTED, Words.of(text("scene.selectForInfluence")))));
            case Picture.Contour(ShellForce force) -> results.contour(result, force);
            case Picture.Plain plain when plain == Picture.Plain.DEFORMED -> results.deformed(result, subject.mode);
            case Picture.Plain _ -> results.reactions(result);
        }
        return scene;
    }
}
