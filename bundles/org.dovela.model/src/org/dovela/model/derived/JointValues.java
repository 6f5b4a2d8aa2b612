package org.dovela.model.derived;

import java.util.List;
import org.dovela.model.Dof;
import org.dovela.model.JointLoad;
import org.dovela.model.Settlement;
import org.dovela.model.Spring;

/** The six values of a joint's load, movement or spring, in the order of {@link Dof}. */
public final class JointValues {
    private JointValues() {}

    public static double[] of(JointLoad load) {
        return new double[] {load.getFx(), load.getFy(), load.getFz(), load.getMx(), load.getMy(), load.getMz()};
    }

    public static double[] of(Settlement move) {
        return new double[] {move.getUx(), move.getUy(), move.getUz(), move.getRx(), move.getRy(), move.getRz()};
    }

    /** Its own stiffness plus that of its pad. */
    public static double[] of(Spring spring) {
        double[] stiffness = {
            spring.getUx(), spring.getUy(), spring.getUz(), spring.getRx(), spring.getRy(), spring.getRz()
        };
        if (spring.getPad() != null) {
            Pads.stiffness(spring.getPad()).addTo(stiffness, 0);
        }
        return stiffness;
    }

    /** The degrees of freedom whose value is not zero. */
    public static List<Dof> nonZero(double[] values) {
        return Dof.VALUES.stream().filter(dof -> values[dof.getValue()] != 0).toList();
    }
}
