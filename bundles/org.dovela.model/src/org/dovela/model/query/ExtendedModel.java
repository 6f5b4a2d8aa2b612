package org.dovela.model.query;

import java.util.Arrays;
import java.util.Set;
import org.dovela.model.Loading;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.impl.ModelImpl;
import org.dovela.model.internal.Schema;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * A model with more in it, such as the loads that a code generates. It lists the very objects of its base, without
 * taking them from it, so results found on it answer for those objects. Add to its lists; remove nothing.
 */
public final class ExtendedModel extends ModelImpl {
    private final Model base;
    private final int[] sizes;

    /** All that the base holds now. Its units and its mass source are copies, which may be changed. It leaves out the {@link Omissions}. */
    public ExtendedModel(Model base) {
        this(base, Set.of());
    }

    /** The structure and the patterns of a model, for a linear analysis of some other cases. */
    public static ExtendedModel withoutCases(Model base) {
        return new ExtendedModel(
                base,
                Set.of(
                        ModelPackage.Literals.MODEL__CASES,
                        ModelPackage.Literals.MODEL__COMBINATIONS,
                        ModelPackage.Literals.MODEL__CUTS,
                        ModelPackage.Literals.MODEL__PDELTA,
                        ModelPackage.Literals.MODEL__CODES));
    }

    @SuppressWarnings("unchecked") // Each list takes the objects of its twin.
    private ExtendedModel(Model base, Set<EStructuralFeature> omitted) {
        this.base = base;
        Set<Loading> unsolved = Omissions.of(base).keySet();
        for (EStructuralFeature feature : base.eClass().getEAllStructuralFeatures()) {
            if (omitted.contains(feature)) {
                continue;
            }
            if (feature instanceof EReference && feature.isMany()) {
                var own = (InternalEList<Object>) eGet(feature);
                Schema.values(base, feature).stream()
                        .filter(object -> !(object instanceof Loading loading && unsolved.contains(loading)))
                        .forEach(object -> own.basicAdd(object, null));
            } else if (base.eIsSet(feature)) {
                eSet(feature, base.eGet(feature) instanceof EObject part ? EcoreUtil.copy(part) : base.eGet(feature));
            }
        }
        if (getMassSource() != null) {
            getMassSource().getLoads().removeIf(term -> unsolved.contains(term.getPattern()));
            getMassSource().setMissing(null);
        }
        sizes = sizes();
    }

    private int[] sizes() {
        return eClass().getEAllContainments().stream()
                .filter(EReference::isMany)
                .mapToInt(list -> Schema.values(this, list).size())
                .toArray();
    }

    /** The model that it extends. */
    public Model base() {
        return base;
    }

    /** Whether anything has been added. */
    public boolean isExtended() {
        return !Arrays.equals(sizes, sizes());
    }
}
