package org.dovela.analysis.internal;

import org.dovela.model.Model;
import org.dovela.model.Spring;
import org.dovela.model.Support;
import org.dovela.model.query.JointValues;

/** What ties each place of the structure's vectors to the ground. */
final class Ground {
    private final boolean[] fixed;
    private final double[] springs;
    private final boolean[] inactive = new boolean[6];

    Ground(Model model, Structure structure) {
        fixed = new boolean[6 * structure.nodeCount()];
        springs = new double[fixed.length];
        model.getInactive().forEach(dof -> inactive[dof.getValue()] = true);
        for (Support support : model.getSupports()) {
            support.getFixed().forEach(dof -> fixed[6 * structure.node(support.getJoint()) + dof.getValue()] = true);
        }
        for (Spring spring : model.getSprings()) {
            double[] values = JointValues.of(spring);
            for (int dof = 0; dof < 6; dof++) {
                springs[6 * structure.node(spring.getJoint()) + dof] += values[dof];
            }
        }
    }

    boolean isSupported(int place) {
        return fixed[place];
    }

    /** Whether the place cannot move, by a support or because the model leaves its direction out. */
    boolean isStill(int place) {
        return fixed[place] || inactive[place % 6];
    }

    double spring(int place) {
        return springs[place];
    }

    /** Whether a support or a spring acts on a node. */
    boolean holds(int node) {
        for (int place = 6 * node; place < 6 * node + 6; place++) {
            if (fixed[place] || springs[place] > 0) {
                return true;
            }
        }
        return false;
    }
}
