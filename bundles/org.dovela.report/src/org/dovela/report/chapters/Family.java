package org.dovela.report.chapters;

import static org.dovela.report.internal.Texts.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.design.engine.Checked;
import org.dovela.design.record.Check;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Verdict;
import org.dovela.design.view.Summary;
import org.dovela.model.DesignItem;
import org.dovela.model.Group;
import org.dovela.model.Member;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.eclipse.emf.ecore.EObject;

/**
 * What one working may speak for: the members of a group that share a section, or one item.
 *
 * @param section empty for an item
 */
record Family(Text name, String section, List<Summary> rows) {
    /** The groups of members, those in no group, and then the items. Members may be in several groups. */
    static List<Family> of(Checked checked) {
        Map<EObject, Summary> rows = new LinkedHashMap<>();
        Summary.of(checked).forEach(row -> rows.put(row.of().subjects().getFirst(), row));
        List<Family> all = new ArrayList<>();
        Set<Member> loose = new LinkedHashSet<>(checked.model().getMembers());
        for (Group group : checked.model().getGroups()) {
            addMembers(Text.plain(group.getName()), group.getMembers(), rows, all);
            group.getMembers().forEach(loose::remove);
        }
        addMembers(all.isEmpty() ? text("family.members") : text("family.others"), loose, rows, all);
        rows.forEach((subject, row) -> {
            if (subject instanceof DesignItem) {
                all.add(new Family(Text.plain(row.element()), "", List.of(row)));
            }
        });
        return all;
    }

    private static void addMembers(
            Text name, Collection<Member> members, Map<EObject, Summary> rows, List<Family> all) {
        members.stream()
                .filter(rows::containsKey)
                .collect(Collectors.groupingBy(Member::getSection, LinkedHashMap::new, Collectors.toList()))
                .forEach((section, own) -> all.add(new Family(
                        name, section.getName(), own.stream().map(rows::get).toList())));
    }

    Text title() {
        return section.isEmpty()
                ? text(
                        "named",
                        Labels.of(rows.getFirst().of().subjects().getFirst().eClass()),
                        name)
                : Text.join(", ", List.of(name, Text.plain(section)));
    }

    Stream<Check> checks() {
        return rows.stream().flatMap(row -> row.checks().stream());
    }

    /** Whether it only describes a load. */
    boolean isLoad() {
        return checks().allMatch(check -> check.topic().role() == Topic.Role.LOAD);
    }

    Verdict verdict() {
        return checks().map(Check::verdict).max(Comparator.naturalOrder()).orElseThrow();
    }

    private static Check worse(Check one, Check other) {
        return other.isWorseThan(one) ? other : one;
    }

    /** The worst of each kind that could be made, and one of each kind that could not. */
    List<Check> worstOfEach() {
        Map<List<Object>, Check> worst = new LinkedHashMap<>();
        checks().forEach(check -> worst.merge(
                List.of(check.topic().code(), check.topic().id(), check.rated().isPresent()), check, Family::worse));
        return List.copyOf(worst.values());
    }

    /** That with the greatest ratio. A limit that is met leads only where there is nothing else. */
    Optional<Check> governing() {
        return worstOf(check -> check.topic().role() != Topic.Role.DETAIL || check.verdict() == Verdict.FAIL)
                .or(() -> worstOf(_ -> true));
    }

    /** The worst check of combined forces, or else the governing one. */
    Optional<Check> strength() {
        return worstOf(check -> check.topic().role() == Topic.Role.COMBINED).or(this::governing);
    }

    Optional<Check> worstOf(Predicate<Check> wanted) {
        return checks().filter(check -> check.rated().isPresent() && wanted.test(check))
                .reduce(Family::worse);
    }

    /** What a check of it is about. */
    EObject subject(Check check) {
        return rows.stream()
                .filter(row -> row.element().equals(check.element()))
                .findFirst()
                .orElse(rows.getFirst())
                .of()
                .subjects()
                .getFirst();
    }
}
