package org.dovela.analysis.internal.shell;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.LocalAxes;
import org.dovela.model.geometry.Vector3;
import org.dovela.numerics.Matrix;

/** All of a shell element that does not depend on where it stands. The elements of a regular mesh share one. */
public final class ShellKernel {
    /** @param corners from the first corner, rounded to a tenth of a nanometre so that like elements are equal */
    public record Key(List<Vector3> corners, Vector3 towards2, Sheet sheet) {
        public static Key of(Outline outline, LocalAxes ofShell, Sheet sheet) {
            return new Key(
                    outline.corners().stream()
                            .map(corner -> rounded(corner.minus(outline.corner(0))))
                            .toList(),
                    rounded(ofShell.axis2()),
                    sheet);
        }

        private static Vector3 rounded(Vector3 v) {
            return new Vector3(
                    Math.round(v.x() * 1e10) / 1e10, Math.round(v.y() * 1e10) / 1e10, Math.round(v.z() * 1e10) / 1e10);
        }
    }

    final Sheet sheet;
    final LocalAxes axes;
    final Facet facet;
    final Matrix stiffness;
    /** What gives F11, F22, F12, M11, M22 and M12 at each corner. */
    final Matrix cornerForces;
    /** The share of its area that each node has. */
    final double[] areas;

    public ShellKernel(Key key) {
        var outline = new Outline(key.corners);
        sheet = key.sheet;
        Vector3 normal = outline.area().unit();
        Vector3 axis2 = key.towards2.across(normal).unit();
        axes = new LocalAxes(axis2.cross(normal), axis2, normal);
        List<Vector3> local = outline.corners().stream()
                .map(corner -> axes.toLocal(corner.minus(outline.centre())))
                .toList();
        facet = new Facet(
                local.stream().mapToDouble(Vector3::x).toArray(),
                local.stream().mapToDouble(Vector3::y).toArray());
        var membrane = new Membrane(facet, sheet);
        var plate = new Plate(facet, sheet);
        Matrix toLocal = toLocal(local);
        stiffness = plate.stiffness().add(1, membrane.stiffness()).through(toLocal);
        double[] rows = facet.towardsCorners(1).stream()
                .flatMap(corner -> Stream.of(membrane.forces(corner), plate.moments(corner)))
                .flatMapToDouble(matrix -> Arrays.stream(matrix.values()))
                .toArray();
        cornerForces = new Matrix(6 * local.size(), 6 * local.size(), rows).times(toLocal);
        areas = new double[local.size()];
        facet.integrationPoints()
                .forEach(point -> Arrays.setAll(areas, k -> areas[k] + point.area() * point.shapes()[k]));
    }

    /** A warped element lies in its mean plane, on rigid arms from its nodes. */
    private Matrix toLocal(List<Vector3> local) {
        int size = 6 * local.size();
        var matrix = new Matrix(size, size);
        for (int row = 0; row < size; row++) {
            Vector3 axis = axes.toGlobal(Vector3.axis(row % 3));
            axis.addTo(matrix.values(), row * size + row / 3 * 3);
            if (row % 6 < 3) {
                axes.axis3()
                        .times(-local.get(row / 6).z())
                        .cross(axis)
                        .addTo(matrix.values(), row * size + row / 6 * 6 + 3);
            }
        }
        return matrix;
    }
}
