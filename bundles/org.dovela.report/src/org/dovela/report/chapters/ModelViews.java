package org.dovela.report.chapters;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.round;
import static org.dovela.report.internal.Texts.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.design.record.Figure;
import org.dovela.drawing.Bounds;
import org.dovela.model.Axis;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.derived.Grounding;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.text.Text;
import org.dovela.model.units.UnitSystem;

/** The model in figures: in three dimensions, in its main elevations, and in plan. */
record ModelViews(Model model, UnitSystem units) {
    /** More names than this could not be read on a page. */
    private static final int MOST_NAMED = 90;

    private static final int MOST_PLANS = 8;

    List<Figure> all() {
        List<Figure> views = new ArrayList<>();
        List<Plane> elevations = Plane.elevations(model, units);
        boolean flat = !elevations.isEmpty() && model.getJoints().stream().allMatch(elevations.getFirst()::holds);
        if (!flat) {
            views.add(perspective());
        }
        elevations.forEach(plane -> views.add(view(plane)));
        if (!flat) {
            List<Plane> levels = levels();
            // Of a tall building, the first floors and the last.
            IntStream.range(0, levels.size())
                    .filter(k -> k < MOST_PLANS - 1 || k == levels.size() - 1)
                    .forEach(k -> views.add(view(levels.get(k))));
            if (levels.isEmpty()) {
                var above = new Plane(text("view.plan"), Vector3.ZERO, Vector3.X, Vector3.Y);
                views.add(measured(draw(above, _ -> true), above, model.getJoints()));
            }
        }
        return views;
    }

    /** The heights with a floor of beams or of shells. */
    private List<Plane> levels() {
        Map<Long, Integer> counts = new TreeMap<>();
        model.getMembers().stream()
                .filter(member -> abs(member.getI().getZ() - member.getJ().getZ()) < 0.005)
                .forEach(member -> counts.merge(round(100 * member.getI().getZ()), 1, Integer::sum));
        model.getShells().stream()
                .filter(shell -> abs(LocalAxes.of(shell).axis3().z()) > 0.9999)
                .forEach(shell ->
                        counts.merge(round(100 * shell.getJoints().getFirst().getZ()), 4, Integer::sum));
        return counts.entrySet().stream()
                .filter(level -> level.getValue() >= 4)
                .map(level -> Plane.level(level.getKey() / 100.0, units))
                .toList();
    }

    private Figure draw(Plane plane, Predicate<Joint> shown) {
        Figure figure = Figure.drawing(plane.title());
        model.getShells().stream()
                .filter(shell -> shell.getJoints().stream().allMatch(shown))
                .sorted(Comparator.comparingDouble(
                        shell -> Outline.of(shell).centre().dot(plane.normal())))
                .forEach(shell -> figure.add(new Figure.Area(
                        Outline.of(shell).corners().stream().map(plane::at).toList(), Figure.Ink.CONCRETE)));
        model.getMembers().stream()
                .filter(member -> shown.test(member.getI()) && shown.test(member.getJ()))
                .forEach(member -> figure.add(plane.line(member, Figure.Ink.STEEL)));
        Grounding.of(model).keySet().stream()
                .filter(shown)
                .sorted(Comparator.comparing(Joint::getName))
                .forEach(joint -> figure.add(new Figure.Dot(plane.at(Vector3.of(joint)), 0, Figure.Ink.DEMAND)));
        return figure;
    }

    private Figure perspective() {
        Plane plane = Plane.PERSPECTIVE;
        Figure figure = draw(plane, _ -> true);
        Bounds box = box(plane, model.getJoints());
        double size = max(box.width(), box.height()) / 14;
        var corner = new Figure.Point(box.left() - 1.5 * size, box.top());
        for (Axis axis : Axis.VALUES) {
            Figure.Point tip = plane.at(Vector3.axis(axis.getValue()).times(size));
            figure.line(Figure.Ink.CAPACITY, corner.x(), corner.y(), corner.x() + tip.x(), corner.y() + tip.y())
                    .label(corner.x() + tip.x(), corner.y() + tip.y(), Text.plain(axis.getLiteral()));
        }
        return Grounding.of(model).isEmpty() ? figure : figure.key(Figure.Ink.DEMAND, text("view.support"));
    }

    private Figure view(Plane plane) {
        Figure figure = measured(
                draw(plane, plane::holds),
                plane,
                model.getJoints().stream().filter(plane::holds).toList());
        List<Member> members = plane.members(model);
        for (Member member : members.size() > MOST_NAMED ? List.<Member>of() : members) {
            Vector3 axis = LocalAxes.of(member).axis1();
            figure.add(new Figure.Label(
                    plane.at(Vector3.of(member.getI())
                            .plus(Vector3.of(member.getJ()))
                            .times(0.5)),
                    Text.plain(member.getName()),
                    abs(axis.dot(plane.up())) > 0.95));
        }
        return figure;
    }

    private static Bounds box(Plane plane, List<Joint> joints) {
        return Bounds.of(joints.stream()
                .map(joint -> plane.at(Vector3.of(joint)))
                .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
                .toArray());
    }

    /** With its overall sizes, clear of the names. */
    private static Figure measured(Figure figure, Plane plane, List<Joint> joints) {
        Bounds box = box(plane, joints);
        double gap = max(box.width(), box.height()) / 40;
        return figure.dimension(box.left(), box.top() - gap, box.right(), box.top() - gap)
                .dimension(box.right() + gap, box.top(), box.right() + gap, box.bottom());
    }
}
