package org.dovela.analysis;

import java.util.Arrays;

/**
 * Forces that act together on a section of a member.
 *
 * @param values in the order of {@link org.dovela.model.InternalForce}
 */
public record SectionForces(double station, double[] values) {
    /** Those of a member's response at a station. */
    public static SectionForces of(MemberResponse member, double station) {
        double[] values = new double[6];
        Arrays.setAll(values, k -> member.forces().get(k).at(station));
        return new SectionForces(station, values);
    }
}
