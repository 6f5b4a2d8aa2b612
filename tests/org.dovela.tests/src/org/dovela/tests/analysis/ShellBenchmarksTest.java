package org.dovela.tests.analysis;

import static org.dovela.tests.Expect.within;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dovela.analysis.ShellForce;
import org.dovela.model.Dof;
import org.dovela.model.Shell;
import org.dovela.model.geometry.Vector3;
import org.dovela.tests.Solved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The problems of MacNeal and Harder, and others with known answers. */
class ShellBenchmarksTest {
    private static final Dof[] ALL = Dof.values();

    private static boolean isZero(double value) {
        return Math.abs(value) < 1e-9;
    }

    @ParameterizedTest
    @CsvSource({"thin, false", "thick, false", "thin, true", "thick, true"})
    void patchTest(String behaviour, boolean triangles) throws Exception {
        double[][] xy = {
            {0, 0}, {0.24, 0}, {0.24, 0.12}, {0, 0.12}, {0.04, 0.02}, {0.18, 0.03}, {0.16, 0.08}, {0.08, 0.08}
        };
        Vector3[] p =
                Stream.of(xy).map(point -> new Vector3(point[0], point[1], 0)).toArray(Vector3[]::new);
        var patch = new Sheeting(1e6, 0.25, 0.01, behaviour);
        for (int[] c : new int[][] {{0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}, {4, 5, 6, 7}}) {
            patch.grid(1, 1, triangles, (u, v) -> p[c[v == 0 ? u.intValue() : 3 - u.intValue()]]);
        }
        for (Vector3 corner : Arrays.copyOf(p, 4)) {
            double x = corner.x() / 1000;
            double y = corner.y() / 1000;
            patch.fix(joint -> joint == patch.at(corner), Arrays.copyOf(ALL, 5));
            patch.move(patch.at(corner), x + y / 2, y + x / 2, 500 * (x * x + x * y + y * y), y + x / 2, -x - y / 2, 0);
        }
        Solved s = patch.solve();
        double[] expected = {4e4 / 3, 4e4 / 3, 4e3, 1 / 9.0, 1 / 9.0, 1 / 30.0};
        for (Shell shell : s.model().getShells()) {
            for (int force = 0; force < expected.length; force++) {
                for (double value :
                        ShellForce.values()[force].in(s.result("P").single().shell(shell))) {
                    within(1e-6, expected[force], value);
                }
            }
        }
    }

    /** 0 at the ends of the beam, and 1 and -1 in turn at the five joints between. */
    private static double zigzag(double x) {
        return Math.min(x, 6 - x) < 1 ? Math.min(x, 6 - x) : 1 - 2 * Math.abs(x % 2 - 1);
    }

    private static double straightBeam(int along, int across, double skew, Vector3 direction) throws Exception {
        BiFunction<Double, Double, Vector3> surface =
                (u, v) -> new Vector3(6 * u + skew * (v - 0.5) * zigzag(6 * u), 0.2 * v, 0);
        Sheeting beam = new Sheeting(1e7, 0.3, 0.1, "thick")
                .grid(along, across, false, surface)
                .fix(joint -> isZero(joint.getX()), ALL);
        for (int k = 0; k <= across; k++) {
            beam.push(
                    surface.apply(1.0, (double) k / across),
                    direction.times((k == 0 || k == across ? 0.5 : 1) / across));
        }
        return beam.displacement(new Vector3(6, 0, 0)).dot(direction);
    }

    @Test
    void straightCantilever() throws Exception {
        within(0.005, 3.0e-5, straightBeam(6, 1, 0, Vector3.X));
        within(0.01, 0.1081, straightBeam(6, 1, 0, Vector3.Y));
        within(0.015, 0.4321, straightBeam(6, 1, 0, Vector3.Z));
        // Six trapezoids lock in their plane, as in every element that passes the patch test. Finer ones converge.
        within(0.01, 0.1081, straightBeam(96, 4, 0.2, Vector3.Y));
        within(0.01, 0.4321, straightBeam(24, 2, 0.2, Vector3.Z));
    }

    @ParameterizedTest
    @CsvSource({"2, 0.005424", "1, 0.001754"})
    void twistedBeam(int axis, double expected) throws Exception {
        BiFunction<Double, Double, Vector3> surface = (u, v) -> new Vector3(
                12 * u, 1.1 * (v - 0.5) * Math.cos(u * Math.PI / 2), 1.1 * (v - 0.5) * Math.sin(u * Math.PI / 2));
        Sheeting beam = new Sheeting(29e6, 0.22, 0.32, "thick")
                .grid(12, 2, false, surface)
                .fix(joint -> isZero(joint.getX()), ALL);
        DoubleStream.of(0, 0.5, 0.5, 1)
                .forEach(
                        v -> beam.push(surface.apply(1.0, v), Vector3.axis(axis).times(0.25)));
        within(0.015, expected, beam.displacement(new Vector3(12, 0, 0)).get(axis));
    }

    /** A part of a cylinder along X, from its crown, between a diaphragm and a plane of symmetry. */
    private static Sheeting vault(
            Sheeting sheet, int cells, boolean triangles, double length, double radius, double degrees) {
        return sheet.grid(
                        cells,
                        cells,
                        triangles,
                        (u, v) -> new Vector3(
                                length * u,
                                radius * Math.sin(Math.toRadians(degrees * v)),
                                radius * Math.cos(Math.toRadians(degrees * v))))
                .fix(joint -> isZero(joint.getX() - length), Dof.UY, Dof.UZ, Dof.RX)
                .fix(joint -> isZero(joint.getX()), Dof.UX, Dof.RY, Dof.RZ)
                .fix(joint -> isZero(joint.getY()), Dof.UY, Dof.RX, Dof.RZ);
    }

    @ParameterizedTest
    @CsvSource({"16, false, thin", "16, false, thick", "48, true, thin"})
    void scordelisLoRoof(int cells, boolean triangles, String behaviour) throws Exception {
        Sheeting roof = vault(new Sheeting(4.32e8, 0, 0.25, behaviour), cells, triangles, 25, 25, 40)
                .press(90);
        within(
                0.015,
                -0.3024,
                roof.displacement(new Vector3(0, 25 * Math.sin(Math.toRadians(40)), 25 * Math.cos(Math.toRadians(40))))
                        .z());
    }

    @Test
    void pinchedCylinder() throws Exception {
        var crown = new Vector3(0, 0, 300);
        Sheeting cylinder = vault(new Sheeting(3e6, 0.3, 3, "thin"), 32, false, 300, 300, 90)
                .fix(joint -> isZero(joint.getZ()), Dof.UZ, Dof.RX, Dof.RY);
        within(
                0.015,
                -1.8248e-5,
                cylinder.push(crown, new Vector3(0, 0, -0.25))
                        .displacement(crown)
                        .z());
    }

    @Test
    void hemisphere() throws Exception {
        Sheeting dome = new Sheeting(6.825e7, 0.3, 0.04, "thin")
                .grid(
                        16,
                        16,
                        false,
                        (u, v) -> new Vector3(
                                        10 * Math.cos(Math.toRadians(72 * v)), 0, 10 * Math.sin(Math.toRadians(72 * v)))
                                .turnedInPlan(u * Math.PI / 2))
                .fix(joint -> isZero(joint.getY()), Dof.UY, Dof.RX, Dof.RZ)
                .fix(joint -> isZero(joint.getX()), Dof.UX, Dof.RY, Dof.RZ)
                .fix(joint -> isZero(joint.getX() - 10), Dof.UZ)
                .push(new Vector3(10, 0, 0), Vector3.X)
                .push(new Vector3(0, 10, 0), Vector3.Y.times(-1));
        within(0.015, 0.094, dome.displacement(new Vector3(10, 0, 0)).x());
    }
}
