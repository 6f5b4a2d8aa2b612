package org.dovela.analysis.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dovela.analysis.ShellForce;
import org.dovela.analysis.ShellMesh;
import org.dovela.analysis.internal.shell.ShellElement;
import org.dovela.model.geometry.Vector3;

/**
 * A shell as its elements.
 *
 * @param firstElement the index of the first among the structure's cells
 */
public record MeshedShell(ShellMesh mesh, List<ShellElement> elements, int firstElement) {
    /** Told of each corner of each element. */
    @FunctionalInterface
    interface CornerVisitor {
        void visit(ShellElement element, int node, double area);
    }

    static MeshedShell of(List<ShellElement> elements, int firstElement, Nodes nodes) {
        Map<Integer, Integer> indices = new LinkedHashMap<>();
        List<List<Integer>> cells = elements.stream()
                .map(element -> Arrays.stream(element.nodes())
                        .mapToObj(node -> indices.computeIfAbsent(node, _ -> indices.size()))
                        .toList())
                .toList();
        return new MeshedShell(
                new ShellMesh(indices.keySet().stream().map(nodes.joints()::get).toList(), cells),
                elements,
                firstElement);
    }

    void forEachCorner(CornerVisitor visitor) {
        for (ShellElement element : elements) {
            for (int corner = 0; corner < element.nodes().length; corner++) {
                visitor.visit(element, element.nodes()[corner], element.area(corner));
            }
        }
    }

    /** Each force at each joint: the mean of the elements there, by area. Shears are the slopes of those moments. */
    public double[] forces(Solution solution) {
        int count = mesh.joints().size();
        double[] forces = new double[ShellForce.values().length * count];
        double[] areas = new double[count];
        for (int cell = 0; cell < elements.size(); cell++) {
            for (int corner = 0; corner < mesh.cells().get(cell).size(); corner++) {
                areas[mesh.cells().get(cell).get(corner)] += elements.get(cell).area(corner);
            }
        }
        for (int cell = 0; cell < elements.size(); cell++) {
            double[] atCorners = solution.loads()
                    .stressed(firstElement + cell, solution.displacements(), elements.get(cell)::cornerForces);
            for (int k = 0; k < atCorners.length; k++) {
                int joint = mesh.cells().get(cell).get(k / 6);
                forces[k % 6 * count + joint] +=
                        atCorners[k] * elements.get(cell).area(k / 6) / areas[joint];
            }
        }
        for (int cell = 0; cell < elements.size(); cell++) {
            List<Integer> corners = mesh.cells().get(cell);
            Vector3[] gradients = elements.get(cell).gradients();
            double v13 = 0;
            double v23 = 0;
            for (int k = 0; k < gradients.length; k++) {
                Vector3 moments = new Vector3(
                        forces[3 * count + corners.get(k)],
                        forces[4 * count + corners.get(k)],
                        forces[5 * count + corners.get(k)]);
                v13 -= gradients[k].x() * moments.x() + gradients[k].y() * moments.z();
                v23 -= gradients[k].x() * moments.z() + gradients[k].y() * moments.y();
            }
            for (int k = 0; k < gradients.length; k++) {
                double share = elements.get(cell).area(k) / areas[corners.get(k)];
                forces[6 * count + corners.get(k)] += share * v13;
                forces[7 * count + corners.get(k)] += share * v23;
            }
        }
        return forces;
    }
}
