package org.dovela.model.validation;

import static org.dovela.model.internal.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.dovela.model.BucklingCase;
import org.dovela.model.Combination;
import org.dovela.model.Envelope;
import org.dovela.model.LoadPattern;
import org.dovela.model.Loading;
import org.dovela.model.ModalCase;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.Term;
import org.dovela.model.text.Text;

/** Checks that each combination can be worked out. */
final class CombinationRules {
    /** The most sums that one combination may stand for; a sum of envelopes multiplies theirs. */
    private static final int MOST_ALTERNATIVES = 10_000;

    private static final int DEEPEST = 50;

    private final Model model;
    private final List<Problem> errors;
    private final Map<Combination, Extent> extents = new HashMap<>();
    private final List<Combination> path = new ArrayList<>();

    /** How many sums a loading stands for, and how many combinations deep it goes. */
    private record Extent(double alternatives, int depth) {
        static final Extent SINGLE = new Extent(1, 0);
    }

    CombinationRules(Model model, List<Problem> errors) {
        this.model = model;
        this.errors = errors;
    }

    void check() {
        Set<String> results = new HashSet<>();
        model.getCases().forEach(loadCase -> results.add(loadCase.getName()));
        model.getCombinations().forEach(combination -> results.add(combination.getName()));
        for (Combination combination : model.getCombinations()) {
            extent(combination);
            for (Term term : combination.getTerms()) {
                if ((term.getLoading() instanceof ModalCase || term.getLoading() instanceof BucklingCase)
                        && combination.getMissing() == null) {
                    errors.add(Problem.of(
                            combination,
                            text("combination.modes", term.getLoading().getName())));
                }
                // In a file the name would mean the case or the combination.
                if (term.getLoading() instanceof LoadPattern pattern && results.contains(pattern.getName())) {
                    errors.add(Problem.of(combination, text("combination.hiddenPattern", pattern.getName())));
                }
            }
        }
    }

    private Extent extent(Loading loading) {
        if (!(loading instanceof Combination combination)) {
            return Extent.SINGLE;
        }
        if (extents.containsKey(combination)) {
            return extents.get(combination);
        }
        if (path.contains(combination)) {
            List<Combination> circle = path.subList(path.indexOf(combination), path.size());
            String names = circle.stream().map(Named::getName).collect(Collectors.joining(" → "));
            return refuse(combination, text("combination.circle", names + " → " + combination.getName()));
        }
        if (path.size() > DEEPEST) {
            return refuse(path.getFirst(), text("combination.tooDeep", DEEPEST));
        }
        path.add(combination);
        Extent extent = measure(combination);
        path.removeLast();
        extents.put(combination, extent);
        return extent;
    }

    private Extent measure(Combination combination) {
        boolean envelope = combination instanceof Envelope;
        double alternatives = envelope ? 0 : 1;
        int depth = 0;
        for (Term term : combination.getTerms()) {
            Extent part = extent(term.getLoading());
            alternatives = envelope ? alternatives + part.alternatives : alternatives * part.alternatives;
            depth = Math.max(depth, part.depth + 1);
        }
        if (depth > DEEPEST) {
            return refuse(combination, text("combination.tooDeep", DEEPEST));
        }
        return alternatives > MOST_ALTERNATIVES
                ? refuse(combination, text("combination.tooMany", MOST_ALTERNATIVES))
                : new Extent(alternatives, depth);
    }

    private Extent refuse(Combination combination, Text cause) {
        errors.add(Problem.of(combination, cause));
        return Extent.SINGLE;
    }
}
