package org.dovela.model.internal;

import java.util.Arrays;
import java.util.Set;
import org.dovela.model.Loading;
import org.dovela.model.Model;
import org.dovela.model.derived.Omissions;
import org.dovela.model.impl.ModelImpl;
import org.dovela.model.query.ExtendedModel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/** An extended model, whose lists hold the objects of its base without becoming their container. */
public final class ModelView extends ModelImpl implements ExtendedModel {
    private final Model base;
    private final int[] sizes;

    @SuppressWarnings("unchecked") // Each list takes the objects of its twin.
    public ModelView(Model base, Set<EStructuralFeature> omitted) {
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

    @Override
    public Model base() {
        return base;
    }

    @Override
    public boolean isExtended() {
        return !Arrays.equals(sizes, sizes());
    }
}
