package org.dovela.design;

import org.dovela.model.Joint;

/**
 * A stretch of a line of members between two joints.
 *
 * @param from the station of its start on the member being checked; it may lie beyond that member's ends
 */
public record Span(double from, double to, End start, End end) {
    /** What makes a joint the end of a span. */
    public enum Hold {
        /** A member or a support keeps it from moving along the member's axis 2. */
        ALONG_2,
        /** A member or a support keeps it from moving along the member's axis 3. */
        ALONG_3,
        /** Anything at all is attached to it. */
        ANY
    }

    /** How the end of a span is carried in the direction of the span's {@link Hold}. */
    public enum Fixity {
        /** By a support, or a member that lies in that direction. */
        HELD,
        /** Only by the bending of other members. */
        FRAMED,
        /** Not at all: it is the tip of a cantilever. */
        FREE
    }

    /** One end of a span. */
    public record End(Joint joint, Fixity fixity) {}

    /** Its length. */
    public double length() {
        return to - from;
    }

    /** Whether one of its ends is free. */
    public boolean isCantilever() {
        return start.fixity == Fixity.FREE || end.fixity == Fixity.FREE;
    }
}
