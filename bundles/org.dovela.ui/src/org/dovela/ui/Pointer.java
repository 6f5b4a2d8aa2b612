package org.dovela.ui;

import static org.dovela.ui.Texts.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.model.Constraint;
import org.dovela.model.Joint;
import org.dovela.model.Load;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.Section;
import org.dovela.model.ShellSection;
import org.dovela.model.Spring;
import org.dovela.model.Support;
import org.dovela.model.Surface;
import org.dovela.model.derived.Outline;
import org.dovela.model.edit.Drawing;
import org.dovela.model.edit.Quantities;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;
import org.dovela.ui.scene.Plane;
import org.dovela.ui.scene.Scene;
import org.dovela.ui.scene.Viewport;
import org.dovela.ui.widgets.Palette;
import org.dovela.ui.widgets.Words;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** What the left button does in the drawing: it selects, or it draws. */
final class Pointer {
    private static final int REACH_PIXELS = 9;
    private static final double GRID = 0.5;

    enum Tool {
        SELECT,
        MEMBER,
        SHELL
    }

    private final OpenModel open;
    private final Viewport viewport;
    private final Supplier<Plane> plane;
    private final Runnable onChange;
    private final List<Vector3> corners = new ArrayList<>();
    private Tool tool = Tool.SELECT;
    private Optional<Named> section = Optional.empty();
    private Optional<Vector3> snapped = Optional.empty();
    private Optional<Vector3> pressed = Optional.empty();
    private Vector3 mouse = Vector3.ZERO;

    Pointer(OpenModel open, Viewport viewport, Supplier<Plane> plane, Runnable onChange) {
        this.open = open;
        this.viewport = viewport;
        this.plane = plane;
        this.onChange = onChange;
        Canvas canvas = viewport.canvas();
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            pressed = Optional.of(new Vector3(event.x, event.y, 0)).filter(_ -> event.button == 1);
            mouse = new Vector3(event.x, event.y, 0);
        });
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(
                SWT.Paint,
                event -> box().ifPresent(box -> {
                    event.gc.setForeground(Palette.of(canvas).colour(Palette.SELECTED));
                    event.gc.drawRectangle(box);
                }));
    }

    /** Takes up a tool, and the section that it draws with. */
    void use(Tool next, Optional<Named> with) {
        tool = next;
        section = with;
        corners.clear();
        snapped = Optional.empty();
        viewport.canvas()
                .setCursor(
                        next == Tool.SELECT
                                ? null
                                : viewport.canvas().getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        viewport.canvas().setFocus();
        highlight();
        onChange.run();
    }

    /** What to do next, while drawing. */
    Optional<Text> hint() {
        String place = snapped.map(point -> IntStream.range(0, 3)
                        .mapToObj(axis ->
                                Quantities.show(Math.round(point.get(axis) * 1e3) / 1e3, Measure.LENGTH, open.units()))
                        .collect(Collectors.joining("; ", "(", ")")))
                .orElse("");
        return section.map(with -> text("hint." + tool, with.getName(), place));
    }

    private void key(Event event) {
        if (event.keyCode == SWT.ESC && !corners.isEmpty()) {
            use(tool, section);
        } else if (event.keyCode == SWT.ESC) {
            use(Tool.SELECT, Optional.empty());
            open.select(List.of());
        } else if (event.keyCode == SWT.DEL) {
            Edits.delete(open);
        } else if (event.keyCode == 'f') {
            viewport.fit();
        } else if (event.keyCode == 'a' && event.stateMask == SWT.MOD1) {
            open.select(objects().toList());
        }
    }

    private Stream<EObject> objects() {
        Model model = open.model();
        return Stream.of(model.getMembers(), model.getShells(), model.getLinks(), model.getFloors(), model.getJoints())
                .<EObject>flatMap(List::stream)
                .filter(plane.get()::holds);
    }

    private void move(Event event) {
        mouse = new Vector3(event.x, event.y, 0);
        if (tool != Tool.SELECT) {
            snapped = snap();
            highlight();
            onChange.run();
        } else if (pressed.isPresent()) {
            viewport.canvas().redraw();
        }
    }

    private Optional<Rectangle> box() {
        return pressed.filter(from -> tool == Tool.SELECT && from.minus(mouse).length() > 5)
                .map(from -> new Rectangle(
                        (int) Math.min(from.x(), mouse.x()),
                        (int) Math.min(from.y(), mouse.y()),
                        (int) Math.abs(from.x() - mouse.x()),
                        (int) Math.abs(from.y() - mouse.y())));
    }

    private Vector3 screen(Vector3 point) {
        return new Vector3(viewport.camera().x(point), viewport.camera().y(point), 0);
    }

    private void release(Event event) {
        if (pressed.isEmpty()) {
            return;
        }
        Optional<Rectangle> box = box();
        pressed = Optional.empty();
        if (tool != Tool.SELECT) {
            snap().ifPresent(this::draw);
            return;
        }
        List<EObject> hit = box.isEmpty()
                ? pick().stream().toList()
                : objects()
                        .filter(object -> Drawing.jointsOf(object).stream()
                                .map(joint -> screen(Vector3.of(joint)))
                                .allMatch(point -> box.get().contains((int) point.x(), (int) point.y())))
                        .toList();
        Set<EObject> selection =
                new LinkedHashSet<>((event.stateMask & (SWT.MOD1 | SWT.SHIFT)) == 0 ? List.of() : open.selection());
        if (box.isPresent() || hit.stream().noneMatch(selection::remove)) {
            selection.addAll(hit);
        }
        open.select(List.copyOf(selection));
    }

    /** A joint before a member, and that before a surface. */
    private Optional<EObject> pick() {
        return objects()
                .filter(object -> distance(object) <= REACH_PIXELS)
                .min(Comparator.<EObject>comparingInt(
                                object -> Math.min(3, Drawing.jointsOf(object).size()))
                        .thenComparingDouble(this::distance));
    }

    private double distance(EObject object) {
        var outline = new Outline(Drawing.jointsOf(object).stream()
                .map(joint -> screen(Vector3.of(joint)))
                .toList());
        if (outline.corners().size() > 2) {
            // Of the surfaces under the pointer, the one nearest to the eye.
            return outline.surrounds(mouse, 0)
                    ? -1e6
                            - viewport.camera()
                                    .project(Outline.of((Surface) object).centre())
                                    .z()
                    : Double.POSITIVE_INFINITY;
        }
        if (outline.corners().isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        Vector3 offset = mouse.minus(outline.corner(0));
        Vector3 chord = outline.side(0);
        return offset.minus(chord.times(Math.clamp(offset.dot(chord) / Math.max(1e-9, chord.dot(chord)), 0, 1)))
                .length();
    }

    /** A joint or the middle of a member near the pointer; otherwise a point of the grid in the working plane. */
    private Optional<Vector3> snap() {
        Plane working = plane.get().axis() >= 0
                ? plane.get()
                : new Plane(2, corners.isEmpty() ? 0 : corners.getLast().z());
        Stream<Vector3> known = objects()
                .filter(object -> object instanceof Joint || object instanceof Member)
                .map(object -> new Outline(Drawing.jointsOf(object).stream()
                                .map(Vector3::of)
                                .toList())
                        .centre());
        return Stream.concat(known, corners.stream())
                .filter(point -> screen(point).minus(mouse).length() <= REACH_PIXELS)
                .min(Comparator.comparingDouble(
                        point -> screen(point).minus(mouse).length()))
                .or(() -> viewport.camera()
                        .onPlane(mouse.x(), mouse.y(), working.axis(), working.level())
                        .map(point -> {
                            double[] rounded = IntStream.range(0, 3)
                                    .mapToDouble(axis -> axis == working.axis()
                                            ? working.level()
                                            : GRID * Math.round(point.get(axis) / GRID))
                                    .toArray();
                            return Vector3.of(rounded, 0);
                        }));
    }

    private void draw(Vector3 point) {
        viewport.moved();
        boolean closes = corners.size() == 3 && corners.getFirst().equals(point);
        if (!corners.contains(point)) {
            corners.add(point);
        }
        if (section.orElseThrow().eContainer() == null) {
            use(Tool.SELECT, Optional.empty());
        } else if (section.get() instanceof Section bar && corners.size() == 2) {
            Vector3 start = corners.removeFirst();
            open.edit(() -> new Drawing(open.model()).member(start, point, bar));
        } else if (section.get() instanceof ShellSection sheet && (corners.size() == 4 || closes)) {
            List<Vector3> outline = List.copyOf(corners);
            corners.clear();
            open.edit(() -> new Drawing(open.model()).shell(outline, sheet));
        }
        highlight();
    }

    /** Draws the selection, and what is being drawn, over the model. */
    void highlight() {
        var overlay = new Scene();
        Stream<EObject> marked = open.selection().stream()
                .flatMap(object -> object instanceof Support
                                || object instanceof Spring
                                || object instanceof org.dovela.model.Group
                                || object instanceof Constraint
                                || object instanceof Load
                        ? object.eCrossReferences().stream()
                        : Stream.of(object));
        marked.filter(plane.get()::holds).forEach(object -> {
            var outline = new Outline(
                    Drawing.jointsOf(object).stream().map(Vector3::of).toList());
            int count = outline.corners().size();
            IntStream.range(0, count > 2 ? count : count - 1)
                    .forEach(k -> overlay.line(outline.corner(k), outline.corner(k + 1), Palette.SELECTED, 3));
            if (count == 1) {
                overlay.mark(outline.corner(0), Scene.Sign.RING, Vector3.ZERO, Palette.SELECTED);
                overlay.mark(outline.corner(0), Scene.Sign.DOT, Vector3.ZERO, Palette.SELECTED);
            }
            if (count > 0 && open.selection().size() == 1 && open.selection().contains(object)) {
                overlay.caption(outline.centre(), Words.of(Labels.name(object)), 1);
            }
        });
        List<Vector3> path = Stream.concat(corners.stream(), snapped.stream()).toList();
        IntStream.range(1, path.size()).forEach(k -> overlay.line(path.get(k - 1), path.get(k), Palette.SELECTED, 1));
        path.forEach(point -> overlay.mark(point, Scene.Sign.RING, Vector3.ZERO, Palette.SELECTED));
        viewport.overlay(overlay);
    }
}
