package org.dovela.design.engine;

import java.util.List;
import org.dovela.design.record.Check;
import org.eclipse.emf.ecore.EObject;

/**
 * Something that was checked: a member, an item, a shell or the whole structure.
 *
 * @param subjects its object in the model, and then any shells that it answers for
 * @param checks at least one
 */
public record Element(List<EObject> subjects, List<Check> checks) {
    /** The name that its checks give it. */
    public String name() {
        return checks.getFirst().element();
    }
}
