package org.dovela.ui.scene;

import static org.dovela.ui.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovela.model.Axis;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.edit.Drawing;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;
import org.dovela.ui.widgets.Words;
import org.eclipse.emf.ecore.EObject;

/**
 * A plan or an elevation: the plane across a global axis at a level.
 *
 * @param axis 0, 1 or 2; -1 for all of space
 */
public record Plane(int axis, double level) {
    public static final Plane SPACE = new Plane(-1, 0);

    private static final int MOST = 80;

    /** Space, then a plane through the joints at each level, plans first. */
    public static List<Plane> of(Model model) {
        List<Plane> planes = new ArrayList<>(List.of(SPACE));
        for (int axis : new int[] {2, 1, 0}) {
            DoubleStream.concat(
                            DoubleStream.of(0),
                            model.getJoints().stream()
                                    .mapToDouble(joint ->
                                            Math.round(1000 * Vector3.of(joint).get(axis)) / 1000.0))
                    .distinct()
                    .sorted()
                    .limit(MOST)
                    .forEach(level -> planes.add(new Plane(axis, level)));
        }
        return planes;
    }

    public boolean holds(EObject object) {
        return axis < 0
                || Drawing.jointsOf(object).stream()
                        .allMatch(joint -> Math.abs(Vector3.of(joint).get(axis) - level) <= JointIndex.TOLERANCE);
    }

    public void aim(Camera camera) {
        camera.lookFrom(axis < 0 ? -58 : axis == 0 ? 0 : -90, axis < 0 ? 24 : axis == 2 ? 90 : 0);
    }

    /** The storey or the grid line that it lies on, in brackets, if there is one. */
    public String name(Model model) {
        Stream<? extends Named> on = axis == 2
                ? model.getStoreys().stream().filter(storey -> isAt(storey.getZ()))
                : model.getGrid().stream()
                        .filter(line -> axis == 0
                                ? isAt(line.getX1()) && isAt(line.getX2())
                                : axis == 1 && isAt(line.getY1()) && isAt(line.getY2()));
        return on.findFirst().map(named -> " (" + named.getName() + ")").orElse("");
    }

    private boolean isAt(double coordinate) {
        return Math.abs(coordinate - level) <= JointIndex.TOLERANCE;
    }

    public String title(UnitSystem units) {
        return axis < 0
                ? "3D"
                : Words.of(text(
                        axis == 2 ? "plane.plan" : "plane.elevation",
                        Axis.get(axis),
                        units.format(level, Measure.LENGTH)));
    }
}
