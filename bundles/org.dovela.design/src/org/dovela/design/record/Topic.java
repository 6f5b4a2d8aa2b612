package org.dovela.design.record;

import org.dovela.model.text.Text;

/**
 * What a check is about.
 *
 * @param code the name of the code
 * @param id stable, in lower case with hyphens, such as "flexure-major"
 * @param clause the part of the code that covers it; an outcome names the one that governed
 */
public record Topic(String code, String id, String clause, Text title, Role role) {
    /** Which column of a member's summary a check fills. */
    public enum Role {
        COMBINED,
        SHEAR,
        DEFLECTION,
        /** A limit on sizes or bars, which a good design meets with nothing to spare. Its ratio leads only if it fails. */
        DETAIL,
        /** The build-up of a load. */
        LOAD,
        OTHER
    }
}
