package org.dovela.ui;

/** What the drawing can show or leave out. */
enum Layer {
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
