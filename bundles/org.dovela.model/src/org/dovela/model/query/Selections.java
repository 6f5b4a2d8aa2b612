package org.dovela.model.query;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.dovela.model.Group;
import org.dovela.model.Joint;
import org.dovela.model.JointSelection;
import org.dovela.model.Member;
import org.dovela.model.MemberSelection;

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

    private static <T> Collection<T> union(List<T> listed, List<Group> groups, Function<Group, List<T>> contents) {
        if (groups.isEmpty()) {
            return Collections.unmodifiableList(listed);
        }
        Set<T> all = new LinkedHashSet<>(listed);
        groups.forEach(group -> all.addAll(contents.apply(group)));
        return all;
    }
}
