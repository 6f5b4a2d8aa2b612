package org.dovela.io.sap2000;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.dovela.model.Axis;
import org.dovela.model.Constraint;
import org.dovela.model.Diaphragm;
import org.dovela.model.Dof;
import org.dovela.model.Joint;
import org.dovela.model.derived.JointIndex;

/** Diaphragms and bodies. */
record ConstraintTables(Import in) {
    private static final String DEFINITIONS = "CONSTRAINT DEFINITIONS - ";

    /** A constraint, before it is known which joints it has. */
    private record Definition(Row row, boolean isBody, List<Joint> joints) {}

    void read() {
        var names = new Names<Definition>();
        List<Definition> all = new ArrayList<>();
        for (String table : in.tables.unread(DEFINITIONS)) {
            in.tables.read(table, "", row -> {
                boolean isBody = table.endsWith(" BODY");
                if (isBody || table.endsWith(" DIAPHRAGM")) {
                    all.add(new Definition(row, isBody, new ArrayList<>()));
                    names.define(row, "Name", all.getLast());
                } else {
                    names.refuse(row, "Name", row.unsupported("Name"));
                }
                row.ignoreRest();
            });
        }
        in.tables.read(
                "JOINT CONSTRAINT ASSIGNMENTS",
                "Type",
                row -> names.get(row, "Constraint").joints.add(in.joints.get(row, "Joint")));
        all.stream().filter(definition -> definition.joints.size() > 1).forEach(this::add);
    }

    private void add(Definition definition) {
        Row row = definition.row;
        if (definition.isBody) {
            Dof.VALUES.stream()
                    .filter(dof -> !in.model.getInactive().contains(dof))
                    .forEach(dof -> row.require(dof.getLiteral().toUpperCase(Locale.ROOT), "yes"));
            add(Import.FACTORY.createBody(), row.word("Name"), definition.joints, row);
            return;
        }
        row.require("CoordSys", "global");
        row.require("Axis", "x", "y", "z", "auto");
        Axis stated = Axis.get(row.key("Axis", "z").toUpperCase(Locale.ROOT));
        Axis normal = stated == null ? Axis.Z : stated;
        List<List<Joint>> levels =
                row.yes("MultiLevel", false) ? levels(definition.joints) : List.of(definition.joints);
        for (List<Joint> level : levels) {
            Diaphragm diaphragm = Import.FACTORY.createDiaphragm();
            diaphragm.setNormal(normal);
            add(
                    diaphragm,
                    row.word("Name") + (levels.size() == 1 ? "" : "_" + (levels.indexOf(level) + 1)),
                    level,
                    row);
        }
    }

    private static List<List<Joint>> levels(List<Joint> joints) {
        List<List<Joint>> levels = new ArrayList<>();
        for (Joint joint :
                joints.stream().sorted(Comparator.comparingDouble(Joint::getZ)).toList()) {
            if (levels.isEmpty() || joint.getZ() > levels.getLast().getFirst().getZ() + JointIndex.TOLERANCE) {
                levels.add(new ArrayList<>());
            }
            levels.getLast().add(joint);
        }
        return levels;
    }

    private void add(Constraint constraint, String name, List<Joint> joints, Row row) {
        constraint.setName(name);
        constraint.getJoints().addAll(joints);
        in.add(in.model.getConstraints(), constraint, row);
    }
}
