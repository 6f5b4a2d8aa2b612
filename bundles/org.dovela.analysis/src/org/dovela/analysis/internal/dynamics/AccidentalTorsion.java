package org.dovela.analysis.internal.dynamics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.dovela.analysis.Modes;
import org.dovela.analysis.internal.Loads;
import org.dovela.analysis.internal.Structure;
import org.dovela.analysis.internal.mesh.Box;
import org.dovela.model.Axis;
import org.dovela.model.Constraint;
import org.dovela.model.Diaphragm;
import org.dovela.model.Model;
import org.dovela.model.geometry.Vector3;
import org.dovela.model.query.Selections;

/** The torques of an accidental eccentricity: on each diaphragm, its force of inertia times a part of its width. */
final class AccidentalTorsion {
    /** A diaphragm, and the nodes whose mass is nearer to it than to any other. */
    private record Storey(List<Vector3> points, int leader, Vector3 low, Vector3 high, List<Integer> nodes) {
        /** Height decides, and the plan only between diaphragms of about one level. */
        double distance(Vector3 point) {
            double outside = Math.hypot(
                    point.x() - Math.clamp(point.x(), low.x(), high.x()),
                    point.y() - Math.clamp(point.y(), low.y(), high.y()));
            return Math.abs(point.z() - low.z()) + outside / 10;
        }
    }

    private final Structure structure;
    private final double[] mass;
    private final List<Storey> storeys = new ArrayList<>();

    AccidentalTorsion(Model model, Structure structure, double[] mass) {
        this.structure = structure;
        this.mass = mass;
        for (Constraint constraint : model.getConstraints()) {
            if (constraint instanceof Diaphragm floor && floor.getNormal() == Axis.Z) {
                List<Vector3> points =
                        Selections.joints(floor).stream().map(Vector3::of).toList();
                Box box = Box.of(points);
                storeys.add(new Storey(
                        points,
                        structure.node(Selections.joints(floor).iterator().next()),
                        box.low(),
                        box.high(),
                        new ArrayList<>()));
            }
        }
        for (int node = 0; node < structure.nodeCount(); node++) {
            Vector3 point = structure.position(node);
            Collections.min(storeys, Comparator.comparingDouble(storey -> storey.distance(point)))
                    .nodes
                    .add(node);
        }
    }

    Loads torques(double eccentricity, Vector3 direction, ModalSum sum, List<Modes.Mode> modes) {
        var loads = new Loads(structure);
        Vector3 across = Vector3.Z.cross(direction);
        for (Storey storey : storeys) {
            double force = sum.combine(modes.stream()
                    .mapToDouble(mode -> inertia(storey, mode, direction))
                    .toArray());
            var reach = storey.points.stream().mapToDouble(across::dot).summaryStatistics();
            loads.addToNode(
                    storey.leader,
                    new double[] {0, 0, 0, 0, 0, eccentricity * (reach.getMax() - reach.getMin()) * force});
        }
        return loads;
    }

    private double inertia(Storey storey, Modes.Mode mode, Vector3 direction) {
        double sum = 0;
        for (int node : storey.nodes) {
            double[] moved = mode.shape().displacement(structure.joints().get(node));
            sum += mass[6 * node] * moved[0] * direction.x() + mass[6 * node + 1] * moved[1] * direction.y();
        }
        return sum * Math.pow(2 * Math.PI / mode.period(), 2);
    }
}
