package org.dovela.analysis.internal.mesh;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dovela.model.Joint;
import org.dovela.model.ModelFactory;
import org.dovela.model.Named;
import org.dovela.model.geometry.Vector3;

/** Makes the joints that the analysis adds. The third on object A is named ~A.3. */
public final class JointNamer {
    private final List<Joint> existing;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();

    public JointNamer(List<Joint> existing) {
        this.existing = existing;
    }

    /** A joint that belongs to no model, with a name that no other has. */
    public Joint make(Named owner, Vector3 point) {
        if (counts.isEmpty()) {
            existing.forEach(joint -> taken.add(joint.getName()));
        }
        Joint joint = ModelFactory.eINSTANCE.createJoint();
        do {
            joint.setName("~" + owner.getName() + "." + counts.merge(owner.getName(), 1, Integer::sum));
        } while (!taken.add(joint.getName()));
        joint.setX(point.x());
        joint.setY(point.y());
        joint.setZ(point.z());
        return joint;
    }
}
