package org.dovela.design.view;

import static org.dovela.design.internal.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.design.internal.MemberChecks;
import org.dovela.design.record.Check;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Verdict;
import org.dovela.model.Model;
import org.dovela.model.text.Text;

/**
 * The checks of one element, as one row of the table of ratios.
 *
 * @param section empty for an element that is not a member
 */
public record Summary(String element, String section, List<Check> checks) {
    /** A row for each element that has checks, in the model's order. */
    public static List<Summary> of(Model model, List<Check> checks) {
        Map<String, String> sections = new HashMap<>();
        model.getMembers()
                .forEach(member ->
                        sections.put(member.getName(), member.getSection().getName()));
        Map<String, String> ofShells = new HashMap<>();
        model.getShells()
                .forEach(shell ->
                        ofShells.put(shell.getName(), shell.getSection().getName()));
        // A member and a shell may have one name.
        Map<List<Object>, List<Check>> byElement = new LinkedHashMap<>();
        checks.forEach(check -> byElement
                .computeIfAbsent(List.of(check.element(), check.topic() == MemberChecks.SHELL), _ -> new ArrayList<>())
                .add(check));
        return byElement.values().stream()
                .map(own -> {
                    String name = own.getFirst().element();
                    return new Summary(
                            name,
                            (own.getFirst().topic() == MemberChecks.SHELL ? ofShells : sections).getOrDefault(name, ""),
                            List.copyOf(own));
                })
                .toList();
    }

    /** The check with the worst verdict and ratio. */
    public Check worst() {
        return worst(checks.stream()).orElseThrow();
    }

    /** The governing outcome of the checks of one role, if they could be made. */
    public Optional<Outcome.Rated> governing(Topic.Role role) {
        return worst(checks.stream().filter(check -> check.topic().role() == role))
                .flatMap(Check::rated);
    }

    private static Optional<Check> worst(Stream<Check> checks) {
        return checks.reduce((worst, other) -> other.isWorseThan(worst) ? other : worst);
    }

    /** How many elements pass, fail and are not checked. */
    public static Text tally(List<Summary> rows) {
        Map<Verdict, Long> count =
                rows.stream().collect(Collectors.groupingBy(row -> row.worst().verdict(), Collectors.counting()));
        return text(
                "summary.tally",
                count.getOrDefault(Verdict.PASS, 0L),
                count.getOrDefault(Verdict.FAIL, 0L),
                count.getOrDefault(Verdict.NOT_CHECKED, 0L));
    }
}
