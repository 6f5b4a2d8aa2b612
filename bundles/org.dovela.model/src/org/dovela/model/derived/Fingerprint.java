package org.dovela.model.derived;

import java.util.Objects;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.Named;
import org.dovela.model.internal.Schema;
import org.dovela.model.query.ExtendedModel;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** A hash of all that a model holds but its report. Results keep one, so that they can tell when the model has changed. */
public record Fingerprint(long value) {
    /** The fingerprint of the model as it is now. */
    public static Fingerprint of(Model model) {
        return model instanceof ExtendedModel extended ? of(extended.base()) : new Fingerprint(hash(0, model));
    }

    private static long hash(long seed, EObject object) {
        EClass type = object.eClass();
        long hash = mix(seed, type.getName().hashCode());
        for (int id = 0, count = type.getFeatureCount(); id < count; id++) {
            if (Schema.isSet(object, id) && !(id == ModelPackage.MODEL__REPORT && object instanceof Model)) {
                EStructuralFeature feature = type.getEStructuralFeature(id);
                hash = mix(hash, -id);
                for (Object value : Schema.values(object, id)) {
                    hash = feature instanceof EReference reference && reference.isContainment()
                            ? hash(hash, (EObject) Objects.requireNonNull(value))
                            : hashValue(hash, value);
                }
            }
        }
        return mix(hash, 1);
    }

    private static long hashValue(long hash, @Nullable Object value) {
        return switch (value) {
            case Double number -> mix(hash, Double.doubleToLongBits(number));
            case Named named -> mix(mix(hash, named.eClass().getClassifierID()), String.valueOf(named.getName()));
            case null, default -> mix(hash, String.valueOf(value));
        };
    }

    private static long mix(long seed, String text) {
        long hash = mix(seed, text.length());
        for (int i = 0; i < text.length(); i++) {
            hash = mix(hash, text.charAt(i));
        }
        return hash;
    }

    private static long mix(long seed, long value) {
        long hash = (Long.rotateLeft(seed, 27) ^ value) * 0x9E3779B97F4A7C15L + 1;
        return hash ^ (hash >>> 32);
    }
}
