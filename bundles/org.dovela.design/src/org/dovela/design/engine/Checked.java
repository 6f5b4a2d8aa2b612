package org.dovela.design.engine;

import java.util.List;
import org.dovela.analysis.Results;
import org.dovela.design.Proposal;
import org.dovela.design.record.Check;
import org.dovela.design.record.Verdict;
import org.dovela.model.validation.Problem;

/**
 * A model's results and checks.
 *
 * @param proposal bars and sizes for what the model leaves open
 * @param warnings those of the load and combination rules, the analysis and the codes
 */
public record Checked(Results results, List<Element> elements, Proposal proposal, List<Problem> warnings) {
    /** The checks of every element. */
    public List<Check> checks() {
        return elements.stream().flatMap(element -> element.checks().stream()).toList();
    }

    /** Whether something was checked, and everything passed. */
    public boolean passes() {
        return !elements.isEmpty() && checks().stream().allMatch(check -> check.verdict() == Verdict.PASS);
    }
}
