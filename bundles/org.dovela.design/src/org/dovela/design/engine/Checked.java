package org.dovela.design.engine;

import java.util.List;
import org.dovela.analysis.Results;
import org.dovela.design.record.Check;
import org.dovela.design.record.Verdict;
import org.dovela.model.validation.Problem;

/**
 * A model's results and checks.
 *
 * @param warnings those of the combination rules, the analysis and the codes
 */
public record Checked(Results results, List<Check> checks, List<Problem> warnings) {
    /** Whether something was checked, and everything passed. */
    public boolean passes() {
        return !checks.isEmpty() && checks.stream().allMatch(check -> check.verdict() == Verdict.PASS);
    }
}
