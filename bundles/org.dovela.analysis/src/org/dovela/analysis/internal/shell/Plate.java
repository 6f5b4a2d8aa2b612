package org.dovela.analysis.internal.shell;

import org.dovela.model.geometry.Vector3;
import org.dovela.numerics.Matrix;

/**
 * A facet in bending: Katili's discrete Kirchhoff-Mindlin elements DKMT and DKMQ, which without shear deformation are
 * DKT and DKQ. The rotation β of the normal is quadratic along each edge, and each edge bends as a Timoshenko beam.
 */
final class Plate {
    private final Facet facet;
    private final Sheet sheet;
    private final int size;
    /** What gives the quadratic part of β along each edge. */
    private final Matrix bulges;
    /** For each edge, its shear strain times its length, for a unit bulge. */
    private final double[] slips;

    Plate(Facet facet, Sheet sheet) {
        this.facet = facet;
        this.sheet = sheet;
        int corners = facet.corners();
        size = 6 * corners;
        bulges = new Matrix(corners, size);
        slips = new double[corners];
        for (int k = 0; k < corners; k++) {
            double length = facet.side(k).length();
            Vector3 along = facet.side(k).unit();
            double flexibility = sheet.shear13() * along.x() * along.x() + sheet.shear23() * along.y() * along.y();
            double phi = 12 * sheet.bending().along(along) * flexibility / (length * length);
            double factor = -1.5 / (length * (1 + phi));
            for (int end = 0; end < 2; end++) {
                int node = 6 * ((k + end) % corners);
                bulges.add(k, node + 2, end == 0 ? -factor : factor);
                // β along x is the rotation about y; β along y is the opposite of that about x.
                bulges.add(k, node + 3, -factor * length / 2 * along.y());
                bulges.add(k, node + 4, factor * length / 2 * along.x());
            }
            slips[k] = -2.0 / 3 * phi * length;
        }
    }

    Matrix stiffness() {
        var stiffness = new Matrix(size, size);
        for (Facet.Sample point : facet.integrationPoints()) {
            stiffness.add(point.area(), sheet.bending().matrix().through(curvatures(point)));
            if (isThick()) {
                stiffness.add(point.area(), shearLaw().through(shearStrains(point)));
            }
        }
        return stiffness;
    }

    private boolean isThick() {
        return sheet.shear13() > 0;
    }

    private Matrix shearLaw() {
        return new Matrix(2, 2, 1 / sheet.shear13(), 0, 0, 1 / sheet.shear23());
    }

    private Matrix curvatures(Facet.Sample point) {
        var linear = new Matrix(3, size);
        var quadratic = new Matrix(3, facet.corners());
        for (int k = 0; k < facet.corners(); k++) {
            addField(linear, 6 * k + 3, new Vector3(0, -1, 0), point.gradients()[k]);
            addField(linear, 6 * k + 4, Vector3.X, point.gradients()[k]);
            addField(quadratic, k, facet.side(k).unit(), point.bulges()[k]);
        }
        return linear.add(1, quadratic.times(bulges));
    }

    private static void addField(Matrix curvatures, int column, Vector3 direction, Vector3 gradient) {
        curvatures.add(0, column, direction.x() * gradient.x());
        curvatures.add(1, column, direction.y() * gradient.y());
        curvatures.add(2, column, direction.x() * gradient.y() + direction.y() * gradient.x());
    }

    private Matrix shearStrains(Facet.Sample point) {
        var flows = new Matrix(2, facet.corners());
        for (int k = 0; k < facet.corners(); k++) {
            flows.add(0, k, slips[k] * point.flows()[k].x());
            flows.add(1, k, slips[k] * point.flows()[k].y());
        }
        return flows.times(bulges);
    }

    /** What gives M11, M22 and M12 at a point. They are positive where they compress the +3 face. */
    Matrix moments(Facet.Sample point) {
        return new Matrix(3, size).add(-1, sheet.bending().matrix().times(curvatures(point)));
    }
}
