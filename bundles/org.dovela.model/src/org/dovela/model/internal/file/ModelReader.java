package org.dovela.model.internal.file;

import static org.dovela.model.internal.Texts.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dovela.model.LoadPattern;
import org.dovela.model.Model;
import org.dovela.model.ModelFactory;
import org.dovela.model.ModelPackage;
import org.dovela.model.Named;
import org.dovela.model.Uninstalled;
import org.dovela.model.internal.Schema;
import org.dovela.model.internal.Spelling;
import org.dovela.model.io.LoadedModel;
import org.dovela.model.sections.Bar;
import org.dovela.model.text.Text;
import org.dovela.model.units.Distance;
import org.dovela.model.units.Measure;
import org.dovela.model.units.Unit;
import org.dovela.model.units.UnitSystem;
import org.dovela.model.validation.InvalidModelException;
import org.dovela.model.validation.Problem;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/** Builds a model from JSON, key by key, as its Ecore classes describe it. It goes on after an error, to find more. */
final class ModelReader {
    private static final int MOST_ERRORS = 50;

    /** A name that is looked up once every object has been read. */
    private record Mention(EObject object, EReference reference, String name, int line) {}

    private final List<EClass> types;
    /** For an abstract class, its subclasses by the "type" that stands for each. */
    private final Map<EClass, Map<String, EClass>> choices = new HashMap<>();

    private final Map<EStructuralFeature, Optional<Measure>> measures = new HashMap<>();
    private final Map<EObject, Integer> lines = new HashMap<>();
    private final Map<String, List<Named>> named = new LinkedHashMap<>();
    private final List<Mention> mentions = new ArrayList<>();
    private final List<Problem> errors = new ArrayList<>();
    private final DovelaResource resource = new DovelaResource();
    private UnitSystem units = UnitSystem.SI;

    ModelReader(List<EPackage> codePackages) {
        types = Stream.concat(Stream.of(ModelPackage.eINSTANCE), codePackages.stream())
                .flatMap(owner -> owner.getEClassifiers().stream())
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .toList();
    }

    private Map<String, EClass> choices(EClass declared) {
        return choices.computeIfAbsent(declared, _ -> {
            Map<String, EClass> byName = new LinkedHashMap<>();
            types.stream()
                    .filter(declared::isSuperTypeOf)
                    .forEach(type -> Schema.typeName(type).ifPresent(name -> byName.put(name, type)));
            return byName;
        });
    }

    LoadedModel read(Json.Fields root) throws InvalidModelException {
        Model model = ModelFactory.eINSTANCE.createModel();
        Json stated = root.fields().remove(ModelPackage.Literals.MODEL__UNITS.getName());
        if (stated != null) {
            assign(model, ModelPackage.Literals.MODEL__UNITS, stated);
            units = UnitSystem.of(model);
        }
        fill(model, root);
        if (errors.isEmpty()) {
            resolve();
        }
        InvalidModelException.throwIfAny(errors);
        resource.getContents().add(model);
        return new LoadedModel(model, lines, List.of());
    }

    private void fill(EObject object, Json.Fields source) {
        EClass type = object.eClass();
        int known = errors.size();
        source.fields().forEach((key, value) -> {
            EStructuralFeature feature = type.getEStructuralFeature(key);
            if (feature != null) {
                assign(object, feature, value);
            } else if (errors.size() < MOST_ERRORS) {
                List<String> keys = type.getEAllStructuralFeatures().stream()
                        .map(EStructuralFeature::getName)
                        .toList();
                report(
                        object,
                        value.line(),
                        Spelling.suggest(text("read.unknownKey", key, String.join(", ", keys)), key, keys));
            }
        });
        // A mistyped key would be reported again as a missing one.
        for (EStructuralFeature feature :
                errors.size() > known ? List.<EStructuralFeature>of() : type.getEAllStructuralFeatures()) {
            if (feature.isRequired() && !source.fields().containsKey(feature.getName())) {
                report(object, source.line(), text("value.missing", feature.getName()));
            }
        }
        if (object instanceof Named item && item.getName() != null) {
            named.computeIfAbsent(item.getName(), _ -> new ArrayList<>(2)).add(item);
        }
    }

    private void assign(EObject object, EStructuralFeature feature, Json source) {
        boolean list = feature.isMany() && source instanceof Json.Items;
        for (Json value : list ? ((Json.Items) source).items() : List.of(source)) {
            try {
                if (!(feature instanceof EReference reference)) {
                    store(object, feature, attribute(object, feature, value));
                } else if (reference.isContainment()) {
                    contain(object, reference, value);
                } else {
                    mentions.add(new Mention(object, reference, words(value), value.line()));
                }
            } catch (BadValueException e) {
                report(object, value.line(), text("read.inKey", feature.getName(), e.reason()));
            }
        }
    }

    private void contain(EObject parent, EReference reference, Json value) throws BadValueException {
        EClass declared = reference.getEReferenceType();
        Json.Fields source = Schema.isTuple(declared) ? tuple(declared, value) : object(value);
        Optional<Uninstalled> uninstalled = uninstalled(declared, source);
        EObject child = uninstalled.isPresent() ? uninstalled.get() : EcoreUtil.create(typeOf(declared, source));
        store(parent, reference, child);
        lines.put(child, value.line());
        if (uninstalled.isEmpty()) {
            fill(child, source);
        }
    }

    private Optional<Uninstalled> uninstalled(EClass declared, Json.Fields source) {
        boolean item = declared == ModelPackage.Literals.DESIGN_ITEM;
        if (declared != ModelPackage.Literals.CODE_SETTINGS && !item
                || !(source.fields().get(DovelaFormat.TYPE_KEY) instanceof Json.Quoted(int _, String name))
                || !name.contains(":")
                || choices(declared).containsKey(name)
                || item
                        && choices(declared).keySet().stream()
                                .anyMatch(known -> known.startsWith(name.substring(0, name.indexOf(':') + 1)))) {
            return Optional.empty();
        }

        Uninstalled code =
                item ? ModelFactory.eINSTANCE.createUninstalledItem() : ModelFactory.eINSTANCE.createUninstalledCode();
        if (code instanceof Named own) {
            own.setName(
                    source.fields().get("name") instanceof Json.Quoted quoted
                            ? quoted.value()
                            : name + " " + source.line());
        }
        code.setTypeName(name);
        code.setJson(source.inline());
        return Optional.of(code);
    }

    private EClass typeOf(EClass declared, Json.Fields source) throws BadValueException {
        if (!declared.isAbstract()) {
            return declared;
        }
        Json stated = source.fields().remove(DovelaFormat.TYPE_KEY);
        // Only envelopes and the less usual cases have to say what they are.
        if (stated == null && declared == ModelPackage.Literals.COMBINATION) {
            return ModelPackage.Literals.LINEAR_COMBINATION;
        }
        if (stated == null && declared == ModelPackage.Literals.LOAD_CASE) {
            return ModelPackage.Literals.STATIC_CASE;
        }
        String name = stated == null ? "" : words(stated);
        EClass type = choices(declared).get(name);
        if (type != null) {
            return type;
        }
        List<String> names = List.copyOf(choices(declared).keySet());
        throw new BadValueException(
                stated == null ? text("read.noType", String.join(", ", names)) : notOneOf(name, names));
    }

    private static Json.Fields object(Json value) throws BadValueException {
        if (value instanceof Json.Fields fields) {
            return fields;
        }
        throw new BadValueException(text("read.notAnObject", excerpt(value)));
    }

    private static Json.Fields tuple(EClass type, Json value) throws BadValueException {
        List<EStructuralFeature> features = type.getEAllStructuralFeatures();
        if (!(value instanceof Json.Items array && array.items().size() == features.size())) {
            throw new BadValueException(text(
                    "read.notATerm",
                    String.join(
                            ", ",
                            features.stream().map(EStructuralFeature::getName).toList()),
                    excerpt(value)));
        }
        Map<String, Json> fields = new LinkedHashMap<>();
        for (int i = 0; i < features.size(); i++) {
            fields.put(features.get(i).getName(), array.items().get(i));
        }
        return new Json.Fields(value.line(), fields);
    }

    private Object attribute(EObject object, EStructuralFeature feature, Json value) throws BadValueException {
        Optional<Measure> measure = measures.computeIfAbsent(feature, Schema::measure);
        Class<?> type = feature.getEType().getInstanceClass();
        if (measure.isPresent()) {
            Quantity quantity = Quantity.of(value);
            if (type == Distance.class && quantity.symbol().equals("%")) {
                return Distance.fraction(quantity.amount() / 100);
            }
            Unit unit = quantity.unit(measure.get(), units);
            if (!quantity.symbol().isEmpty()) {
                resource.spell(object, feature, unit);
            }
            double si = unit.toSi(quantity.amount());
            return type == Distance.class ? Distance.metres(si) : Double.valueOf(si);
        }
        if (feature.getEType() instanceof EEnum choices) {
            return literal(choices, words(value));
        }
        if (type == Bar.class) {
            return Bar.parse(words(value))
                    .orElseThrow(() -> new BadValueException(text("read.notABar", excerpt(value))));
        }
        if (type == boolean.class) {
            return truth(value);
        }
        return type == int.class ? integer(value) : words(value);
    }

    private static Boolean truth(Json value) throws BadValueException {
        if (value instanceof Json.Keyword(int _, String word) && !word.equals("null")) {
            return Boolean.valueOf(word);
        }
        throw new BadValueException(notOneOf(excerpt(value), List.of("true", "false")));
    }

    private static Integer integer(Json value) throws BadValueException {
        if (value instanceof Json.Numeral(int _, String digits) && digits.matches("-?\\d{1,9}")) {
            return Integer.valueOf(digits);
        }
        throw new BadValueException(text("read.notAnInteger", excerpt(value)));
    }

    private static Enumerator literal(EEnum choices, String word) throws BadValueException {
        for (EEnumLiteral choice : choices.getELiterals()) {
            // As units, mN and MN differ.
            if (choice.getLiteral().equalsIgnoreCase(word) && !word.equals("mN")) {
                return choice.getInstance();
            }
        }
        throw new BadValueException(notOneOf(
                word,
                choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()));
    }

    private static Text notOneOf(String word, List<String> choices) {
        return Spelling.suggest(text("read.notOneOf", word, String.join(", ", choices)), word, choices);
    }

    /** A string, or a number standing for a name such as joint 12. */
    private static String words(Json value) throws BadValueException {
        return switch (value) {
            case Json.Quoted quoted -> quoted.value();
            case Json.Numeral number -> number.digits();
            default -> throw new BadValueException(text("read.notText", excerpt(value)));
        };
    }

    private void resolve() {
        Set<List<Object>> listed = new HashSet<>();
        for (Mention mention : mentions) {
            EClass wanted = mention.reference.getEReferenceType();
            Named target = null;
            for (Named candidate : named.getOrDefault(mention.name, List.of())) {
                // A case hides the pattern of the same name.
                if (wanted.isInstance(candidate) && (target == null || target instanceof LoadPattern)) {
                    target = candidate;
                }
            }
            if (target == null) {
                unknown(mention, wanted);
            } else if (mention.reference.isMany() && !listed.add(List.of(mention.object, target))) {
                report(
                        mention.object,
                        mention.line,
                        text("read.listedTwice", mention.reference.getName(), mention.name));
            } else {
                store(mention.object, mention.reference, target);
            }
        }
    }

    private void unknown(Mention mention, EClass wanted) {
        if (errors.size() < MOST_ERRORS) {
            List<String> names = named.values().stream()
                    .flatMap(List::stream)
                    .filter(wanted::isInstance)
                    .map(Named::getName)
                    .toList();
            Text cause = text("read.undefined", mention.reference.getName(), mention.name);
            report(mention.object, mention.line, Spelling.suggest(cause, mention.name, names));
        }
    }

    @SuppressWarnings("unchecked") // The value was made for this feature.
    private static void store(EObject object, EStructuralFeature feature, Object value) {
        if (!feature.isMany()) {
            object.eSet(feature, value);
        } else if (value instanceof EObject) {
            ((InternalEList<Object>) object.eGet(feature)).addUnique(value);
        } else {
            ((List<Object>) object.eGet(feature)).add(value);
        }
    }

    private void report(EObject object, int line, Text cause) {
        if (errors.size() < MOST_ERRORS) {
            errors.add(new Problem(object, line, cause));
        }
    }

    static String excerpt(Json value) {
        String whole = value.inline();
        return whole.length() > 40 ? whole.substring(0, 40) + "…" : whole;
    }
}
