package org.dovela.model.edit;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.dovela.model.Dof;
import org.dovela.model.Joint;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.Support;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Gives things to a selection. */
public final class Assignments {
    private Assignments() {}

    /** Replaces the supports of some joints. With no freedoms, it removes them. */
    public static void support(Model model, Collection<Joint> joints, Collection<Dof> fixed) {
        model.getSupports()
                .removeAll(model.getSupports().stream()
                        .filter(support -> joints.contains(support.getJoint()))
                        .toList());
        for (Joint joint : fixed.isEmpty() ? List.<Joint>of() : joints) {
            Support support = ModelFactory.eINSTANCE.createSupport();
            support.setJoint(joint);
            support.getFixed().addAll(fixed);
            model.getSupports().add(support);
        }
    }

    /** Whether a kind of object, such as a load or a group, can list any of a selection. */
    public static boolean appliesTo(EClass kind, Collection<EObject> selection) {
        return lists(kind).anyMatch(list -> selection.stream().anyMatch(list.getEReferenceType()::isInstance));
    }

    private static Stream<EReference> lists(EClass kind) {
        return kind.getEAllReferences().stream().filter(reference -> reference.isMany() && !reference.isContainment());
    }

    /** Adds an object that lists what it can of a selection. */
    public static EObject add(Category category, EClass kind, Collection<EObject> selection) {
        EObject added = category.add(kind);
        lists(kind)
                .forEach(list -> added.eSet(
                        list,
                        selection.stream()
                                .filter(list.getEReferenceType()::isInstance)
                                .toList()));
        selection.stream().filter(Joint.class::isInstance).findFirst().ifPresent(joint -> {
            if (kind.getEStructuralFeature("joint") instanceof EReference single) {
                added.eSet(single, joint);
            }
        });
        return added;
    }
}
