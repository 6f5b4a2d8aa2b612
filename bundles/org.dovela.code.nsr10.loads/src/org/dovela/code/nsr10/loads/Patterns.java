package org.dovela.code.nsr10.loads;

import java.util.List;
import org.dovela.model.LoadPattern;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Nature;
import org.dovela.model.PatternTerm;

/** Makes the patterns that the rules generate. */
final class Patterns {
    private Patterns() {}

    static LoadPattern add(Model model, String name, Nature nature) {
        LoadPattern pattern = ModelFactory.eINSTANCE.createLoadPattern();
        pattern.setName(name);
        pattern.setNature(nature);
        model.getPatterns().add(pattern);
        return pattern;
    }

    static List<LoadPattern> of(Model model, Nature nature) {
        return model.getPatterns().stream()
                .filter(pattern -> pattern.getNature() == nature)
                .toList();
    }

    /** Counts a part of a pattern as mass. */
    static void weigh(Model model, double factor, LoadPattern pattern) {
        PatternTerm term = ModelFactory.eINSTANCE.createPatternTerm();
        term.setFactor(factor);
        term.setPattern(pattern);
        model.getMassSource().getLoads().add(term);
    }
}
