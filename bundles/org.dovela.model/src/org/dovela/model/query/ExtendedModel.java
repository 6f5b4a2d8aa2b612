package org.dovela.model.query;

import java.util.Set;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.internal.ModelView;

/**
 * A model with more in it, such as the loads that a code generates. It lists the very objects of its base, without
 * taking them from it, so results found on it answer for those objects. Add to its lists; remove nothing.
 */
public interface ExtendedModel extends Model {
    /**
     * All that a model holds now, but for the loadings that an import left incomplete. Its units and its mass source are
     * copies, which may be changed.
     */
    static ExtendedModel of(Model base) {
        return new ModelView(base, Set.of());
    }

    /** The structure and the patterns of a model, for a linear analysis of some other cases. */
    static ExtendedModel withoutCases(Model base) {
        return new ModelView(
                base,
                Set.of(
                        ModelPackage.Literals.MODEL__CASES,
                        ModelPackage.Literals.MODEL__COMBINATIONS,
                        ModelPackage.Literals.MODEL__CUTS,
                        ModelPackage.Literals.MODEL__PDELTA,
                        ModelPackage.Literals.MODEL__CODES));
    }

    /** The model that it extends. */
    Model base();

    /** Whether anything has been added. */
    boolean isExtended();
}
