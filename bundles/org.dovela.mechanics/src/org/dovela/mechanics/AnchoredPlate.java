package org.dovela.mechanics;

import static java.lang.Math.max;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.dovela.model.derived.Polygon;
import org.dovela.model.geometry.Vector3;

/**
 * A rigid plate that bears on elastic concrete, which takes no tension, and is held by anchors, which take no compression.
 *
 * @param anchorArea that of one anchor, times its modulus over the concrete's
 */
public record AnchoredPlate(double length3, double length2, List<Polygon.Point> anchors, double anchorArea) {
    /**
     * The pressure under some forces, or nothing where no pressure balances them.
     *
     * @param n positive in compression
     * @param m2 positive where it compresses the +3 side
     * @param m3 positive where it compresses the +2 side
     */
    public Optional<ContactPressure> under(double n, double m2, double m3) {
        // Lengths are in parts of the plate, so that the three unknowns are alike in size.
        var load = new Vector3(n, m2 / length3, m3 / length2);
        Vector3 plane = load.times(1 / (length3 * length2));
        for (int round = 0; round < 300; round++) {
            Vector3[] rows = stiffness(plane);
            Vector3 residual = load.minus(times(rows, plane));
            if (residual.length() <= 1e-7 * load.length()) {
                return Optional.of(pressure(plane));
            }
            // Newton's step. A trace of stiffness serves where nothing bears and the anchors are in one line.
            Arrays.setAll(rows, k -> rows[k].plus(Vector3.axis(k).times(1e-9 * length3 * length2)));
            Vector3[] inverse = {rows[1].cross(rows[2]), rows[2].cross(rows[0]), rows[0].cross(rows[1])};
            Vector3 step = times(inverse, residual).times(1 / rows[0].dot(inverse[0]));
            for (int cut = 0; cut < 60 && energy(plane.plus(step), load) > energy(plane, load); cut++) {
                step = step.times(0.5);
            }
            plane = plane.plus(step);
        }
        return Optional.empty();
    }

    /** The tension of each anchor. */
    public double[] tensions(ContactPressure pressure) {
        return anchors.stream()
                .mapToDouble(at -> anchorArea
                        * max(0, -pressure.centre() - pressure.slopeX() * at.x3() - pressure.slopeY() * at.x2()))
                .toArray();
    }

    private ContactPressure pressure(Vector3 plane) {
        double per3 = plane.y() / length3;
        double per2 = plane.z() / length2;
        return new ContactPressure(
                Polygon.plate(-length3 / 2, length3 / 2, -length2 / 2, length2 / 2)
                        .where(plane.x(), per3, per2),
                plane.x(),
                per3,
                per2);
    }

    private double energy(Vector3 plane, Vector3 load) {
        return plane.dot(times(stiffness(plane), plane)) / 2 - plane.dot(load);
    }

    private Vector3[] stiffness(Vector3 plane) {
        Polygon.Integrals on = Polygon.plate(-0.5, 0.5, -0.5, 0.5)
                .where(plane.x(), plane.y(), plane.z())
                .integrals();
        Vector3[] rows = {
            new Vector3(on.area(), on.of3(), on.of2()),
            new Vector3(on.of3(), on.of33(), on.of23()),
            new Vector3(on.of2(), on.of23(), on.of22())
        };
        Arrays.setAll(rows, k -> rows[k].times(length3 * length2));
        for (Polygon.Point anchor : anchors) {
            var at = new Vector3(1, anchor.x3() / length3, anchor.x2() / length2);
            if (at.dot(plane) < 0) {
                Arrays.setAll(rows, k -> rows[k].plus(at.times(anchorArea * at.get(k))));
            }
        }
        return rows;
    }

    private static Vector3 times(Vector3[] rows, Vector3 by) {
        return new Vector3(rows[0].dot(by), rows[1].dot(by), rows[2].dot(by));
    }
}
