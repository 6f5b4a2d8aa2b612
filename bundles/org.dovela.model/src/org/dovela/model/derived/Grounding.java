package org.dovela.model.derived;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.dovela.model.Acts;
import org.dovela.model.Dof;
import org.dovela.model.Joint;
import org.dovela.model.Model;
import org.dovela.model.SoilSpring;

/** Which degrees of freedom the ground holds. */
public final class Grounding {
    private Grounding() {}

    /** For each joint with a support or a spring, the degrees of freedom that they act on. The map is the caller's. */
    public static Map<Joint, Set<Dof>> of(Model model) {
        Map<Joint, Set<Dof>> grounded = new HashMap<>();
        Function<Joint, Set<Dof>> at = joint -> grounded.computeIfAbsent(joint, _ -> EnumSet.noneOf(Dof.class));
        model.getSupports().forEach(support -> at.apply(support.getJoint()).addAll(support.getFixed()));
        model.getSprings()
                .forEach(spring -> at.apply(spring.getJoint()).addAll(JointValues.nonZero(JointValues.of(spring))));
        return grounded;
    }

    /** Whether any member or spring acts one way alone. */
    public static boolean hasContacts(Model model) {
        return model.getMembers().stream().anyMatch(member -> member.getActs() != Acts.BOTH)
                || model.getSprings().stream().anyMatch(spring -> spring.getActs() != Acts.BOTH)
                || model.getSoil().stream()
                        .anyMatch(soil -> soil instanceof SoilSpring spring && spring.getActs() != Acts.BOTH);
    }
}
