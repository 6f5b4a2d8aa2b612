package org.dovela.design.engine;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.dovela.analysis.Results;
import org.dovela.design.Proposal;
import org.dovela.design.bars.BarDrawing;
import org.dovela.design.record.Check;
import org.dovela.design.record.Verdict;
import org.dovela.model.Model;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;

/**
 * A model's results and checks.
 *
 * @param model the one that was analysed, with the loads that its codes generated
 * @param codes the names of the codes and rules that were applied
 * @param proposal bars and sizes for what the model leaves open
 * @param warnings those of the load and combination rules, the analysis and the codes
 * @param terms what the names that the codes generated are in each language
 */
public record Checked(
        Model model,
        List<String> codes,
        Results results,
        List<Element> elements,
        Proposal proposal,
        List<Problem> warnings,
        Supplier<List<BarDrawing>> drawings,
        Map<String, Text> terms) {
    /** The checks of every element. */
    public List<Check> checks() {
        return elements.stream().flatMap(element -> element.checks().stream()).toList();
    }

    /** Whether something was checked, and everything passed. */
    public boolean passes() {
        return !elements.isEmpty() && checks().stream().allMatch(check -> check.verdict() == Verdict.PASS);
    }
}
