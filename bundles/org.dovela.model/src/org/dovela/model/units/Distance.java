package org.dovela.model.units;

/**
 * A distance along a member.
 *
 * @param value metres, or a fraction of the member's length where it is relative
 */
public record Distance(double value, boolean relative) {
    /** So many metres. */
    public static Distance metres(double metres) {
        return new Distance(metres, false);
    }

    /** A fraction of the length of the member. */
    public static Distance fraction(double fraction) {
        return new Distance(fraction, true);
    }

    /** The distance in metres along a member of the given length. */
    public double along(double length) {
        return relative ? value * length : value;
    }
}
