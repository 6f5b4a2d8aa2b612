package org.dovela.analysis.internal;

/** Some loads on a structure in one condition, and what they leave unbalanced at any displacements. */
public record Balance(Tangent tangent, Loads loads, double[] nodal) {
    static Balance of(Tangent tangent, Loads loads) {
        return new Balance(tangent, loads, loads.nodalEquivalent(tangent.frames()));
    }

    /** The displacements where only the supports have moved. */
    double[] settled() {
        double[] displacements = new double[nodal.length];
        for (int place = 0; place < nodal.length; place++) {
            displacements[place] = tangent.structure().ground().isSupported(place) ? loads.groundMoves()[place] : 0;
        }
        tangent.structure().ties().follow(displacements, 1);
        return displacements;
    }

    /** The forces at play, which temperature and settlement have though their resultant is zero. */
    double[] driving() {
        for (double move : loads.groundMoves()) {
            if (move != 0) {
                return unbalanced(settled());
            }
        }
        return nodal.clone();
    }

    double[] unbalanced(double[] displacements) {
        double[] forces = tangent.elementForces(displacements);
        double[] springs = tangent.springForces(displacements, loads.groundMoves());
        for (int place = 0; place < forces.length; place++) {
            forces[place] = nodal[place] + springs[place] - forces[place];
        }
        return forces;
    }

    public double[] reactions(double[] displacements) {
        double[] unbalanced = unbalanced(displacements);
        tangent.structure().ties().pass(unbalanced, 1);
        double[] reactions = tangent.springForces(displacements, loads.groundMoves());
        for (int place = 0; place < reactions.length; place++) {
            reactions[place] -= tangent.structure().ground().isStill(place) ? unbalanced[place] : 0;
        }
        return reactions;
    }

    Solution solution(double[] displacements) {
        double[] reactions = reactions(displacements);
        return new Solution(
                tangent.condition(),
                loads,
                displacements,
                reactions,
                Equilibrium.imbalance(tangent, loads, reactions, driving()));
    }
}
