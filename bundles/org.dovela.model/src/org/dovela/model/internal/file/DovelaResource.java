package org.dovela.model.internal.file;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.dovela.model.units.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;

/** Holds a model that was read from a file, and the units that its author wrote, so that saving keeps them. */
final class DovelaResource extends ResourceImpl {
    private record Slot(EObject object, EStructuralFeature feature) {}

    private final Map<Slot, Unit> spelled = new HashMap<>();

    void spell(EObject object, EStructuralFeature feature, Unit unit) {
        spelled.put(new Slot(object, feature), unit);
    }

    static Optional<Unit> spelling(EObject object, EStructuralFeature feature) {
        return object.eResource() instanceof DovelaResource resource
                ? Optional.ofNullable(resource.spelled.get(new Slot(object, feature)))
                : Optional.empty();
    }
}
