package org.dovela.code.ccp14;

import static org.dovela.code.ccp14.Texts.text;

import org.dovela.design.record.Topic;

/** What the checks of this bundle are about. */
final class Topics {
    static final Topic COMBINATIONS = topic("combinations", "3.4.1", Topic.Role.DETAIL);
    static final Topic EARTHQUAKE = topic("earthquake", "3.10", Topic.Role.OTHER);
    static final Topic LOADS = topic("loads", "3.3.2", Topic.Role.LOAD);
    static final Topic SEAT = topic("seat-length", "4.7.4.4", Topic.Role.OTHER);
    static final Topic FLEXURE = topic("flexure", "5.7.3.2", Topic.Role.COMBINED);
    static final Topic AXIAL_FLEXURE = topic("axial-flexure", "5.7.4", Topic.Role.COMBINED);
    static final Topic LEAST_FLEXURE = topic("minimum-flexure", "5.7.3.3.2", Topic.Role.DETAIL);
    static final Topic SHEAR = topic("shear", "5.8.3.3", Topic.Role.SHEAR);
    static final Topic SIDE_SHEAR = topic("shear-minor", "5.8.3.3", Topic.Role.SHEAR);
    static final Topic TORSION = topic("torsion", "5.8.3.6", Topic.Role.OTHER);
    static final Topic NO_TORSION = topic("torsion", "5.8.2.1", Topic.Role.DETAIL);
    static final Topic CHORD = topic("longitudinal-tension", "5.8.3.5", Topic.Role.OTHER);
    static final Topic STIRRUPS = topic("transverse-steel", "5.8.2.7", Topic.Role.DETAIL);
    static final Topic STEEL = topic("longitudinal-steel", "5.7.4.2", Topic.Role.DETAIL);
    static final Topic SHRINKAGE = topic("shrinkage-steel", "5.10.8", Topic.Role.DETAIL);
    static final Topic CONFINEMENT = topic("confinement", "5.10.11.4.1", Topic.Role.DETAIL);
    static final Topic GEOMETRY = topic("geometry", "5.12.3", Topic.Role.DETAIL);
    static final Topic CRACKING = topic("crack-control", "5.7.3.4", Topic.Role.OTHER);
    static final Topic FATIGUE = topic("fatigue", "5.5.3.2", Topic.Role.OTHER);
    static final Topic DEEP = topic("deep-beam", "5.6.3", Topic.Role.OTHER);
    static final Topic CORBEL = topic("corbel", "5.13.2.4", Topic.Role.COMBINED);
    static final Topic PUNCHING = topic("punching-shear", "5.13.3.6.3", Topic.Role.SHEAR);
    static final Topic SHAFT = topic("axial-resistance", "10.8.3.5", Topic.Role.OTHER);
    static final Topic UPLIFT = topic("uplift", "10.8.3.7", Topic.Role.OTHER);

    private Topics() {}

    private static Topic topic(String id, String clause, Topic.Role role) {
        return new Topic(Ccp14Loads.CODE, id, clause, text("topic." + id), role);
    }
}
