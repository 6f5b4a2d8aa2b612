package org.dovela.report.chapters;

import static java.lang.Math.abs;
import static org.dovela.report.internal.Texts.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dovela.model.ModelPackage;
import org.dovela.model.Modifiers;
import org.dovela.model.Named;
import org.dovela.model.ShellModifiers;
import org.dovela.model.SpacedBars;
import org.dovela.model.Uninstalled;
import org.dovela.model.edit.Fields;
import org.dovela.model.internal.Schema;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Numbers;
import org.dovela.model.text.Text;
import org.dovela.model.units.Distance;
import org.dovela.model.units.Measure;
import org.dovela.model.units.Unit;
import org.dovela.report.document.Block;
import org.dovela.report.document.Cell;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Any objects of a model as tables, by their Ecore features. So a third party's items need no code of their own.
 *
 * @param whole whether lists of names are given in full, and tables as wide as they come
 */
record Listing(Manuscript out, boolean whole) {
    private static final int MOST_COLUMNS = 9;

    /** What is set, and the defaults that say something. */
    private static boolean isStated(EObject object, EStructuralFeature feature) {
        Object value = object.eGet(feature);
        return !(object instanceof Uninstalled && feature == ModelPackage.Literals.UNINSTALLED__JSON)
                && (object.eIsSet(feature)
                        || !feature.isUnsettable()
                                && (feature.isRequired()
                                        || value instanceof Enumerator
                                        || Boolean.TRUE.equals(value)
                                        || value instanceof Number number && number.doubleValue() != 0));
    }

    private Cell cell(EObject object, EStructuralFeature feature) {
        if (!isStated(object, feature)) {
            return out.words("");
        }
        Object value = object.eGet(feature);
        if (value instanceof Number number) {
            double shown = out.units
                    .display(Schema.measure(feature).orElse(Measure.NUMBER))
                    .fromSi(number.doubleValue());
            return new Cell.Amount(shown, digits(shown));
        }
        return out.words(value(object, feature));
    }

    /** An input keeps more figures than a result. */
    private static String digits(double value) {
        return value != 0 && (abs(value) < 1e-3 || abs(value) >= 1e7)
                ? Numbers.significant(value)
                : new BigDecimal(value)
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    private String value(EObject object, EStructuralFeature feature) {
        List<?> values = Schema.values(object, feature);
        if (feature instanceof EReference reference && reference.isContainment()) {
            return values.stream().map(EObject.class::cast).map(this::part).collect(Collectors.joining("; "));
        }
        if (feature instanceof EReference) {
            List<String> names =
                    values.stream().map(each -> ((Named) each).getName()).toList();
            return whole ? String.join(", ", names) : Text.names(names).in(out.locale);
        }
        Unit unit = out.units.display(Schema.measure(feature).orElse(Measure.NUMBER));
        if (!values.isEmpty() && values.getFirst() instanceof Double) {
            return (values.stream()
                                    .map(each -> digits(unit.fromSi((Double) each)))
                                    .collect(Collectors.joining("; ")) + " " + unit.label())
                    .strip();
        }
        String words = new Fields(out.units, out.locale).get(object, feature);
        return object.eGet(feature) instanceof Distance distance && !distance.relative()
                ? words + " " + unit.label()
                : words;
    }

    private String part(EObject part) {
        if (Schema.isTuple(part.eClass())) {
            return part.eClass().getEAllStructuralFeatures().stream()
                    .map(each -> value(part, each))
                    .collect(Collectors.joining(part instanceof SpacedBars ? " @ " : " "));
        }
        return "[" + describe(part, _ -> true) + "]";
    }

    /** What an object states in some of its features, but for its name. */
    String describe(EObject object, Predicate<EStructuralFeature> wanted) {
        return object.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> feature != ModelPackage.Literals.NAMED__NAME
                        && wanted.test(feature)
                        && isStated(object, feature))
                .filter(feature ->
                        object.eIsSet(feature) || !(object instanceof Modifiers || object instanceof ShellModifiers))
                .map(feature -> Labels.of(feature).in(out.locale) + ": " + value(object, feature))
                .collect(Collectors.joining("; "));
    }

    /** A table for each kind of object, under the name of that kind. */
    void tables(List<? extends EObject> objects, EStructuralFeature... omitted) {
        objects.stream()
                .collect(Collectors.groupingBy(EObject::eClass, LinkedHashMap::new, Collectors.<EObject>toList()))
                .forEach((kind, own) -> {
                    out.write(Block.Style.STRONG, Labels.of(kind));
                    List<EStructuralFeature> columns = kind.getEAllStructuralFeatures().stream()
                            .filter(feature -> !List.of(omitted).contains(feature)
                                    && own.stream().anyMatch(object -> isStated(object, feature)))
                            .sorted(Comparator.comparing(feature -> feature != ModelPackage.Literals.NAMED__NAME))
                            .toList();
                    if (columns.isEmpty()) {
                        out.write(Block.Style.QUIET, text("listing.defaults"));
                    } else if (whole
                            || columns.size() <= MOST_COLUMNS
                                    && columns.stream()
                                            .noneMatch(feature -> feature instanceof EReference part
                                                    && part.isContainment()
                                                    && !Schema.isTuple(part.getEReferenceType()))) {
                        out.table(
                                columns.stream()
                                        .map(feature -> out.head(
                                                Labels.of(feature),
                                                Schema.measure(feature).orElse(Measure.NUMBER)))
                                        .toList(),
                                own.stream()
                                        .map(object -> columns.stream()
                                                .map(feature -> cell(object, feature))
                                                .toList())
                                        .toList());
                    } else {
                        out.table(
                                List.of(text("head.name"), text("head.data")),
                                own.stream()
                                        .map(object -> List.of(
                                                object instanceof Named named
                                                        ? out.words(named.getName())
                                                        : out.words(String.valueOf(own.indexOf(object) + 1)),
                                                out.words(describe(object, columns::contains))))
                                        .toList());
                    }
                });
    }
}
