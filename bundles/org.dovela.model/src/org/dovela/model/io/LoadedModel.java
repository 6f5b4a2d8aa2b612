package org.dovela.model.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dovela.model.Model;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.ecore.EObject;

/**
 * A model as it was read.
 *
 * @param lines the line of the file that each object came from
 * @param warnings what the reader approximated or left out
 * @param account of a foreign file
 */
public record LoadedModel(Model model, Map<EObject, Integer> lines, List<Problem> warnings, Optional<Account> account) {
    /** One of Dovela's own. */
    public LoadedModel(Model model, Map<EObject, Integer> lines, List<Problem> warnings) {
        this(model, lines, warnings, Optional.empty());
    }

    /** The problem with the line of its subject, where that is known. */
    public Problem locate(Problem problem) {
        for (EObject object = problem.subject(); object != null && problem.line() == 0; object = object.eContainer()) {
            if (lines.containsKey(object)) {
                return new Problem(problem.subject(), lines.get(object), problem.cause());
            }
        }
        return problem;
    }

    /** The problems with their lines. */
    public List<Problem> locate(List<Problem> problems) {
        return problems.stream().map(this::locate).toList();
    }
}
