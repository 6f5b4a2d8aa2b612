package org.dovela.io.sap2000;

import org.dovela.model.Group;

/** Groups. SAP2000's group ALL holds everything without listing it, and is left out. */
record GroupTables(Import in) {
    void read() {
        var groups = new Names<Group>();
        in.tables.read("GROUPS 1 - DEFINITIONS", "", row -> {
            Group group = Import.FACTORY.createGroup();
            group.setName(row.word("GroupName"));
            groups.define(row, "GroupName", group);
            if (!group.getName().equalsIgnoreCase("ALL")) {
                in.add(in.model.getGroups(), group, row);
            }
            row.ignoreRest();
        });
        in.tables.read("GROUPS 2 - ASSIGNMENTS", "", row -> {
            Group group = groups.get(row, "GroupName");
            switch (row.key("ObjectType", "")) {
                case "joint" -> group.getJoints().add(in.joints.get(row, "ObjectLabel"));
                case "frame" -> group.getMembers().add(in.members.get(row, "ObjectLabel"));
                // The tables that define other kinds of object are refused.
                default -> row.ignoreRest();
            }
        });
    }
}
