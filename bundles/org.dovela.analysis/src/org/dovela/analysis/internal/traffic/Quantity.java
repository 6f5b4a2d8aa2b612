package org.dovela.analysis.internal.traffic;

import static java.lang.Math.abs;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.dovela.model.geometry.Vector3;

/**
 * Something that is linear in the loads, such as a moment at a station.
 *
 * @param underUnits its value under each of the {@link UnitLoads}; empty where none has any effect
 * @param local by the identity of a piece, what a load on it adds within its own element
 */
record Quantity(double[] underUnits, Map<Track.Piece, Local> local, Effect effect) {
    /** Two cubics in the distance from the start of a piece: one up to a cut, and the other from it. */
    record Local(double cut, double[] before, double[] after) {}

    /**
     * What decides whether a vehicle that is for piers and hogging alone acts on a quantity.
     *
     * @param hogging for a moment, the sign that stretches the top; otherwise 0
     */
    record Effect(boolean ofSupport, int hogging) {
        static final Effect PLAIN = new Effect(false, 0);
        static final Effect SUPPORT = new Effect(true, 0);

        /** @param compressed the face that a positive moment compresses */
        static Effect bending(boolean ofSupport, Vector3 compressed) {
            return new Effect(ofSupport, abs(compressed.z()) < 0.5 ? 0 : compressed.z() > 0 ? -1 : 1);
        }
    }

    boolean isZero() {
        for (double value : underUnits) {
            if (value != 0) {
                return false;
            }
        }
        return local.values().stream()
                .allMatch(own -> DoubleStream.concat(Arrays.stream(own.before), Arrays.stream(own.after))
                        .allMatch(value -> value == 0));
    }
}
