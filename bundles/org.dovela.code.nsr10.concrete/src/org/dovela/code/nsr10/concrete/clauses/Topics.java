package org.dovela.code.nsr10.concrete.clauses;

import static org.dovela.code.nsr10.concrete.Texts.text;

import java.util.List;
import org.dovela.code.nsr10.loads.Nsr10Loads;
import org.dovela.design.record.Topic;
import org.dovela.model.text.Text;

/** What the checks of this bundle are about. */
public final class Topics {
    public static final Topic PROPOSED = topic("reinforcement", "");
    public static final Topic FLEXURE = topic("flexure", "C.10.2", Topic.Role.COMBINED);
    public static final Topic AXIAL_FLEXURE = topic("axial-flexure", "C.10.3", Topic.Role.COMBINED);
    public static final Topic SHEAR = topic("shear", "C.11.1.1", Topic.Role.SHEAR);
    public static final Topic SIDE_SHEAR = topic("shear-minor", "C.11.1.1", Topic.Role.SHEAR);
    public static final Topic CAPACITY_SHEAR = topic("capacity-shear", "C.21", Topic.Role.SHEAR);
    public static final Topic TORSION = topic("torsion", "C.11.5");
    public static final Topic STEEL = topic("longitudinal-steel", "C.10", Topic.Role.DETAIL);
    public static final Topic TIES = topic("transverse-steel", "C.7.10", Topic.Role.DETAIL);
    public static final Topic CONFINEMENT = topic("confinement", "C.21", Topic.Role.DETAIL);
    public static final Topic DEVELOPMENT = topic("development", "C.12", Topic.Role.DETAIL);
    public static final Topic DEFLECTION = topic("deflection", "C.9.5", Topic.Role.DEFLECTION);
    public static final Topic GEOMETRY = topic("geometry", "C.7.7", Topic.Role.DETAIL);
    public static final Topic DISSIPATION = topic("dissipation", "C.21");
    public static final Topic DEEP = topic("deep-beam", "C.10.7");
    public static final Topic SLENDERNESS = topic("slenderness", "C.10.10");
    public static final Topic STRONG_COLUMN = topic("strong-column", "C.21.6.2");
    public static final Topic JOINT_SHEAR = topic("joint-shear", "C.21.7.4");
    public static final Topic SEISMIC_SHEAR = topic("seismic-shear", "C.21.9.4.1", Topic.Role.SHEAR);
    public static final Topic VERTICAL = topic("vertical-steel", "C.14.3.2", Topic.Role.DETAIL);
    public static final Topic HORIZONTAL = topic("horizontal-steel", "C.14.3.3", Topic.Role.DETAIL);
    public static final Topic BOUNDARY = topic("boundary-elements", "C.21.9.6", Topic.Role.DETAIL);
    public static final Topic SHRINKAGE = topic("shrinkage-steel", "C.7.12", Topic.Role.DETAIL);
    public static final Topic PUNCHING = topic("punching-shear", "C.11.11.2.1", Topic.Role.SHEAR);
    public static final Topic SOIL_PRESSURE = topic("soil-pressure", "C.15.2.2");
    public static final Topic BEARING_CAPACITY = topic("bearing-capacity", "H.4.7");
    public static final Topic OVERTURNING = topic("overturning", "H.6.9");
    public static final Topic ECCENTRICITY = topic("eccentricity", "H.6.9");
    public static final Topic SLIDING = topic("sliding", "H.6.9");
    public static final Topic BEARING = topic("bearing", "C.10.14");

    private Topics() {}

    public static Topic topic(String id, String clause) {
        return topic(id, clause, Topic.Role.OTHER);
    }

    public static Topic topic(String id, String clause, Topic.Role role) {
        return new Topic(Nsr10Loads.CODE, id, clause, text("topic." + id), role);
    }

    /** A topic for one part of an item, such as the heel of a wall. */
    public static Topic of(Topic topic, String part) {
        return new Topic(
                topic.code(),
                topic.id() + "-" + part,
                topic.clause(),
                Text.join(", ", List.of(topic.title(), text("part." + part))),
                topic.role());
    }
}
