package org.dovela.ui.scene;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.dovela.ui.Texts.text;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dovela.analysis.Diagram;
import org.dovela.analysis.Influence;
import org.dovela.analysis.Influences;
import org.dovela.analysis.LoadingResult.Bound;
import org.dovela.analysis.Placing;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.analysis.ShellForce;
import org.dovela.analysis.ShellMesh;
import org.dovela.analysis.Stations;
import org.dovela.model.Dof;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.Lane;
import org.dovela.model.Member;
import org.dovela.model.MovingCase;
import org.dovela.model.Shell;
import org.dovela.model.derived.LaneLine;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;
import org.dovela.ui.widgets.Palette;
import org.dovela.ui.widgets.Words;
import org.eclipse.emf.ecore.EObject;

/** Draws the influence of a moving case on one object, and the vehicles where they stand for its extreme. */
public record TrafficScene(Scene scene, Results results, Aim aim, UnitSystem units) {
    /** The largest ordinate, as a part of the model's size. */
    private static final double REACH = 0.06;

    private static final double STEP = 0.25;
    private static final double VEHICLE_HEIGHT = 1.5;

    /** One side of a moving case. */
    public record Aim(MovingCase moving, Bound bound) {
        Response side(Results results) {
            return results.of(moving).alternatives().get(bound.ordinal());
        }
    }

    /** A member's force and a shell's are taken where their envelope peaks. A joint has its vertical reaction, or else its deflection. */
    public void draw(EObject object, InternalForce force) {
        Influences influences = results.influences(aim.moving);
        switch (object) {
            case Member member -> {
                Diagram envelope = aim.side(results).member(member).force(force);
                double station = (aim.bound == Bound.MAX ? envelope.max() : envelope.min()).station();
                Placing placing = draw(
                        influences.force(member, station, force),
                        Vector3.of(member.getI())
                                .plus(LocalAxes.of(member).axis1().times(station)),
                        force + ", " + member.getName() + ", " + units.format(station, Measure.LENGTH),
                        ResultScene.measure(force));
                InternalForce.VALUES.stream().filter(other -> other != force).forEach(other -> {
                    double value = influences.force(member, station, other).under(placing);
                    if (abs(value) > 1e-4 * abs(placing.value()) + 1e-3) {
                        key(Palette.FAINT, text("scene.with", other, units.format(value, ResultScene.measure(other))));
                    }
                });
            }
            case Shell shell -> {
                ShellForce own = List.of(
                                ShellForce.F11,
                                ShellForce.V13,
                                ShellForce.V23,
                                ShellForce.M12,
                                ShellForce.M22,
                                ShellForce.M11)
                        .get(force.getValue());
                double[] values = own.in(aim.side(results).shell(shell));
                int joint = IntStream.range(0, values.length)
                        .boxed()
                        .max(Comparator.comparingDouble(k -> abs(values[k])))
                        .orElseThrow();
                draw(
                        influences.shell(shell, joint, own),
                        Vector3.of(results.meshOf(shell).joints().get(joint)),
                        own + ", " + shell.getName(),
                        force.getValue() < InternalForce.T_VALUE
                                ? Measure.FORCE_PER_LENGTH
                                : Measure.MOMENT_PER_LENGTH);
            }
            case Joint joint
            when results.groundedJoints().contains(joint) ->
                draw(influences.reaction(joint, Dof.UZ), Vector3.of(joint), "Rz, " + joint.getName(), Measure.FORCE);
            case Joint joint ->
                draw(
                        influences.displacement(joint, Dof.UZ),
                        Vector3.of(joint),
                        "uz, " + joint.getName(),
                        Measure.DISPLACEMENT);
            default -> {}
        }
    }

    private void key(int colour, Text words) {
        scene.legend.add(new Scene.Key(colour, Words.of(words)));
    }

    private Placing draw(Influence influence, Vector3 place, String title, Measure measure) {
        Placing placing = influence.extreme(aim.bound);
        key(Palette.SELECTED, Text.plain(title + ": " + units.format(placing.value(), measure)));
        scene.mark(place, Scene.Sign.RING, Vector3.ZERO, Palette.SELECTED);
        Map<Lane, Diagram> lines = influence.lines();
        double most = lines.values().stream()
                .mapToDouble(line -> abs(line.peak().value()))
                .max()
                .orElse(0);
        lines.forEach((lane, line) -> draw(lane, line, most > 1e-14 ? -REACH * scene.size() / most : 0));
        surface(lines.keySet(), influence.surface());
        placing.positions().forEach(this::draw);
        if (placing.presence() != 1) {
            key(Palette.FAINT, text("scene.presence", placing.presence()));
        }
        return placing;
    }

    /** It hangs below the lane where it is positive, clear of the vehicles. */
    private void draw(Lane lane, Diagram line, double scale) {
        for (LaneLine.Leg leg : LaneLine.of(lane).legs()) {
            double[] stations = new Stations(leg.station(), leg.station() + leg.length())
                    .evenly((int) ceil(leg.length() / STEP))
                    .breaksOf(line)
                    .toArray();
            IntFunction<Vector3> foot = k -> leg.at(stations[k], lane.getEccentricity());
            IntFunction<Vector3> tip = k -> foot.apply(k).plus(Vector3.Z.times(scale * line.at(stations[k])));
            for (int k = 1; k < stations.length; k++) {
                int colour = line.at((stations[k - 1] + stations[k]) / 2) > 0 ? Palette.POSITIVE : Palette.NEGATIVE;
                scene.polygon(List.of(foot.apply(k - 1), tip.apply(k - 1), tip.apply(k), foot.apply(k)), colour, false);
                scene.line(tip.apply(k - 1), tip.apply(k), colour, 2);
            }
        }
    }

    /** The surface is drawn as a net that sinks where it is positive. */
    private void surface(Set<Lane> lanes, Map<Joint, Double> values) {
        double most = values.values().stream().mapToDouble(Math::abs).max().orElse(0);
        Function<Joint, Vector3> moved = joint -> Vector3.of(joint)
                .minus(Vector3.Z.times(REACH * scene.size() * Objects.requireNonNull(values.get(joint)) / most));
        for (Shell shell : most > 1e-14
                ? lanes.stream()
                        .filter(lane -> !lane.getPath().isEmpty())
                        .flatMap(lane -> Selections.shells(lane).stream())
                        .distinct()
                        .toList()
                : List.<Shell>of()) {
            ShellMesh mesh = results.meshOf(shell);
            mesh.cells().stream()
                    .map(cell -> cell.stream().map(mesh.joints()::get).toList())
                    .filter(values.keySet()::containsAll)
                    .forEach(cell -> IntStream.range(0, cell.size())
                            .forEach(k -> scene.line(
                                    moved.apply(cell.get(k)),
                                    moved.apply(cell.get((k + 1) % cell.size())),
                                    Palette.FAINT,
                                    1)));
        }
    }

    private void draw(Placing.Position position) {
        LaneLine way = LaneLine.of(position.lane());
        Vector3 up = Vector3.Z.times(VEHICLE_HEIGHT);
        double half = position.vehicle().getGauge() / 2;
        for (Placing.Axle axle : position.axles()) {
            DoubleFunction<Vector3> wheel =
                    side -> way.legAt(axle.station()).at(axle.station(), position.aside() + side * half);
            scene.line(wheel.apply(-1).plus(up), wheel.apply(1).plus(up), Palette.INK, 3);
            DoubleStream.of(-1, 1).forEach(side -> {
                scene.line(wheel.apply(side), wheel.apply(side).plus(up), Palette.INK, 2);
                scene.mark(wheel.apply(side), Scene.Sign.RING, Vector3.ZERO, Palette.INK);
            });
            scene.caption(wheel.apply(0).plus(up), units.format(abs(axle.load()), Measure.FORCE), abs(axle.load()));
        }
        for (Placing.Stretch stretch : position.loaded()) {
            for (LaneLine.Leg leg : way.legs()) {
                double from = max(stretch.from(), leg.station());
                double to = min(stretch.to(), leg.station() + leg.length());
                double edge = position.vehicle().getLaneWidth() / 2;
                if (to > from) {
                    scene.polygon(
                            List.of(
                                    leg.at(from, position.aside() - edge),
                                    leg.at(to, position.aside() - edge),
                                    leg.at(to, position.aside() + edge),
                                    leg.at(from, position.aside() + edge)),
                            Palette.LOAD,
                            false);
                }
            }
        }
        key(
                Palette.LOAD,
                Text.plain(position.lane().getName() + ": " + position.vehicle().getName()));
    }
}
