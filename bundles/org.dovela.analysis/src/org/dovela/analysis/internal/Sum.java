package org.dovela.analysis.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.dovela.model.LoadPattern;
import org.dovela.model.text.Numbers;

/** One of the sums of patterns that a case or a combination stands for. */
record Sum(String name, Map<LoadPattern, Double> factors) {
    Sum times(double factor) {
        return new Sum(name, Map.of())
                .plus(factor, this)
                .named(factor == 1 ? name : Numbers.significant(factor) + " " + name);
    }

    Sum plus(double factor, Sum other) {
        Map<LoadPattern, Double> all = new LinkedHashMap<>(factors);
        other.factors.forEach((pattern, own) -> all.merge(pattern, factor * own, Double::sum));
        return new Sum(name, all);
    }

    Sum named(String newName) {
        return new Sum(newName, factors);
    }
}
