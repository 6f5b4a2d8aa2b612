package org.dovela.code.nsr10.concrete;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dovela.model.BarGroup;
import org.dovela.model.SpacedBars;
import org.dovela.model.text.Numbers;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Bars and sizes in a line of text, in the keys of the model file and in millimetres. */
final class Descriptions {
    private Descriptions() {}

    /** All that an object states. */
    static String of(EObject object) {
        return filled(EcoreUtil.create(object.eClass()), object);
    }

    /** What a completed copy states and its original does not. */
    static String filled(EObject original, EObject completed) {
        return completed.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> completed.eIsSet(feature) && !original.eIsSet(feature))
                .map(feature -> feature.getName() + " " + value(completed.eGet(feature)))
                .collect(Collectors.joining(", "));
    }

    private static String value(Object value) {
        return switch (value) {
            case BarGroup group -> group.getCount() + " " + group.getBar();
            case SpacedBars bars -> bars.getBar() + " @ " + value(bars.getSpacing());
            case Double length -> Numbers.significant(1000 * length) + " mm";
            case List<?> list ->
                list.stream().map(each -> value(Objects.requireNonNull(each))).collect(Collectors.joining(" + "));
            case EObject part -> "(" + of(part) + ")";
            default -> value.toString();
        };
    }
}
