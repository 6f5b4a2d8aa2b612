package org.dovela.io.sap2000;

import static org.dovela.io.sap2000.Texts.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.model.Axis;
import org.dovela.model.Group;
import org.dovela.model.Joint;
import org.dovela.model.SectionCut;
import org.dovela.model.derived.JointIndex;
import org.dovela.model.derived.Outline;
import org.dovela.model.geometry.Vector3;

/** Section cuts. One is read where its group's joints lie on a plane across a global axis; it changes no other result. */
record CutTables(Import in) {
    void read() {
        in.tables.read("SECTION CUTS 1 - GENERAL", "", row -> {
            Optional<Group> group =
                    row.key("DefinedBy", "").equals("group") ? in.groups.find(row, "Group") : Optional.empty();
            Optional<Axis> normal = group.flatMap(CutTables::normal);
            if (normal.isPresent()) {
                add(row, group.get(), normal.get());
            } else {
                in.leaveOut(row.warning(text("cut.leftOut", row.word("CutName"))));
            }
            row.ignoreRest();
        });
    }

    /** The one axis along which the joints are level and the elements reach away from them. */
    private static Optional<Axis> normal(Group group) {
        List<Joint> reached = Stream.concat(
                        group.getMembers().stream().flatMap(member -> Stream.of(member.getI(), member.getJ())),
                        group.getShells().stream().flatMap(shell -> shell.getJoints().stream()))
                .toList();
        List<Axis> axes = Axis.VALUES.stream()
                .filter(axis -> !group.getJoints().isEmpty()
                        && extent(group.getJoints(), axis) <= JointIndex.TOLERANCE
                        && extent(reached, axis) > JointIndex.TOLERANCE)
                .toList();
        return axes.size() == 1 ? Optional.of(axes.getFirst()) : Optional.empty();
    }

    private static double extent(List<Joint> joints, Axis axis) {
        var range = joints.stream()
                .mapToDouble(joint -> Vector3.of(joint).get(axis.getValue()))
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private void add(Row row, Group group, Axis normal) {
        Vector3 centre = new Outline(group.getJoints().stream().map(Vector3::of).toList()).centre();
        SectionCut cut = in.add(in.model.getCuts(), Import.FACTORY.createSectionCut(), row);
        cut.setName(row.word("CutName"));
        cut.getMembers().addAll(group.getMembers());
        cut.getShells().addAll(group.getShells());
        cut.setNormal(normal);
        cut.setX(centre.x());
        cut.setY(centre.y());
        cut.setZ(centre.z());
        in.warnOnce(row, "cut.ownAxes", "");
    }
}
