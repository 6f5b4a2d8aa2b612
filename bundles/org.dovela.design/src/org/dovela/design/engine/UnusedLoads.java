package org.dovela.design.engine;

import static org.dovela.design.internal.Texts.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dovela.analysis.Results;
import org.dovela.model.Combination;
import org.dovela.model.LoadCase;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.MovingCase;
import org.dovela.model.Nature;
import org.dovela.model.SpectrumCase;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.dovela.model.validation.Problem;

/** Finds the patterns and cases that some combinations leave out. */
final class UnusedLoads {
    private UnusedLoads() {}

    /** @param warning the message for one, which takes its nature */
    static List<Problem> of(Model model, Results results, List<Combination> combinations, String warning) {
        List<Problem> warnings = new ArrayList<>();
        Set<Loading> terms = new HashSet<>();
        combinations.forEach(combination -> addTerms(combination, terms));
        for (LoadCase loadCase : model.getCases()) {
            if (loadCase instanceof SpectrumCase && !terms.contains(loadCase)) {
                warnings.add(Problem.of(loadCase, text(warning, nature(Nature.EARTHQUAKE))));
            }
        }
        Set<Loading> anywhere = new HashSet<>();
        results.loadings().stream().filter(Combination.class::isInstance).forEach(each -> addTerms(each, anywhere));
        for (LoadCase loadCase : model.getCases()) {
            // A vehicle for fatigue is in no strength combination.
            if (loadCase instanceof MovingCase && !anywhere.contains(loadCase)) {
                warnings.add(Problem.of(loadCase, text(warning, nature(Nature.LIVE))));
            }
        }
        Set<LoadPattern> used = new HashSet<>();
        combinations.forEach(
                each -> results.of(each).alternatives().forEach(response -> used.addAll(response.patterns())));
        for (LoadPattern pattern : model.getPatterns()) {
            if (!used.contains(pattern)) {
                warnings.add(Problem.of(pattern, text(warning, nature(pattern.getNature()))));
            }
        }
        return warnings;
    }

    private static Text nature(Nature nature) {
        return Labels.of(ModelPackage.Literals.NATURE, nature);
    }

    private static void addTerms(Loading loading, Set<Loading> used) {
        if (used.add(loading) && loading instanceof Combination combination) {
            combination.getTerms().stream()
                    .filter(term -> term.getFactor() != 0)
                    .forEach(term -> addTerms(term.getLoading(), used));
        }
    }
}
