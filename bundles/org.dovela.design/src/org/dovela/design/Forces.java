package org.dovela.design;

import java.util.Arrays;
import org.dovela.analysis.MemberResponse;

/**
 * The forces on a section under one combination, in the axes of a member.
 *
 * @param n the axial force, positive in compression
 */
public record Forces(
        String combination, boolean seismic, double n, double v2, double v3, double t, double m2, double m3) {
    /** From six values in the order and with the signs of {@link org.dovela.model.InternalForce}. */
    public static Forces of(String combination, boolean seismic, double[] values) {
        return new Forces(combination, seismic, -values[0], values[1], values[2], values[3], values[4], values[5]);
    }

    /** The same forces, with the place that they come from after the name of their combination. */
    public Forces from(String place) {
        return new Forces(combination + " (" + place + ")", seismic, n, v2, v3, t, m2, m3);
    }

    /** Those of a member at a station. */
    public static Forces at(String combination, boolean seismic, MemberResponse member, double station) {
        double[] values = new double[6];
        Arrays.setAll(values, k -> member.forces().get(k).at(station));
        return of(combination, seismic, values);
    }
}
