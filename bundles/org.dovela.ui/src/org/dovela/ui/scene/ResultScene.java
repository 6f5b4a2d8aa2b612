package org.dovela.ui.scene;

import static org.dovela.ui.Texts.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovela.analysis.ForceTable;
import org.dovela.analysis.LoadingResult;
import org.dovela.analysis.LoadingResult.Bound;
import org.dovela.analysis.MemberResponse;
import org.dovela.analysis.Response;
import org.dovela.analysis.Results;
import org.dovela.analysis.ShellForce;
import org.dovela.analysis.ShellMesh;
import org.dovela.model.Axis;
import org.dovela.model.InternalForce;
import org.dovela.model.Joint;
import org.dovela.model.Member;
import org.dovela.model.Model;
import org.dovela.model.Shell;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.text.Numbers;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;
import org.dovela.ui.widgets.Palette;
import org.dovela.ui.widgets.Words;
import org.eclipse.emf.ecore.EObject;

/** Draws results. It reads only a snapshot, so it can work in the background. */
public record ResultScene(Scene scene, Model model, Results results, Predicate<EObject> shown, UnitSystem units) {
    /** The largest displacement or ordinate, as a part of the model's size. */
    private static final double REACH = 0.05;

    private static final int SEGMENTS = 8;

    public static Measure measure(InternalForce force) {
        return force.getValue() < InternalForce.T_VALUE ? Measure.FORCE : Measure.MOMENT;
    }

    /** Of an envelope's two sides, the value of greater magnitude. */
    private static double[] extreme(LoadingResult result, Function<Response, double[]> values) {
        double[] most = result.bound(Bound.MAX, values);
        double[] least = result.isEnvelope() ? result.bound(Bound.MIN, values) : most;
        return IntStream.range(0, most.length)
                .mapToDouble(k -> Math.abs(least[k]) > Math.abs(most[k]) ? least[k] : most[k])
                .toArray();
    }

    /** An envelope has no shape of its own, so the alternative that moves most is drawn. */
    public void deformed(LoadingResult result, boolean mode) {
        List<Joint> joints = results.joints().stream().filter(shown).toList();
        Response response = Collections.max(
                result.alternatives(),
                Comparator.comparingDouble(each -> joints.stream()
                        .mapToDouble(joint -> moved(each, joint).length())
                        .sum()));
        record Step(Vector3 from, Vector3 to, Vector3 movedFrom, Vector3 movedTo, int width) {}
        List<Step> steps = new ArrayList<>();
        int segments = model.getMembers().size() > 1500 ? 2 : SEGMENTS;
        for (Member member : model.getMembers().stream().filter(shown).toList()) {
            MemberResponse own = response.member(member);
            Vector3 step = own.axes().axis1().times(own.length() / segments);
            for (int k = 0; k < segments; k++) {
                Vector3 from = Vector3.of(member.getI()).plus(step.times(k));
                steps.add(new Step(
                        from,
                        from.plus(step),
                        own.displacementAt(own.length() * k / segments),
                        own.displacementAt(own.length() * (k + 1) / segments),
                        segments > 2 ? 2 : 1));
            }
        }
        for (Shell shell : model.getShells().stream().filter(shown).toList()) {
            ShellMesh mesh = results.meshOf(shell);
            mesh.cells()
                    .forEach(cell -> IntStream.range(0, cell.size()).forEach(k -> {
                        Joint from = mesh.joints().get(cell.get(k));
                        Joint to = mesh.joints().get(cell.get((k + 1) % cell.size()));
                        steps.add(new Step(
                                Vector3.of(from), Vector3.of(to), moved(response, from), moved(response, to), 1));
                    }));
        }
        double most = steps.stream()
                .mapToDouble(step -> Math.max(step.movedFrom.length(), step.movedTo.length()))
                .max()
                .orElse(0);
        double scale = most > 0 ? REACH * scene.size() / most : 0;
        steps.forEach(step ->
                scene.swinging(step.from, step.to, step.movedFrom.times(scale), step.movedTo.times(scale), step.width));
        if (mode) {
            scene.animate();
        } else {
            scene.legend.add(new Scene.Key(
                    Palette.POSITIVE,
                    Words.of(text("scene.largest", response.name(), units.format(most, Measure.DISPLACEMENT)))));
        }
    }

    private static Vector3 moved(Response response, Joint joint) {
        return Vector3.of(response.displacement(joint), 0);
    }

    /** Moments are drawn on the side that they stretch. A diagram that a plane would show edge on is laid in it. */
    public void diagram(LoadingResult result, InternalForce force, boolean values, Plane plane) {
        record Curve(Member member, double[] stations, double[] values) {}
        List<Curve> curves = model.getMembers().stream().filter(shown).toList().parallelStream()
                .flatMap(member -> {
                    ForceTable table = result.forces(member);
                    return Stream.of(Bound.values())
                            .limit(result.isEnvelope() ? 2 : 1)
                            .map(bound -> new Curve(member, table.stations(), table.values(force, bound)));
                })
                .toList();
        var range = curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.values))
                .summaryStatistics();
        double most = Math.max(range.getMax(), -range.getMin());
        double scale =
                most > 1e-6 ? REACH * scene.size() / most * (force.getValue() > InternalForce.T_VALUE ? -1 : 1) : 0;
        for (Curve curve : curves) {
            LocalAxes axes = LocalAxes.of(curve.member);
            Vector3 own = force == InternalForce.V3 || force == InternalForce.M2 ? axes.axis3() : axes.axis2();
            boolean edgeOn = plane.axis() >= 0 && Math.abs(own.get(plane.axis())) > 0.9;
            Vector3 aside = (edgeOn ? own.cross(axes.axis1()) : own).times(scale);
            IntFunction<Vector3> foot =
                    k -> Vector3.of(curve.member.getI()).plus(axes.axis1().times(curve.stations[k]));
            IntFunction<Vector3> tip = k -> foot.apply(k).plus(aside.times(curve.values[k]));
            int peak = 0;
            for (int k = 1; k < curve.stations.length; k++) {
                int colour = curve.values[k - 1] + curve.values[k] > 0 ? Palette.POSITIVE : Palette.NEGATIVE;
                scene.polygon(List.of(foot.apply(k - 1), tip.apply(k - 1), tip.apply(k), foot.apply(k)), colour, false);
                scene.line(tip.apply(k - 1), tip.apply(k), colour, 1);
                peak = Math.abs(curve.values[k]) > Math.abs(curve.values[peak]) ? k : peak;
            }
            if (values && scale != 0 && Math.abs(curve.values[peak]) > 0.02 * most) {
                scene.caption(
                        tip.apply(peak), number(curve.values[peak], measure(force)), Math.abs(curve.values[peak]));
            }
        }
        if (!curves.isEmpty()) {
            scene.legend.add(new Scene.Key(
                    Palette.POSITIVE,
                    Words.of(text("scene.max", units.format(scale == 0 ? 0 : range.getMax(), measure(force))))));
            scene.legend.add(new Scene.Key(
                    Palette.NEGATIVE,
                    Words.of(text("scene.min", units.format(scale == 0 ? 0 : range.getMin(), measure(force))))));
        }
    }

    private String number(double value, Measure measure) {
        return Numbers.significant(units.display(measure).fromSi(value));
    }

    public void reactions(LoadingResult result) {
        var arrows = new LoadScene(scene, shown, units);
        results.groundedJoints().stream()
                .filter(shown)
                .forEach(joint -> arrows.vector(
                        joint,
                        Arrays.copyOf(Arrays.copyOf(extreme(result, response -> response.reaction(joint)), 3), 6),
                        Measure.FORCE,
                        Measure.MOMENT));
        double[] total = extreme(result, Response::baseReaction);
        double noise = 1e-9 * Vector3.of(total, 0).length();
        Axis.VALUES.forEach(axis -> scene.legend.add(new Scene.Key(
                Palette.LOAD,
                "Σ" + axis + " "
                        + units.format(
                                Math.abs(total[axis.getValue()]) > noise ? total[axis.getValue()] : 0,
                                Measure.FORCE))));
    }

    public void contour(LoadingResult result, ShellForce force) {
        Map<Shell, double[]> values = new LinkedHashMap<>();
        model.getShells().stream()
                .filter(shown)
                .forEach(shell -> values.put(shell, force.in(extreme(result, response -> response.shell(shell)))));
        var range = values.values().stream().flatMapToDouble(Arrays::stream).summaryStatistics();
        double spread = Math.max(range.getMax() - range.getMin(), 1e-3);
        values.forEach((shell, own) -> {
            ShellMesh mesh = results.meshOf(shell);
            for (List<Integer> cell : mesh.cells()) {
                IntFunction<Vector3> corner = k -> Vector3.of(mesh.joints().get(cell.get(k)));
                IntToDoubleFunction level = k -> (own[cell.get(k)] - range.getMin()) / spread;
                IntStream.range(2, cell.size())
                        .forEach(k -> scene.faces.add(new Scene.Face(
                                corner.apply(0),
                                corner.apply(k - 1),
                                corner.apply(k),
                                0,
                                true,
                                Optional.of(new Vector3(
                                        level.applyAsDouble(0), level.applyAsDouble(k - 1), level.applyAsDouble(k))))));
            }
        });
        Measure measure = force.name().startsWith("M") ? Measure.MOMENT_PER_LENGTH : Measure.FORCE_PER_LENGTH;
        for (int band = Palette.BANDS - 1; band >= 0 && !values.isEmpty(); band--) {
            double from = range.getMin() + spread * band / Palette.BANDS;
            scene.legend.add(new Scene.Key(
                    Palette.band((band + 0.5) / Palette.BANDS),
                    number(from, measure) + " … " + units.format(from + spread / Palette.BANDS, measure)));
        }
    }
}
