package org.dovela.code.nsr10.concrete;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dovela.model.BarGroup;
import org.dovela.model.SpacedBars;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Numbers;
import org.dovela.model.text.Text;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Bars and sizes in a line of text, in millimetres. */
final class Descriptions {
    private Descriptions() {}

    /** All that an object states. */
    static Text of(EObject object) {
        return filled(EcoreUtil.create(object.eClass()), object);
    }

    /** What a completed copy states and its original does not. */
    static Text filled(EObject original, EObject completed) {
        return Text.join(
                ", ",
                completed.eClass().getEAllStructuralFeatures().stream()
                        .filter(feature -> completed.eIsSet(feature) && !original.eIsSet(feature))
                        .map(feature -> {
                            Object value = completed.eGet(feature);
                            return (Text) locale -> Labels.of(feature).in(locale) + " " + value(value, locale);
                        })
                        .toList());
    }

    private static String value(Object value, Locale locale) {
        return switch (value) {
            case BarGroup group -> group.getCount() + " " + group.getBar();
            case SpacedBars bars -> bars.getBar() + " @ " + value(bars.getSpacing(), locale);
            case Double length -> Numbers.significant(1000 * length) + " mm";
            case List<?> list ->
                list.stream()
                        .map(each -> value(Objects.requireNonNull(each), locale))
                        .collect(Collectors.joining(" + "));
            case EObject part -> "(" + of(part).in(locale) + ")";
            default -> value.toString();
        };
    }
}
