package org.dovela.model.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.model.ModelPackage;
import org.dovela.model.units.Measure;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Reads the "dovela" annotations of an Ecore model, which say how it is written and what values it allows. */
public final class Schema {
    private static final String SOURCE = "dovela";

    private Schema() {}

    /** What an attribute measures, if it is a quantity. */
    public static Optional<Measure> measure(EStructuralFeature feature) {
        return detail(feature.getEType(), "measure").map(Measure::valueOf);
    }

    /** The "type" that stands for a class in a file. Classes of code bundles take their package's prefix. */
    public static Optional<String> typeName(EClass type) {
        EPackage owner = type.getEPackage();
        return detail(type, "type")
                .map(name -> owner == ModelPackage.eINSTANCE ? name : owner.getNsPrefix() + ":" + name);
    }

    /** Whether objects of a class are written as an array of their values, such as {@code [1.2, "D"]}. */
    public static boolean isTuple(EClass type) {
        return detail(type, "tuple").isPresent();
    }

    /** The bound of an attribute named "above", "atLeast" or "atMost", or the fallback. */
    public static double bound(EStructuralFeature feature, String name, double fallback) {
        return detail(feature, name).map(Double::valueOf).orElse(fallback);
    }

    /** The least and the greatest value that an attribute has in real structures, if it says. */
    public static Optional<double[]> usual(EStructuralFeature feature) {
        return detail(feature, "usual")
                .map(range -> Stream.of(range.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    /** The values of a feature as a list, whether it holds one or many. */
    public static List<?> values(EObject object, EStructuralFeature feature) {
        return listOf(object.eGet(feature));
    }

    /** The same by the feature's number in its class, which is several times quicker. */
    public static List<?> values(EObject object, int feature) {
        return listOf(((InternalEObject) object).eGet(feature, false, true));
    }

    /** Whether a feature, by its number in the class, has been given a value. */
    public static boolean isSet(EObject object, int feature) {
        return ((InternalEObject) object).eIsSet(feature);
    }

    private static List<?> listOf(@Nullable Object value) {
        if (value == null) {
            return List.of();
        }
        return value instanceof List<?> list ? list : List.of(value);
    }

    private static Optional<String> detail(EModelElement element, String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(element, SOURCE, key));
    }
}
