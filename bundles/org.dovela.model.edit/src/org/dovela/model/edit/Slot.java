package org.dovela.model.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.model.internal.Schema;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A field of an object's form: one of its features, or one of a part of it, such as a stiffness modifier.
 *
 * @param part where the object holds that part, which need not exist yet
 */
public record Slot(Optional<EReference> part, EStructuralFeature feature) {

    /** The object's own fields, and then those of its parts. */
    public static List<Slot> of(EClass kind) {
        return Fields.of(kind).stream()
                .flatMap(feature -> feature instanceof EReference part
                                && part.isContainment()
                                && !part.isMany()
                                && !Schema.isTuple(part.getEReferenceType())
                        ? Fields.of(part.getEReferenceType()).stream().map(inner -> new Slot(Optional.of(part), inner))
                        : Stream.of(new Slot(Optional.empty(), feature)))
                .sorted(Comparator.comparing(slot -> slot.part.isPresent()))
                .toList();
    }

    /** Its text. A part that is absent shows the values that it stands for. */
    public String get(EObject object, Fields fields) {
        return fields.get(
                part.map(held -> object.eGet(held) instanceof EObject own
                                ? own
                                : EcoreUtil.create(held.getEReferenceType()))
                        .orElse(object),
                feature);
    }

    /** Sets it from its text. A part is made when it is first needed, and goes when it says nothing. */
    public void set(EObject object, Fields fields, String typed) {
        if (part.isEmpty()) {
            fields.set(object, feature, typed);
            return;
        }
        EObject own = object.eGet(part.get()) instanceof EObject present
                ? present
                : EcoreUtil.create(part.get().getEReferenceType());
        object.eSet(part.get(), own);
        fields.set(own, feature, typed);
        if (own.eClass().getEAllStructuralFeatures().stream().noneMatch(own::eIsSet)) {
            object.eUnset(part.get());
        }
    }
}
