package org.dovela.ui.scene;

/** What the drawing can show or leave out. */
public enum Layer {
    EXTRUDED,
    SUPPORTS,
    RELEASES,
    LANES,
    AXES,
    JOINT_NAMES,
    MEMBER_NAMES,
    SECTION_NAMES,
    VALUES
}
