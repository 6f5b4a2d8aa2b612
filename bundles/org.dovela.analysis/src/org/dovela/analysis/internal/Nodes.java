package org.dovela.analysis.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.dovela.model.Joint;
import org.dovela.model.geometry.Vector3;

/** The joints of the analysis, numbered: the model's, then those that meshing adds. */
final class Nodes {
    private final List<Joint> joints = new ArrayList<>();
    private final List<Vector3> positions = new ArrayList<>();
    private final Map<Joint, Integer> nodeOf;

    Nodes(List<Joint> first) {
        nodeOf = new IdentityHashMap<>(first.size());
        first.forEach(this::add);
    }

    Joint add(Joint joint) {
        nodeOf.put(joint, joints.size());
        joints.add(joint);
        positions.add(Vector3.of(joint));
        return joint;
    }

    int of(Joint joint) {
        return Structure.find(nodeOf, joint);
    }

    List<Joint> joints() {
        return Collections.unmodifiableList(joints);
    }

    Vector3 position(int node) {
        return positions.get(node);
    }
}
