package org.dovela.model.query;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.dovela.model.AreaLoad;
import org.dovela.model.Floor;
import org.dovela.model.Group;
import org.dovela.model.Joint;
import org.dovela.model.JointSelection;
import org.dovela.model.Lane;
import org.dovela.model.Member;
import org.dovela.model.MemberSelection;
import org.dovela.model.SectionCut;
import org.dovela.model.Shell;
import org.dovela.model.ShellSelection;

/** Spells out what a selection names directly and through its groups. */
public final class Selections {
    private Selections() {}

    /** Each selected member, once. */
    public static Collection<Member> members(MemberSelection selection) {
        return union(selection.getMembers(), selection.getGroups(), Group::getMembers);
    }

    /** Each selected joint, once. */
    public static Collection<Joint> joints(JointSelection selection) {
        return union(selection.getJoints(), selection.getGroups(), Group::getJoints);
    }

    /** Each selected shell, once. */
    public static Collection<Shell> shells(ShellSelection selection) {
        return union(selection.getShells(), selection.getGroups(), Group::getShells);
    }

    /** Each shell that a cut selects, once. */
    public static Collection<Shell> shells(SectionCut cut) {
        return union(cut.getShells(), cut.getGroups(), Group::getShells);
    }

    /** Each floor that a load is on, once. */
    public static Collection<Floor> floors(AreaLoad load) {
        return union(load.getFloors(), load.getGroups(), Group::getFloors);
    }

    private static <T> Collection<T> union(List<T> listed, List<Group> groups, Function<Group, List<T>> contents) {
        if (groups.isEmpty()) {
            return Collections.unmodifiableList(listed);
        }
        Set<T> all = new LinkedHashSet<>(listed);
        groups.forEach(group -> all.addAll(contents.apply(group)));
        return all;
    }

    /** Each shell that a lane runs over, once. */
    public static Collection<Shell> shells(Lane lane) {
        Set<Shell> all = new LinkedHashSet<>(lane.getShells());
        lane.getGroups().forEach(group -> all.addAll(group.getShells()));
        return all;
    }
}
