package org.dovela.io.sap2000;

import java.util.stream.Stream;
import org.dovela.model.Group;

/** Groups. SAP2000's group ALL holds everything without listing it, and is left out. */
record GroupTables(Import in) {
    void read() {
        Names<Group> groups = in.groups;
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
                case "area" ->
                    Stream.of(in.areas.get(row, "ObjectLabel").shell)
                            .filter(shell -> shell.getSection() != null)
                            .forEach(group.getShells()::add);
                // Nothing acts on links through a group, and the tables of other objects are refused.
                default -> row.ignoreRest();
            }
        });
    }
}
