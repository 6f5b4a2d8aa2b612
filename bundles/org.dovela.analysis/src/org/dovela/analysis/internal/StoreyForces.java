package org.dovela.analysis.internal;

import static java.lang.Math.pow;
import static java.lang.Math.round;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dovela.model.InertiaLoad;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.units.Unit;

/** A base shear that is shared among the masses by a power of their height. */
record StoreyForces(Structure structure, InertiaLoad load, double[] masses) {
    private double height(int node) {
        double z = structure.position(node).z();
        return z <= load.getBase() + JointIndex.TOLERANCE || load.isSetTop() && z > load.getTop() + JointIndex.TOLERANCE
                ? 0
                : z - load.getBase();
    }

    void addTo(Loads loads) {
        for (int axis = 0; axis < 2; axis++) {
            int along = axis;
            List<Integer> nodes = IntStream.range(0, structure.nodeCount())
                    .filter(node -> height(node) > 0 && masses[6 * node + along] > 0)
                    .boxed()
                    .toList();
            ToDoubleFunction<Integer> mass = node -> masses[6 * node + along];
            ToDoubleFunction<Integer> share = node -> mass.applyAsDouble(node) * pow(height(node), load.getExponent());
            double shear = (axis == 0 ? load.getAx() : load.getAy())
                    * Unit.GRAVITY
                    * nodes.stream().mapToDouble(mass).sum();
            double total = nodes.stream().mapToDouble(share).sum();
            nodes.stream()
                    .collect(
                            Collectors.groupingBy(node -> round(100 * height(node)), TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(level -> add(loads, along, level, node -> shear * share.applyAsDouble(node) / total));
        }
    }

    /** The eccentricity tilts the forces of a level, in proportion to each one's distance from their centre. */
    private void add(Loads loads, int axis, List<Integer> level, ToDoubleFunction<Integer> force) {
        ToDoubleFunction<Integer> across = node -> structure.position(node).get(1 - axis);
        double sum = level.stream().mapToDouble(force).sum();
        if (sum == 0) {
            return;
        }
        double centre = level.stream()
                        .mapToDouble(node -> force.applyAsDouble(node) * across.applyAsDouble(node))
                        .sum()
                / sum;
        double spread = level.stream()
                        .mapToDouble(node -> force.applyAsDouble(node) * pow(across.applyAsDouble(node) - centre, 2))
                        .sum()
                / sum;
        DoubleSummaryStatistics extent = level.stream().mapToDouble(across).summaryStatistics();
        double tilt = spread < 1e-9 ? 0 : load.getEccentricity() * (extent.getMax() - extent.getMin()) / spread;
        level.forEach(node -> loads.onNodes()[6 * node + axis] +=
                force.applyAsDouble(node) * (1 + tilt * (across.applyAsDouble(node) - centre)));
    }
}
