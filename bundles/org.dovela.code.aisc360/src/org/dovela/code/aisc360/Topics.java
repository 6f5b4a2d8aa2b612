package org.dovela.code.aisc360;

import static org.dovela.code.aisc360.Texts.text;

import org.dovela.design.record.Topic;
import org.dovela.design.record.Topic.Role;
import org.dovela.model.text.Text;

/** The checks that this code makes. */
final class Topics {
    static final Topic TENSION = topic("tension", "D2", text("topic.tension"), Role.OTHER);
    static final Topic COMPRESSION = topic("compression", "E", text("topic.compression"), Role.OTHER);
    static final Topic FLEXURE_MAJOR = topic("flexure-major", "F", text("topic.flexureMajor"), Role.OTHER);
    static final Topic FLEXURE_MINOR = topic("flexure-minor", "F", text("topic.flexureMinor"), Role.OTHER);
    static final Topic SHEAR_MAJOR = topic("shear-major", "G", text("topic.shearMajor"), Role.SHEAR);
    static final Topic SHEAR_MINOR = topic("shear-minor", "G", text("topic.shearMinor"), Role.SHEAR);
    static final Topic TORSION = topic("torsion", "H3", text("topic.torsion"), Role.OTHER);
    static final Topic INTERACTION = topic("interaction", "H1", text("topic.interaction"), Role.COMBINED);
    static final Topic WITH_TORSION = topic("torsion-interaction", "H3.2", text("topic.withTorsion"), Role.COMBINED);
    static final Topic DEFLECTION = topic("deflection", "L3", text("topic.deflection"), Role.DEFLECTION);

    static final Topic STRENGTH = topic("member", "", text("topic.strength"), Role.COMBINED);
    static final Topic U_FRAME = topic("u-frame", "6.2", text("topic.uFrame"), Role.OTHER);
    static final Topic STABILITY = topic("direct-analysis", "C2", text("topic.direct"), Role.OTHER);
    static final Topic COMPOSITE = topic("composite-flexure", "I3.2a", text("topic.composite"), Role.OTHER);
    static final Topic CONSTRUCTION = topic("construction", "I3.1b", text("topic.construction"), Role.OTHER);
    static final Topic STUDS = topic("studs", "I8.2", text("topic.studs"), Role.DETAIL);
    static final Topic COMPOSITE_DEFLECTION =
            topic("composite-deflection", "L3", text("topic.compositeDeflection"), Role.DEFLECTION);

    private Topics() {}

    private static Topic topic(String id, String clause, Text title, Role role) {
        return new Topic(Aisc360.NAME, id, clause, title, role);
    }
}
