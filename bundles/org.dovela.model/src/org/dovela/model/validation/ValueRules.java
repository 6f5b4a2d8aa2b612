package org.dovela.model.validation;

import static org.dovela.model.internal.Texts.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dovela.model.internal.Schema;
import org.dovela.model.units.Distance;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Checks each value against what its Ecore feature allows, in the core model and in code bundles' alike. */
final class ValueRules {
    /** No quantity of a real structure comes near this in SI units, and products of larger ones could overflow. */
    private static final double LARGEST = 1e30;

    private record Rule(EStructuralFeature feature, boolean required, double above, double atLeast, double atMost) {}

    private final List<Problem> errors;
    private final Map<EClass, List<Rule>> rules = new HashMap<>();

    ValueRules(List<Problem> errors) {
        this.errors = errors;
    }

    void check(EObject object) {
        List<Rule> own = rules.computeIfAbsent(object.eClass(), ValueRules::rulesOf);
        for (int id = 0; id < own.size(); id++) {
            Rule rule = own.get(id);
            EStructuralFeature feature = rule.feature;
            if (!rule.required && !Schema.isSet(object, id)) {
                continue;
            }
            List<?> values = Schema.values(object, id);
            if (values.isEmpty()) {
                errors.add(Problem.of(object, text("value.missing", feature.getName())));
            }
            for (Object value : values) {
                checkValue(object, rule, value);
            }
        }
    }

    private void checkValue(EObject object, Rule rule, @Nullable Object value) {
        if (value instanceof Number number) {
            checkNumber(object, rule, number.doubleValue());
        } else if (value instanceof Distance distance) {
            checkNumber(object, new Rule(rule.feature, rule.required, rule.above, 0, rule.atMost), distance.value());
        } else if (value instanceof EObject other && rule.feature instanceof EReference reference) {
            if (reference.isContainment()) {
                check(other);
            } else if (other.eContainer() == null) {
                errors.add(Problem.of(object, text("value.outsideModel", reference.getName())));
            }
        }
    }

    private void checkNumber(EObject object, Rule rule, double number) {
        if (number > rule.above && number >= rule.atLeast && number <= rule.atMost && Math.abs(number) <= LARGEST) {
            return;
        }
        String name = rule.feature.getName();
        if (!(Math.abs(number) <= LARGEST)) {
            errors.add(Problem.of(object, text("value.notFinite", name)));
        } else if (number <= rule.above) {
            errors.add(Problem.of(object, text("value.above", name, rule.above)));
        } else if (number < rule.atLeast) {
            errors.add(Problem.of(object, text("value.atLeast", name, rule.atLeast)));
        } else {
            errors.add(Problem.of(object, text("value.atMost", name, rule.atMost)));
        }
    }

    private static List<Rule> rulesOf(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .map(feature -> new Rule(
                        feature,
                        feature.isRequired(),
                        Schema.bound(feature, "above", Double.NEGATIVE_INFINITY),
                        Schema.bound(feature, "atLeast", Double.NEGATIVE_INFINITY),
                        Schema.bound(feature, "atMost", Double.POSITIVE_INFINITY)))
                .toList();
    }
}
