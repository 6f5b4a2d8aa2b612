package org.dovela.model.edit;

import static org.dovela.model.edit.Texts.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.dovela.model.Group;
import org.dovela.model.Joint;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.Named;
import org.dovela.model.Surface;
import org.dovela.model.text.Labels;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Who refers to what, and what follows when something goes. */
public final class References {
    private References() {}

    /** Every reference to some objects. */
    static List<EStructuralFeature.Setting> to(Model model, Collection<? extends EObject> objects) {
        // A setting of many is a list, and equals any other with the same contents.
        Map<List<EObject>, EStructuralFeature.Setting> uses = new LinkedHashMap<>();
        EcoreUtil.UsageCrossReferencer.findAll(new HashSet<>(objects), model).entrySet().stream()
                .sorted(Comparator.comparing(
                        entry -> Labels.title(entry.getKey()).in(Locale.ENGLISH)))
                .flatMap(entry -> entry.getValue().stream())
                .forEach(use -> uses.putIfAbsent(List.of(use.getEObject(), use.getEStructuralFeature()), use));
        return List.copyOf(uses.values());
    }

    /** Deletes objects with all that cannot be without them. A section or a material in use is refused. */
    public static void delete(Model model, Collection<? extends EObject> objects) {
        Set<EObject> gone = new LinkedHashSet<>(objects);
        gone.remove(model);
        while (!gone.isEmpty()) {
            List<EStructuralFeature.Setting> uses = to(model, gone);
            List.copyOf(gone).reversed().forEach(EcoreUtil::remove);
            Set<EObject> next = new LinkedHashSet<>();
            for (EStructuralFeature.Setting use : uses) {
                if (EcoreUtil.getRootContainer(use.getEObject()) == model && release(use, gone)) {
                    next.add(use.getEObject());
                }
            }
            gone = next;
        }
    }

    /** Takes what is gone out of a reference, and tells whether its holder has to go too. */
    private static boolean release(EStructuralFeature.Setting use, Set<EObject> gone) {
        EObject holder = use.getEObject();
        EStructuralFeature feature = use.getEStructuralFeature();
        if (use.get(false) instanceof List<?> list) {
            list.removeAll(gone);
            boolean empty = holder.eClass().getEAllReferences().stream()
                    .filter(each -> each.isMany() && !each.isContainment())
                    .noneMatch(holder::eIsSet);
            // A cut or a limit with nothing left would come to mean everything.
            return feature == ModelPackage.Literals.SURFACE__JOINTS
                    || feature == ModelPackage.Literals.LANE__PATH
                    || empty && !(holder instanceof Group || holder instanceof Surface);
        }
        if (feature.isRequired() && holder instanceof Named && !(use.get(false) instanceof Joint)) {
            throw new EditException(text("edit.inUse", Labels.name((EObject) use.get(false)), Labels.title(holder)));
        }
        if (!feature.isRequired()) {
            use.unset();
        }
        return feature.isRequired();
    }

    /** Makes every reference to a key refer to its value. */
    static void redirect(Model model, Map<? extends EObject, ? extends EObject> replacements) {
        for (EStructuralFeature.Setting use : to(model, replacements.keySet())) {
            if (use.get(false) instanceof List<?> list) {
                use.getEObject()
                        .eSet(
                                use.getEStructuralFeature(),
                                list.stream()
                                        .map(old -> replacements.containsKey(old) ? replacements.get(old) : old)
                                        .distinct()
                                        .toList());
            } else {
                use.set(replacements.get(use.get(false)));
            }
        }
    }
}
