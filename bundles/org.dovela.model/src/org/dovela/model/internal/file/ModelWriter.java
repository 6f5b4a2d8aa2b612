package org.dovela.model.internal.file;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.dovela.model.LinearCombination;
import org.dovela.model.Model;
import org.dovela.model.Named;
import org.dovela.model.StaticCase;
import org.dovela.model.Uninstalled;
import org.dovela.model.internal.Schema;
import org.dovela.model.sections.Bar;
import org.dovela.model.units.Distance;
import org.dovela.model.units.Measure;
import org.dovela.model.units.Unit;
import org.dovela.model.units.UnitSystem;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Writes a model one object a line, in the order of its Ecore features and without defaults. */
final class ModelWriter {
    private static final String INDENT = "  ";

    private final Model model;
    private final UnitSystem units;

    ModelWriter(Model model) {
        this.model = model;
        units = UnitSystem.of(model);
    }

    String write() {
        var file = new StringJoiner(",\n" + INDENT, "{\n" + INDENT, "\n}\n");
        file.add(Json.quote(DovelaFormat.VERSION_KEY) + ": " + DovelaFormat.VERSION);
        addFields(file, model, INDENT);
        return file.toString();
    }

    private String object(EObject object, String indent) {
        if (object instanceof Uninstalled code) {
            return code.getJson();
        }
        if (Schema.isTuple(object.eClass())) {
            return object.eClass().getEAllStructuralFeatures().stream()
                    .map(feature -> values(object, feature, indent))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        var fields = new StringJoiner(", ", "{", "}");
        if (object.eContainmentFeature().getEReferenceType().isAbstract()
                && !(object instanceof LinearCombination || object instanceof StaticCase)) {
            Schema.typeName(object.eClass())
                    .ifPresent(type -> fields.add(Json.quote(DovelaFormat.TYPE_KEY) + ": " + Json.quote(type)));
        }
        addFields(fields, object, indent);
        return fields.toString();
    }

    private void addFields(StringJoiner fields, EObject object, String indent) {
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (object.eIsSet(feature) || feature.isRequired()) {
                fields.add(Json.quote(feature.getName()) + ": " + values(object, feature, indent));
            }
        }
    }

    private String values(EObject object, EStructuralFeature feature, String indent) {
        if (!feature.isMany()) {
            return value(object, feature, object.eGet(feature), indent);
        }
        boolean lineEach = feature instanceof EReference reference
                && reference.isContainment()
                && !Schema.isTuple(reference.getEReferenceType());
        String inner = indent + INDENT;
        var items = lineEach
                ? new StringJoiner(",\n" + inner, "[\n" + inner, "\n" + indent + "]")
                : new StringJoiner(", ", "[", "]");
        Schema.values(object, feature).forEach(item -> items.add(value(object, feature, item, inner)));
        return items.toString();
    }

    private String value(EObject object, EStructuralFeature feature, @Nullable Object value, String indent) {
        return switch (value) {
            case EObject child
            when feature instanceof EReference reference && reference.isContainment() -> object(child, indent);
            case Named target -> Json.quote(target.getName());
            case Distance(double fraction, boolean relative)
            when relative -> Json.quote(Quantity.digits(fraction, percent -> percent / 100, fraction * 100) + "%");
            case Distance distance -> quantity(object, feature, distance.value());
            case Double number -> quantity(object, feature, number);
            case Enumerator choice -> Json.quote(choice.getLiteral());
            case Bar bar -> Json.quote(bar.designation());
            case String words -> Json.quote(words);
            case null, default -> String.valueOf(value);
        };
    }

    private String quantity(EObject object, EStructuralFeature feature, double value) {
        Optional<Unit> spelled = DovelaResource.spelling(object, feature);
        Unit unit = spelled.orElseGet(() -> units.plain(Schema.measure(feature).orElse(Measure.NUMBER)));
        String digits = Quantity.digits(value, unit::toSi, unit.fromSi(value));
        return spelled.isPresent() ? Json.quote(digits + " " + unit.symbol()) : digits;
    }
}
