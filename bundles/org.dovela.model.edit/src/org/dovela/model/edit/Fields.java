package org.dovela.model.edit;

import static org.dovela.model.edit.Texts.text;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.model.Combination;
import org.dovela.model.LoadCase;
import org.dovela.model.Model;
import org.dovela.model.ModelPackage;
import org.dovela.model.Named;
import org.dovela.model.internal.Schema;
import org.dovela.model.sections.Bar;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Numbers;
import org.dovela.model.text.Text;
import org.dovela.model.units.Distance;
import org.dovela.model.units.Measure;
import org.dovela.model.units.UnitSystem;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Any feature of any object as one line of text, in a system of units and a language. */
public record Fields(UnitSystem units, Locale locale) {
    /** The features of a kind that fit in a field. */
    public static List<EStructuralFeature> of(EClass kind) {
        return kind.getEAllStructuralFeatures().stream()
                .filter(feature -> !Category.isList(feature) && !ModelPackage.Literals.UNINSTALLED.isSuperTypeOf(kind))
                .sorted(Comparator.comparing(feature -> feature.getName().equals("name")
                        ? 0
                        : feature.isRequired() ? 1 : feature.getName().equals("note") ? 3 : 2))
                .toList();
    }

    /** The objects that a reference may name. A case hides the pattern of the same name, as in the file. */
    static List<Named> candidates(EObject object, EReference reference) {
        EClass wanted = reference.getEReferenceType();
        return Category.of(EcoreUtil.getRootContainer(object)).stream()
                .filter(list -> wanted.isSuperTypeOf(list.feature().getEReferenceType())
                        || list.feature().getEReferenceType().isSuperTypeOf(wanted))
                .flatMap(list -> list.objects().stream())
                .filter(wanted::isInstance)
                .map(Named.class::cast)
                .toList();
    }

    /** Its name, with the unit that plain numbers are in. */
    public String title(EStructuralFeature feature) {
        String unit = Schema.measure(feature)
                .map(measure -> units.display(measure).label())
                .orElse("");
        return Labels.of(feature).in(locale) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /** What a field may be set to, where that is a short list. */
    public List<String> choices(EObject object, EStructuralFeature feature) {
        if (feature.isMany()) {
            return List.of();
        }
        if (feature.getEType() instanceof EEnum choices) {
            return choices.getELiterals().stream()
                    .map(choice -> Labels.of(choice).in(locale))
                    .toList();
        }
        if (feature.getEType().getInstanceClass() == boolean.class) {
            return List.of(text("edit.yes").in(locale), text("edit.no").in(locale));
        }
        return feature instanceof EReference reference
                        && !reference.isContainment()
                        && reference.getEReferenceType() != ModelPackage.Literals.JOINT
                ? candidates(object, reference).stream()
                        .map(Named::getName)
                        .distinct()
                        .toList()
                : List.of();
    }

    /** Empty for a value that is left to be worked out. */
    public String get(EObject object, EStructuralFeature feature) {
        if (feature.isUnsettable() && !object.eIsSet(feature)) {
            return "";
        }
        return Schema.values(object, feature).stream()
                .map(value -> show(feature, value))
                .collect(Collectors.joining("; "));
    }

    private String show(EStructuralFeature feature, @Nullable Object value) {
        Measure measure = Schema.measure(feature).orElse(Measure.NUMBER);
        return switch (value) {
            case EObject part
            when feature instanceof EReference reference && reference.isContainment() ->
                Schema.isTuple(part.eClass())
                        ? part.eClass().getEAllStructuralFeatures().stream()
                                .map(each -> get(part, each))
                                .collect(Collectors.joining(" "))
                        : part.eClass().getEAllStructuralFeatures().stream()
                                .filter(each -> part.eIsSet(each) || each.isRequired())
                                .map(each -> each.getName() + "=" + get(part, each))
                                .collect(Collectors.joining(" | "));
            case Named named -> named.getName();
            case Double number -> Quantities.show(number, measure, units);
            case Distance distance ->
                distance.relative()
                        ? Quantities.show(100 * distance.value(), Measure.NUMBER, units) + "%"
                        : Quantities.show(distance.value(), measure, units);
            case Boolean truth -> text(truth ? "edit.yes" : "edit.no").in(locale);
            case Enumerator choice ->
                Labels.of(((EEnum) feature.getEType()).getEEnumLiteral(choice.getValue()))
                        .in(locale);
            case null, default -> String.valueOf(value);
        };
    }

    /** Sets a feature from its text. What is already shown changes nothing, so no digits are lost to rounding. */
    public void set(EObject object, EStructuralFeature feature, String typed) {
        String entry = typed.strip();
        if (entry.equals(get(object, feature))) {
            return;
        }
        try {
            if (entry.isEmpty() && feature.isRequired() && !feature.isMany()) {
                throw new EditException(text("edit.required"));
            }
            if (entry.isEmpty()) {
                object.eUnset(feature);
            } else if (feature.isMany()) {
                // Choices have no spaces or commas in them, so those may part them too.
                String[] items = entry.split(feature.getEType() instanceof EEnum ? "[;,\\s]+" : "\\s*;\\s*");
                object.eSet(feature, values(object, feature, List.of(items)));
            } else {
                object.eSet(feature, values(object, feature, List.of(entry)).getFirst());
            }
        } catch (EditException e) {
            throw new EditException(Text.join(": ", List.of(Labels.of(feature), e.reason())));
        }
    }

    private List<Object> values(EObject object, EStructuralFeature feature, List<String> items) {
        Map<String, Named> names = new HashMap<>();
        if (feature instanceof EReference reference && !reference.isContainment()) {
            candidates(object, reference).forEach(named -> names.put(named.getName(), named));
        }
        Stream<Object> values = items.stream().<Object>map(item -> switch (feature) {
            case EReference reference when reference.isContainment() -> part(object, reference, item);
            case EReference _ ->
                Optional.ofNullable(names.get(item)).orElseThrow(() -> new EditException(text("edit.undefined", item)));
            default -> attribute(object, feature, item);
        });
        // Numbers may repeat; a name or a choice counts once.
        return (feature.getEType().getInstanceClass() == double.class ? values : values.distinct()).toList();
    }

    /** A term such as "1.2 D", or a part such as "I33=0.35 | J=0.1". */
    private EObject part(EObject owner, EReference reference, String item) {
        EObject part = EcoreUtil.create(reference.getEReferenceType());
        List<EStructuralFeature> features = part.eClass().getEAllStructuralFeatures();
        boolean tuple = Schema.isTuple(part.eClass());
        String[] words = tuple ? item.split("\\s+", features.size()) : item.split("\\s*\\|\\s*");
        if (tuple && words.length < features.size()) {
            throw new EditException(text(
                    "edit.notATerm",
                    item,
                    Text.join(", ", features.stream().map(Labels::of).toList())));
        }
        for (int k = 0; k < words.length; k++) {
            String[] pair = tuple ? new String[] {features.get(k).getName(), words[k]} : words[k].split("\\s*=\\s*", 2);
            EStructuralFeature feature = part.eClass().getEStructuralFeature(pair[0]);
            if (feature == null || pair.length < 2) {
                throw new EditException(text(
                        "edit.notAPart",
                        words[k],
                        features.stream().map(EStructuralFeature::getName).collect(Collectors.joining(", "))));
            }
            List<Object> values =
                    values(owner, feature, feature.isMany() ? List.of(pair[1].split("\\s*;\\s*")) : List.of(pair[1]));
            part.eSet(feature, feature.isMany() ? values : values.getFirst());
        }
        return part;
    }

    private Object attribute(EObject object, EStructuralFeature feature, String item) {
        Class<?> type = feature.getEType().getInstanceClass();
        if (feature.getEType() instanceof EEnum choices) {
            return choices.getELiterals().stream()
                    .filter(choice -> isSpelled(item, Labels.of(choice)) || item.equalsIgnoreCase(choice.getLiteral()))
                    .findFirst()
                    .orElseThrow(() -> new EditException(text(
                            "edit.notOneOf",
                            item,
                            Text.join(
                                    ", ",
                                    choices.getELiterals().stream()
                                            .map(Labels::of)
                                            .toList()))))
                    .getInstance();
        }
        if (type == boolean.class) {
            if (!item.matches("(?iu)yes|no|s[ií]|true|false|verdadero|falso")) {
                throw new EditException(text("edit.notOneOf", item, String.join(", ", choices(object, feature))));
            }
            return !item.matches("(?i)no|fals[eo]");
        }
        if (type == Bar.class) {
            return Bar.parse(item).orElseThrow(() -> new EditException(text("edit.notABar", item)));
        }
        if (type == String.class) {
            return feature == ModelPackage.Literals.NAMED__NAME ? freeName(object, item) : item;
        }
        if (type == Distance.class && item.endsWith("%")) {
            return Distance.fraction(
                    Quantities.parse(item.substring(0, item.length() - 1), Measure.NUMBER, units) / 100);
        }
        double value =
                bounded(feature, Quantities.parse(item, Schema.measure(feature).orElse(Measure.NUMBER), units));
        if (type == int.class && value != (int) value) {
            throw new EditException(text("edit.notWhole", item));
        }
        return type == Distance.class
                ? Distance.metres(value)
                : type == int.class ? (Object) Integer.valueOf((int) value) : (Object) Double.valueOf(value);
    }

    private static boolean isSpelled(String item, Text label) {
        return item.equalsIgnoreCase(label.in(Locale.ENGLISH)) || item.equalsIgnoreCase(label.in(Locale.of("es")));
    }

    private static double bounded(EStructuralFeature feature, double value) {
        double above = Schema.bound(feature, "above", Double.NEGATIVE_INFINITY);
        double least = Schema.bound(feature, "atLeast", Double.NEGATIVE_INFINITY);
        double most = Schema.bound(feature, "atMost", Double.POSITIVE_INFINITY);
        if (value <= above || value < least || value > most) {
            throw new EditException(text(
                    "edit.bound",
                    value <= above
                            ? "> " + Numbers.significant(above)
                            : value < least ? "≥ " + Numbers.significant(least) : "≤ " + Numbers.significant(most)));
        }
        return value;
    }

    /** A file refers to objects by name, so two of a kind can never share one. */
    private static String freeName(EObject object, String name) {
        Model model = (Model) EcoreUtil.getRootContainer(object);
        Stream<? extends EObject> rivals = object instanceof LoadCase || object instanceof Combination
                ? Stream.concat(model.getCases().stream(), model.getCombinations().stream())
                : Category.holding(object).orElseThrow().objects().stream();
        if (rivals.anyMatch(other -> other != object && name.equals(((Named) other).getName()))) {
            throw new EditException(text("edit.nameTaken", name));
        }
        return name;
    }
}
