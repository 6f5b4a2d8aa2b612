package org.dovela.model.validation;

import static org.dovela.model.internal.Texts.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.Named;
import org.dovela.model.internal.Schema;
import org.eclipse.emf.ecore.EReference;

/** Decides whether a model can be analysed. */
public final class Validation {
    private Validation() {}

    /** Every error in the model. Each stage relies on the one before it, and runs only where that found none. */
    public static List<Problem> errors(Model model) {
        List<Problem> errors = new ArrayList<>();
        new ValueRules(errors).check(model);
        if (errors.isEmpty()) {
            uniqueNames(model, errors);
            new SectionRules(errors).check(model);
        }
        if (errors.isEmpty()) {
            new StructureRules(errors).check(model);
        }
        if (errors.isEmpty()) {
            new LoadRules(model, errors).check();
            new CombinationRules(model, errors).check();
            DynamicRules.check(model, errors);
            new BridgeRules(model, errors).check();
        }
        return errors;
    }

    /** Throws the model's errors, if it has any. */
    public static ValidModel require(Model model) throws InvalidModelException {
        InvalidModelException.throwIfAny(errors(model));
        return new ValidModel(model);
    }

    private static void uniqueNames(Model model, List<Problem> errors) {
        // Cases and combinations share their results' names.
        Set<String> results = new HashSet<>();
        for (EReference list : model.eClass().getEAllContainments()) {
            boolean shared =
                    list == ModelPackage.Literals.MODEL__CASES || list == ModelPackage.Literals.MODEL__COMBINATIONS;
            Set<String> taken = shared ? results : new HashSet<>();
            for (Object object : Schema.values(model, list)) {
                if (object instanceof Named named && named.getName().isBlank()) {
                    errors.add(Problem.of(named, text("name.blank")));
                } else if (object instanceof Named named && !taken.add(named.getName())) {
                    errors.add(Problem.of(named, text("name.duplicate")));
                }
            }
        }
    }
}
