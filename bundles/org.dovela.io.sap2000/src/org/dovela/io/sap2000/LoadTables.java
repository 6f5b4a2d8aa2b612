package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;
import static org.dovela.model.units.Measure.FORCE;
import static org.dovela.model.units.Measure.LENGTH;
import static org.dovela.model.units.Measure.MOMENT;
import static org.dovela.model.units.Measure.ROTATION;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dovela.model.Axis;
import org.dovela.model.Dof;
import org.dovela.model.InertiaLoad;
import org.dovela.model.Joint;
import org.dovela.model.JointLoad;
import org.dovela.model.JointSelection;
import org.dovela.model.Load;
import org.dovela.model.LoadPattern;
import org.dovela.model.Settlement;
import org.dovela.model.derived.Grounding;
import org.dovela.model.io.foreign.Ledger;

/** Load patterns, and the loads on joints. */
record LoadTables(Import in) {
    void read() {
        in.tables.read("LOAD PATTERN DEFINITIONS", "", this::pattern);
        in.tables.read("JOINT LOADS - FORCE", "", this::forces);
        Map<Joint, Set<Dof>> grounded = Grounding.of(in.model);
        in.tables.read("JOINT LOADS - GROUND DISPLACEMENT", "", row -> settlement(row, grounded));
        in.tables.read("AUTO SEISMIC - USER COEFFICIENT", "WeightUsed BaseShear", this::coefficient);
        new FrameLoadTables(in).read();
        new AreaLoadTables(in).read();
    }

    private void pattern(Row row) {
        LoadPattern pattern = Import.FACTORY.createLoadPattern();
        pattern.setName(row.word("LoadPat"));
        pattern.setSelfWeight(row.number("SelfWtMult", 0));
        pattern.setNature(Ledger.nature(row.key("DesignType", "other")));
        // Each kind of automatic load has a table of its own, which is read or left out.

        if (!row.key("AutoLoad", "none").matches("none|usercoeff(icient)?")) {
            in.leaveOut(pattern, row.unsupported("AutoLoad"));
        }
        in.patterns.define(row, "LoadPat", in.add(in.model.getPatterns(), pattern, row));
    }

    private void coefficient(Row row) {
        row.require("Dir", "x", "y");
        InertiaLoad load = in.add(in.patterns.get(row, "LoadPat").getLoads(), Import.FACTORY.createInertiaLoad(), row);
        boolean alongX = row.key("Dir", "x").equals("x");
        in.patterns.get(row, "LoadPat").setDirection(alongX ? Axis.X : Axis.Y);
        load.setAx(alongX ? row.number("C") : 0);
        load.setAy(alongX ? 0 : row.number("C"));
        load.setExponent(row.number("K"));
        load.setEccentricity(row.number("PercentEcc", 0));
        if (row.yes("UserZ", false)) {
            load.setBase(in.quantity(row, "MinZ", LENGTH));
            load.setTop(in.quantity(row, "MaxZ", LENGTH));
        } else {
            Stream.of("MinZ", "MaxZ").forEach(field -> row.word(field, ""));
            load.setBase(Grounding.of(in.model).keySet().stream()
                    .mapToDouble(Joint::getZ)
                    .min()
                    .orElse(0));
        }
    }

    private <T extends Load & JointSelection> T onJoint(Row row, T load) {
        JointTables.requireGlobal(row);
        load.getJoints().add(in.joints.get(row, "Joint"));
        return in.add(in.patterns.get(row, "LoadPat").getLoads(), load, row);
    }

    private void forces(Row row) {
        JointLoad load = onJoint(row, Import.FACTORY.createJointLoad());
        load.setFx(in.orZero(row, "F1", FORCE));
        load.setFy(in.orZero(row, "F2", FORCE));
        load.setFz(in.orZero(row, "F3", FORCE));
        load.setMx(in.orZero(row, "M1", MOMENT));
        load.setMy(in.orZero(row, "M2", MOMENT));
        load.setMz(in.orZero(row, "M3", MOMENT));
    }

    private void settlement(Row row, Map<Joint, Set<Dof>> grounded) {
        Settlement load = onJoint(row, Import.FACTORY.createSettlement());
        Joint joint = load.getJoints().getFirst();
        for (Dof dof : Dof.VALUES) {
            boolean moves = dof.getValue() < 3;
            String field = (moves ? "U" : "R") + (dof.getValue() % 3 + 1);
            double value = in.orZero(row, field, moves ? LENGTH : ROTATION);
            if (grounded.getOrDefault(joint, Set.of()).contains(dof)
                    && !in.model.getInactive().contains(dof)) {
                load.eSet(load.eClass().getEStructuralFeature(dof.getLiteral()), value);
            } else if (value != 0) {
                in.warn(row.warning(text("load.settlementNotHeld", field, joint.getName())));
            }
        }
    }
}
