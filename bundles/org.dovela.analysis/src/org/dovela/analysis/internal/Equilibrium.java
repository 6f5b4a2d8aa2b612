package org.dovela.analysis.internal;

import org.dovela.analysis.Results;
import org.dovela.analysis.internal.frame.BeamLoad;
import org.dovela.analysis.internal.frame.FrameElement;
import org.dovela.model.geometry.Vector3;

/** Sums the loads as they were applied, not as the elements passed them on, with the reactions. */
final class Equilibrium {
    private final Structure structure;
    private final Vector3 origin;
    private Vector3 force = Vector3.ZERO;
    private Vector3 moment = Vector3.ZERO;

    private Equilibrium(Structure structure) {
        this.structure = structure;
        origin = structure.position(0);
    }

    /**
     * Under P-Delta only forces are summed, since moments balance in the deflected shape.
     *
     * @param driving forces on the nodes that give the scale to measure against
     */
    static double imbalance(Tangent tangent, Loads loads, double[] reactions, double[] driving) {
        Structure structure = tangent.structure();
        if (structure.nodeCount() == 0) {
            return 0;
        }
        var sum = new Equilibrium(structure);
        double reach = 1;
        double forces = 0;
        double moments = 0;
        for (int node = 0; node < structure.nodeCount(); node++) {
            Vector3 point = structure.position(node);
            sum.add(point, Vector3.of(loads.onNodes(), 6 * node).plus(Vector3.of(reactions, 6 * node)), false);
            sum.add(point, Vector3.of(loads.onNodes(), 6 * node + 3).plus(Vector3.of(reactions, 6 * node + 3)), true);
            reach = Math.max(reach, point.minus(sum.origin).length());
            forces += Vector3.of(driving, 6 * node).length();
            moments += Vector3.of(driving, 6 * node + 3).length();
        }
        sum.addAlongFrames(loads);
        // Under a millinewton there is nothing to balance.
        return Math.max(sum.force.length(), tangent.condition().stress().isPresent() ? 0 : sum.moment.length() / reach)
                / (forces + moments / reach + 1e-3);
    }

    static Results.Statement statement(Structure structure, Loads loads, double[] reactions) {
        if (structure.nodeCount() == 0) {
            return new Results.Statement(Vector3.ZERO, Vector3.ZERO);
        }
        var sum = new Equilibrium(structure);
        Vector3 held = Vector3.ZERO;
        for (int node = 0; node < structure.nodeCount(); node++) {
            sum.add(structure.position(node), Vector3.of(loads.onNodes(), 6 * node), false);
            held = held.plus(Vector3.of(reactions, 6 * node));
        }
        sum.addAlongFrames(loads);
        return new Results.Statement(sum.force, held);
    }

    private void addAlongFrames(Loads loads) {
        for (int frame = 0; frame < structure.frames().size(); frame++) {
            for (BeamLoad load : loads.along(frame)) {
                add(structure.frames().get(frame), load);
            }
        }
    }

    private void add(FrameElement element, BeamLoad load) {
        int[] nodes = element.nodes();
        Vector3 start = structure.position(nodes[0]).plus(element.arm());
        Vector3 along =
                structure.position(nodes[1]).minus(structure.position(nodes[0])).unit();
        for (BeamLoad.Point point : load.resultants()) {
            add(start.plus(along.times(point.at())), point.value(), point.isMoment());
        }
    }

    private void add(Vector3 point, Vector3 value, boolean isMoment) {
        moment = moment.plus(isMoment ? value : point.minus(origin).cross(value));
        force = isMoment ? force : force.plus(value);
    }
}
