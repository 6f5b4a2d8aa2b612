package org.dovela.ui.scene;

import static java.lang.Math.max;
import static org.dovela.ui.Texts.text;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dovela.model.AreaLoad;
import org.dovela.model.Couple;
import org.dovela.model.DistributedLoad;
import org.dovela.model.DistributedMoment;
import org.dovela.model.InertiaLoad;
import org.dovela.model.Joint;
import org.dovela.model.JointLoad;
import org.dovela.model.Load;
import org.dovela.model.LoadPattern;
import org.dovela.model.Member;
import org.dovela.model.MemberLoad;
import org.dovela.model.PointLoad;
import org.dovela.model.Settlement;
import org.dovela.model.ShellTemperature;
import org.dovela.model.SpanLoad;
import org.dovela.model.Surface;
import org.dovela.model.TemperatureLoad;
import org.dovela.model.derived.JointValues;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Members;
import org.dovela.model.query.Selections;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;
import org.dovela.ui.widgets.Palette;
import org.dovela.ui.widgets.Words;
import org.eclipse.emf.ecore.EObject;

/** Draws the loads of one pattern. */
public record LoadScene(Scene scene, Predicate<EObject> shown, UnitSystem units) {
    private static final int ARROWS = 4;

    public void draw(LoadPattern pattern) {
        for (Load load : pattern.getLoads()) {
            switch (load) {
                case JointLoad forces ->
                    Selections.joints(forces).stream()
                            .filter(shown)
                            .forEach(joint -> vector(joint, JointValues.of(forces), Measure.FORCE, Measure.MOMENT));
                case Settlement move ->
                    Selections.joints(move).stream()
                            .filter(shown)
                            .forEach(joint ->
                                    vector(joint, JointValues.of(move), Measure.DISPLACEMENT, Measure.ROTATION));
                case MemberLoad along ->
                    Selections.members(along).stream().filter(shown).forEach(member -> draw(along, member));
                case ShellTemperature heat ->
                    Selections.shells(heat).stream()
                            .filter(shell ->
                                    shown.test(shell) && shell.getJoints().size() > 2)
                            .forEach(shell -> scene.caption(
                                    Outline.of(shell).centre(),
                                    "ΔT " + units.format(heat.getChange(), Measure.TEMPERATURE),
                                    0));
                case InertiaLoad inertia ->
                    scene.legend.add(new Scene.Key(
                            Palette.LOAD, Words.of(text("scene.inertia", inertia.getAx(), inertia.getAy()))));
                case AreaLoad area ->
                    Stream.concat(Selections.shells(area).stream(), Selections.floors(area).stream())
                            .filter(surface ->
                                    shown.test(surface) && surface.getJoints().size() > 2)
                            .forEach(surface -> draw(area, surface));
                default -> {}
            }
        }
        if (pattern.getSelfWeight() != 0) {
            scene.legend.add(new Scene.Key(Palette.LOAD, Words.of(text("scene.selfWeight", pattern.getSelfWeight()))));
        }
    }

    /** Three components along the global axes, and three about them. */
    void vector(Joint joint, double[] values, Measure along, Measure about) {
        double noise = 1e-9 * Arrays.stream(values).map(Math::abs).max().orElse(0);
        for (int dof = 0; dof < 6; dof++) {
            if (Math.abs(values[dof]) > noise) {
                arrow(Vector3.of(joint), Vector3.axis(dof % 3), values[dof], dof < 3 ? along : about);
            }
        }
    }

    private void arrow(Vector3 at, Vector3 direction, double value, Measure measure) {
        scene.mark(
                at,
                Scene.Sign.ARROW,
                direction.times(Math.signum(value)),
                measure == Measure.MOMENT ? Palette.NEGATIVE : Palette.LOAD);
        scene.caption(at, units.format(Math.abs(value), measure), Math.abs(value));
    }

    private void draw(MemberLoad load, Member member) {
        LocalAxes axes = LocalAxes.of(member);
        double length = Members.length(member);
        DoubleFunction<Vector3> at =
                station -> Vector3.of(member.getI()).plus(axes.axis1().times(station));
        switch (load) {
            case PointLoad point ->
                arrow(
                        at.apply(point.getAt().along(length)),
                        axes.direction(point.getDirection()),
                        point.getForce(),
                        Measure.FORCE);
            case Couple couple ->
                arrow(
                        at.apply(couple.getAt().along(length)),
                        axes.direction(couple.getDirection()),
                        couple.getMoment(),
                        Measure.MOMENT);
            case DistributedLoad line ->
                spread(line, at, axes, length, line.getW(), line.isSetWEnd() ? line.getWEnd() : line.getW());
            case DistributedMoment line ->
                spread(line, at, axes, length, line.getM(), line.isSetMEnd() ? line.getMEnd() : line.getM());
            case TemperatureLoad heat ->
                scene.caption(at.apply(length / 2), "ΔT " + units.format(heat.getChange(), Measure.TEMPERATURE), 0);
            default -> {}
        }
    }

    private void spread(
            SpanLoad load, DoubleFunction<Vector3> at, LocalAxes axes, double length, double start, double end) {
        Measure measure = load instanceof DistributedLoad ? Measure.FORCE_PER_LENGTH : Measure.MOMENT_PER_LENGTH;
        double from = Members.start(load, length);
        double extent = Members.end(load, length) - from;
        double most = Math.max(Math.abs(start), Math.abs(end));
        for (int k = 0; k <= ARROWS && most > 0; k++) {
            scene.mark(
                    at.apply(from + extent * k / ARROWS),
                    Scene.Sign.ARROW,
                    axes.direction(load.getDirection()).times(0.7 * (start + (end - start) * k / ARROWS) / most),
                    Palette.LOAD);
        }
        scene.caption(
                at.apply(from + extent / 2),
                units.format(start, measure) + (end == start ? "" : " … " + units.format(end, measure)),
                most);
    }

    private void draw(AreaLoad load, Surface surface) {
        scene.polygon(Outline.of(surface).corners(), Palette.LOAD, false);
        arrow(
                Outline.of(surface).centre(),
                LocalAxes.of(surface).direction(load.getDirection()),
                load.getQ()
                        + load.getPerDepth()
                                * max(
                                        0,
                                        load.getLevel()
                                                - Outline.of(surface).centre().z()),
                Measure.PRESSURE);
    }
}
