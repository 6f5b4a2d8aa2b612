package org.dovela.analysis.internal;

import java.util.List;
import org.dovela.analysis.internal.frame.Rigidities;
import org.dovela.model.Joint;
import org.dovela.model.geometry.LocalAxes;

/**
 * A member as the elements between the joints that it is connected to.
 *
 * @param stations the distance of each of those joints from end I
 * @param firstElement the index of its first element among the structure's frame elements
 */
public record MeshedMember(
        LocalAxes axes, Rigidities section, List<Joint> joints, double[] stations, int firstElement) {
    public int elementCount() {
        return stations.length - 1;
    }

    public double length() {
        return stations[stations.length - 1];
    }

    /** The length of the member that is nearer to one of its joints than to the others. */
    double tributary(int joint) {
        return (stations[Math.min(joint + 1, elementCount())] - stations[Math.max(joint - 1, 0)]) / 2;
    }
}
