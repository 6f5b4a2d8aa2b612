package org.dovela.io.sap2000;

import static org.dovela.model.units.Measure.FORCE_PER_LENGTH;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.ROTATIONAL_STIFFNESS;

import java.util.List;
import org.dovela.model.Dof;
import org.dovela.model.Joint;
import org.dovela.model.Spring;
import org.dovela.model.Support;

/** Joints, supports and springs. */
record JointTables(Import in) {
    private static final List<String> DOFS = List.of("U1", "U2", "U3", "R1", "R2", "R3");

    void read() {
        in.tables.read("JOINT COORDINATES", "SpecialJt GlobalX GlobalY GlobalZ", this::joint);
        in.tables.read("JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL", "", row -> in.joints.get(row, "Joint"));
        in.tables.read("JOINT MERGE NUMBER ASSIGNMENTS", "Joint MergeNumber", _ -> {});
        in.tables.read("JOINT RESTRAINT ASSIGNMENTS", "", this::support);
        in.tables.read("JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED", "", this::spring);
    }

    /** A joint's local axes are the global ones, since any others are refused. */
    static void requireGlobal(Row row) {
        row.require("CoordSys", "global", "local", "jointlocal");
    }

    private void joint(Row row) {
        Joint joint = Import.FACTORY.createJoint();
        joint.setName(row.word("Joint"));
        boolean plain = row.key("CoordSys", "global").equals("global")
                && row.key("CoordType", "cartesian").equals("cartesian");
        String x = row.spelling("X", "XorR");
        boolean stated = plain && (row.has(x) || !row.has("GlobalX"));
        if (!stated && !row.has("GlobalX")) {
            row.require("CoordSys", "global");
            row.require("CoordType", "cartesian");
        }
        joint.setX(in.quantity(row, stated ? x : "GlobalX", LENGTH));
        joint.setY(in.quantity(row, stated ? "Y" : "GlobalY", LENGTH));
        joint.setZ(in.quantity(row, stated ? "Z" : "GlobalZ", LENGTH));
        if (!stated) {
            row.ignoreRest();
        }
        in.joints.define(row, "Joint", in.add(in.model.getJoints(), joint, row));
    }

    private void support(Row row) {
        Support support = Import.FACTORY.createSupport();
        support.setJoint(in.joints.get(row, "Joint"));
        for (Dof dof : Dof.VALUES) {
            if (row.yes(DOFS.get(dof.getValue()), false)) {
                support.getFixed().add(dof);
            }
        }
        if (!support.getFixed().isEmpty()) {
            in.add(in.model.getSupports(), support, row);
        }
    }

    private void spring(Row row) {
        requireGlobal(row);
        Spring spring = in.add(in.model.getSprings(), Import.FACTORY.createSpring(), row);
        spring.setJoint(in.joints.get(row, "Joint"));
        spring.setUx(in.orZero(row, "U1", FORCE_PER_LENGTH));
        spring.setUy(in.orZero(row, "U2", FORCE_PER_LENGTH));
        spring.setUz(in.orZero(row, "U3", FORCE_PER_LENGTH));
        spring.setRx(in.orZero(row, "R1", ROTATIONAL_STIFFNESS));
        spring.setRy(in.orZero(row, "R2", ROTATIONAL_STIFFNESS));
        spring.setRz(in.orZero(row, "R3", ROTATIONAL_STIFFNESS));
    }
}
