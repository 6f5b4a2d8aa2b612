package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.design.engine.Engine;
import org.dovela.model.Axis;
import org.dovela.model.Dof;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.Named;
import org.dovela.model.Section;
import org.dovela.model.ShellSection;
import org.dovela.model.edit.Assignments;
import org.dovela.model.edit.Category;
import org.dovela.model.edit.Drawing;
import org.dovela.model.edit.EditException;
import org.dovela.model.edit.References;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;
import org.dovela.ui.widgets.Words;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

/** The commands that change the selection or the model, each with the dialog that it needs. */
final class Edits {
    private Edits() {}

    /** Whether there is something to work on. Where there is not, the user is told what to select or add. */
    private static boolean has(Collection<?> objects, String advice) {
        if (objects.isEmpty()) {
            Dialogs.tell(text("edit.refused"), text(advice));
        }
        return !objects.isEmpty();
    }

    private static List<EObject> placed(OpenModel open) {
        return open.selection().stream()
                .filter(object -> !Drawing.jointsOf(object).isEmpty())
                .toList();
    }

    static void delete(OpenModel open) {
        List<EObject> chosen = open.selection();
        // Joints that a box caught go only with all that they hold.
        Set<Joint> held = chosen.stream().allMatch(Joint.class::isInstance)
                ? Set.of()
                : heldByOthers(open.model(), Set.copyOf(chosen));
        open.edit(() -> References.delete(
                open.model(),
                chosen.stream()
                        .filter(object -> !(object instanceof Joint joint && held.contains(joint)))
                        .toList()));
    }

    private static Set<Joint> heldByOthers(Model model, Set<EObject> chosen) {
        return Stream.of(model.getMembers(), model.getShells(), model.getLinks(), model.getFloors())
                .<EObject>flatMap(List::stream)
                .filter(object -> !chosen.contains(object))
                .flatMap(object -> Drawing.jointsOf(object).stream())
                .collect(Collectors.toSet());
    }

    private static Supplier<Vector3> step(Form form, OpenModel open) {
        List<DoubleSupplier> along = Axis.VALUES.stream()
                .map(axis -> form.quantity(Text.plain("Δ" + axis), Measure.LENGTH, open.units(), 0))
                .toList();
        return () -> Vector3.of(
                along.stream().mapToDouble(DoubleSupplier::getAsDouble).toArray(), 0);
    }

    private static int count(DoubleSupplier field, int least) {
        double count = field.getAsDouble();
        if (count != (int) count || count < least || count > 1000) {
            throw new EditException(text("edit.count", least));
        }
        return (int) count;
    }

    static void move(OpenModel open) {
        if (has(placed(open), "need.objects")) {
            var form = new Form(text("move.title"));
            Supplier<Vector3> step = step(form, open);
            form.edit(open, () -> new Drawing(open.model()).move(placed(open), step.get()));
        }
    }

    static void replicate(OpenModel open) {
        if (has(placed(open), "need.objects")) {
            var form = new Form(text("replicate.title"));
            Supplier<Vector3> step = step(form, open);
            DoubleSupplier times = form.quantity(text("replicate.times"), Measure.NUMBER, open.units(), 1);
            form.note(text("replicate.note"));
            List<EObject> copies = new ArrayList<>();
            form.edit(
                    open,
                    () -> copies.addAll(
                            new Drawing(open.model()).replicate(placed(open), step.get(), count(times, 1))));
            open.select(copies.isEmpty() ? open.selection() : copies);
        }
    }

    static void divide(OpenModel open) {
        if (has(open.selected(Member.class), "need.members")) {
            var form = new Form(text("divide.title"));
            DoubleSupplier parts = form.quantity(text("divide.parts"), Measure.NUMBER, open.units(), 2);
            form.edit(open, () -> new Drawing(open.model()).divide(open.selected(Member.class), count(parts, 2)));
        }
    }

    static void merge(OpenModel open) {
        List<Joint> joints = open.selected(Joint.class).isEmpty()
                ? List.copyOf(open.model().getJoints())
                : open.selected(Joint.class);
        var form = new Form(text("merge.title"));
        DoubleSupplier distance = form.quantity(text("merge.distance"), Measure.DISPLACEMENT, open.units(), 0.005);
        form.note(text("merge.note", joints.size()));
        form.edit(open, () -> new Drawing(open.model()).merge(joints, distance.getAsDouble()));
    }

    static void assignSection(OpenModel open) {
        List<Member> members = open.selected(Member.class);
        List<org.dovela.model.Shell> shells = open.selected(org.dovela.model.Shell.class);
        if (has(members.isEmpty() ? shells : members, "need.members")) {
            var form = new Form(text("section.title"));
            Model model = open.model();
            List<Runnable> changes = new ArrayList<>();
            if (!members.isEmpty()) {
                Supplier<Section> section = form.choice(
                        Labels.of(ModelPackage.Literals.MODEL__MEMBERS),
                        model.getSections(),
                        Named::getName,
                        model.getSections().indexOf(members.getFirst().getSection()));
                changes.add(() -> members.forEach(member -> member.setSection(section.get())));
            }
            if (!shells.isEmpty()) {
                Supplier<ShellSection> section = form.choice(
                        Labels.of(ModelPackage.Literals.MODEL__SHELLS),
                        model.getShellSections(),
                        Named::getName,
                        model.getShellSections().indexOf(shells.getFirst().getSection()));
                changes.add(() -> shells.forEach(shell -> shell.setSection(section.get())));
            }
            form.edit(open, () -> changes.forEach(Runnable::run));
        }
    }

    static void assignSupport(OpenModel open) {
        List<Joint> joints = open.selected(Joint.class);
        if (has(joints, "need.joints")) {
            var form = new Form(text("support.title"));
            Set<Dof> now = open.model().getSupports().stream()
                    .filter(support -> support.getJoint() == joints.getFirst())
                    .findFirst()
                    .map(support -> Set.copyOf(support.getFixed()))
                    .orElse(Set.of(Dof.UX, Dof.UY, Dof.UZ));
            Map<Dof, BooleanSupplier> ticks = new EnumMap<>(Dof.class);
            for (int axis = 0; axis < 3; axis++) {
                ticks.put(Dof.get(axis), form.tick(text("support.along", Axis.get(axis)), now.contains(Dof.get(axis))));
                ticks.put(
                        Dof.get(3 + axis),
                        form.tick(text("support.about", Axis.get(axis)), now.contains(Dof.get(3 + axis))));
            }
            form.edit(open, () -> Assignments.support(open.model(), new LinkedHashSet<>(joints), ticked(ticks)));
        }
    }

    static void assignReleases(OpenModel open) {
        List<Member> members = open.selected(Member.class);
        if (has(members, "need.members")) {
            var form = new Form(text("release.title"));
            Map<InternalForce, BooleanSupplier> atI = new EnumMap<>(InternalForce.class);
            Map<InternalForce, BooleanSupplier> atJ = new EnumMap<>(InternalForce.class);
            for (InternalForce force : InternalForce.VALUES) {
                atI.put(
                        force,
                        form.tick(
                                text("release.at", force, "I"),
                                members.getFirst().getReleaseI().contains(force)));
                atJ.put(
                        force,
                        form.tick(
                                text("release.at", force, "J"),
                                members.getFirst().getReleaseJ().contains(force)));
            }
            form.edit(
                    open,
                    () -> members.forEach(member -> {
                        ECollections.setEList(member.getReleaseI(), ticked(atI));
                        ECollections.setEList(member.getReleaseJ(), ticked(atJ));
                    }));
        }
    }

    private static <T> List<T> ticked(Map<T, BooleanSupplier> ticks) {
        return ticks.keySet().stream()
                .filter(each -> ticks.get(each).getAsBoolean())
                .toList();
    }

    /** Adds a load on the selection, and returns its pattern. */
    static Optional<LoadPattern> assignLoad(OpenModel open) {
        List<LoadPattern> patterns = open.model().getPatterns();
        if (!has(placed(open), "need.objects") || !has(patterns, "need.pattern")) {
            return Optional.empty();
        }
        List<EClass> kinds = new Category(patterns.getFirst(), ModelPackage.Literals.LOAD_PATTERN__LOADS)
                .kinds(List.of()).stream()
                        .filter(kind -> Assignments.appliesTo(kind, open.selection()))
                        .toList();
        if (!has(kinds, "need.objects")) {
            return Optional.empty();
        }
        List<EObject> added = new ArrayList<>();
        new LoadDialog(open, kinds).ask(added::add);
        return added.stream().findFirst().map(load -> (LoadPattern) load.eContainer());
    }

    /** Adds an object to a list, asking for its kind where there are several. It takes in what is selected. */
    static void add(OpenModel open, Category category) {
        List<EClass> kinds = category.kinds(Engine.installed().codePackages());
        List<EObject> added = new ArrayList<>();
        Consumer<EClass> add = kind -> added.add(Assignments.add(category, kind, open.selection()));
        if (kinds.size() == 1) {
            open.edit(() -> add.accept(kinds.getFirst()));
        } else {
            var form = new Form(category.title());
            Supplier<EClass> kind = form.choice(text("add.kind"), kinds, each -> Words.of(Labels.of(each)), 0);
            form.edit(open, () -> add.accept(kind.get()));
        }
        if (!added.isEmpty()) {
            open.select(added);
        }
    }

    static void selectGroup(OpenModel open) {
        if (has(open.model().getGroups(), "need.group")) {
            var form = new Form(text("group.title"));
            Supplier<org.dovela.model.Group> group = form.choice(
                    Labels.of(ModelPackage.Literals.GROUP), open.model().getGroups(), Named::getName, 0);
            form.run(() -> {
                open.select(group.get().eCrossReferences());
                return Optional.empty();
            });
        }
    }

    /** Takes up a drawing tool, asking for its section where there are several. */
    static void draw(OpenModel open, Pointer pointer, Pointer.Tool tool) {
        List<Named> sections = List.copyOf(
                tool == Pointer.Tool.MEMBER
                        ? open.model().getSections()
                        : open.model().getShellSections());
        if (sections.size() == 1) {
            pointer.use(tool, Optional.of(sections.getFirst()));
        } else if (has(sections, "need." + tool)) {
            var form = new Form(text("section.title"));
            Supplier<Named> section =
                    form.choice(Labels.of(ModelPackage.Literals.SECTION), sections, Named::getName, 0);
            form.run(() -> {
                pointer.use(tool, Optional.of(section.get()));
                return Optional.empty();
            });
        }
    }
}
