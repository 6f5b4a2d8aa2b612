package org.dovela.design.view;

import static org.dovela.design.internal.Texts.text;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.design.engine.Checked;
import org.dovela.design.engine.Element;
import org.dovela.design.record.Check;
import org.dovela.design.record.Outcome;
import org.dovela.design.record.Topic;
import org.dovela.design.record.Verdict;
import org.dovela.model.Member;
import org.dovela.model.Shell;
import org.dovela.model.text.Text;

/** The checks of one element, as one row of the table of ratios. */
public record Summary(Element of) {
    /** A row for each element that has checks, in the model's order. */
    public static List<Summary> of(Checked checked) {
        return checked.elements().stream().map(Summary::new).toList();
    }

    public String element() {
        return of.name();
    }

    /** Empty for what has none. */
    public String section() {
        return switch (of.subjects().getLast()) {
            case Member member -> member.getSection().getName();
            case Shell shell -> shell.getSection().getName();
            default -> "";
        };
    }

    public List<Check> checks() {
        return of.checks();
    }

    /** The check with the worst verdict and ratio. */
    public Check worst() {
        return worst(checks().stream()
                        .filter(check -> check.topic().role() != Topic.Role.DETAIL || check.verdict() != Verdict.PASS))
                .or(() -> worst(checks().stream()))
                .orElseThrow();
    }

    /** The governing outcome of the checks of one role, if they could be made. */
    public Optional<Outcome.Rated> governing(Topic.Role role) {
        return worst(checks().stream().filter(check -> check.topic().role() == role))
                .flatMap(Check::rated);
    }

    /** What the row's ratio is of: the combined forces of a member, and the worst check of anything else but a limit that is met. */
    public Optional<Outcome.Rated> leading() {
        return of.subjects().getFirst() instanceof Member ? governing(Topic.Role.COMBINED) : strain();
    }

    private Optional<Outcome.Rated> strain() {
        return worst().rated()
                .filter(_ -> worst().topic().role() != Topic.Role.DETAIL || worst().verdict() != Verdict.PASS);
    }

    /** By verdict, and then by ratio. A limit that is just met does not lead. */
    public static Comparator<Summary> worstFirst() {
        return Comparator.<Summary, Verdict>comparing(row -> row.worst().verdict())
                .thenComparingDouble(
                        row -> row.strain().map(Outcome.Rated::ratio).orElse(0.0))
                .reversed();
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
