package org.dovela.design;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.dovela.model.ModelPackage;
import org.dovela.model.Named;
import org.dovela.model.impl.CodeSettingsImpl;
import org.dovela.model.impl.DesignItemImpl;
import org.dovela.model.text.Text;
import org.dovela.model.units.Measure;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Declares what a code keeps in a model: its settings and its kinds of design item. From that alone, Dovela reads and
 * saves them, checks their bounds, offers them in the workbench and prints them in the report. Declare everything in
 * the static fields of one class. The names are those of the model file, so later versions must keep them.
 *
 * {@snippet :
 * static final CodeTypes TYPES = new CodeTypes("ec3");
 * static final EClass STEEL = TYPES.settings("steel", steelLabel); // {"type": "ec3:steel"}
 * static final Parameter<Double> GAMMA_M0 = TYPES.quantity(STEEL, "gammaM0", gammaLabel, NUMBER, 1, 1, 2);
 * }
 */
public final class CodeTypes {
    private static final EcoreFactory ECORE = EcoreFactory.eINSTANCE;

    private final EPackage types = ECORE.createEPackage();

    /** @param prefix what stands before the colon in a file's {@code "type"}; no other code may use it */
    public CodeTypes(String prefix) {
        types.setName(checked(prefix));
        types.setNsPrefix(prefix);
        types.setNsURI("urn:dovela:" + prefix);
        types.setEFactoryInstance(new EFactoryImpl() {
            @Override
            @NonNullByDefault({})
            public EObject create(EClass type) {
                InternalEObject object = ModelPackage.Literals.DESIGN_ITEM.isSuperTypeOf(type)
                        ? new DesignItemImpl() {}
                        : new CodeSettingsImpl() {};
                object.eSetClass(type);
                return object;
            }
        });
    }

    /** An entry of a model's {@code codes}, to be an extension's {@link Extension#settingsType()}. */
    public EClass settings(String name, Text label) {
        return type(name, label, ModelPackage.Literals.CODE_SETTINGS);
    }

    /** An entry of a model's {@code items}, such as an anchor, for a {@link Checker} of this code to cover. */
    public EClass item(String name, Text label) {
        return type(name, label, ModelPackage.Literals.DESIGN_ITEM);
    }

    /** A number, in SI units. A model with one outside its bounds is refused. */
    public Parameter<Double> quantity(
            EClass owner, String name, Text label, Measure measure, double fallback, double least, double most) {
        EDataType kind = ECORE.createEDataType();
        kind.setName(owner.getName() + "_" + name);
        kind.setInstanceClass(double.class);
        annotate(kind, "measure", measure.name());
        types.getEClassifiers().add(kind);
        EAttribute attribute = attribute(owner, name, label, kind, Double.toString(fallback));
        annotate(attribute, "atLeast", Double.toString(least));
        annotate(attribute, "atMost", Double.toString(most));
        return object -> (Double) object.eGet(attribute);
    }

    /** A yes or a no. */
    public Parameter<Boolean> flag(EClass owner, String name, Text label, boolean fallback) {
        EAttribute attribute =
                attribute(owner, name, label, EcorePackage.Literals.EBOOLEAN, Boolean.toString(fallback));
        return object -> (Boolean) object.eGet(attribute);
    }

    /** One of an enum's constants, by its name in the file. */
    public <E extends Enum<E>> Parameter<E> choice(
            EClass owner, String name, Text label, E fallback, Function<E, Text> labels) {
        E[] constants = fallback.getDeclaringClass().getEnumConstants();
        EEnum kind = ECORE.createEEnum();
        kind.setName(owner.getName() + "_" + name);
        for (E constant : constants) {
            EEnumLiteral literal = named(ECORE.createEEnumLiteral(), constant.name(), labels.apply(constant));
            literal.setValue(constant.ordinal());
            kind.getELiterals().add(literal);
        }
        types.getEClassifiers().add(kind);
        EAttribute attribute = attribute(owner, name, label, kind, fallback.name());
        return object -> constants[((Enumerator) object.eGet(attribute)).getValue()];
    }

    /** Any number of a model's objects of one kind, such as its joints or its load patterns, by their names. */
    public <T extends Named> Parameter<List<T>> references(EClass owner, String name, Text label, Class<T> kind) {
        EReference reference = named(ECORE.createEReference(), name, label);
        reference.setEType(Objects.requireNonNull(ModelPackage.eINSTANCE.getEClassifier(kind.getSimpleName())));
        reference.setUpperBound(EReference.UNBOUNDED_MULTIPLICITY);
        add(owner, reference);
        return object ->
                ((List<?>) object.eGet(reference)).stream().map(kind::cast).toList();
    }

    private EClass type(String name, Text label, EClass parent) {
        if (types.getEClassifier(name) != null) {
            throw new IllegalArgumentException("The type " + name + " is declared twice");
        }
        EClass type = named(ECORE.createEClass(), name, label);
        type.getESuperTypes().add(parent);
        annotate(type, "type", name);
        types.getEClassifiers().add(type);
        return type;
    }

    private EAttribute attribute(EClass owner, String name, Text label, EDataType kind, String fallback) {
        EAttribute attribute = named(ECORE.createEAttribute(), name, label);
        attribute.setEType(kind);
        attribute.setDefaultValueLiteral(fallback);
        add(owner, attribute);
        return attribute;
    }

    private void add(EClass owner, EStructuralFeature feature) {
        if (owner.getEPackage() != types
                || feature.getName().equals("type")
                || owner.getEStructuralFeature(feature.getName()) != null) {
            throw new IllegalArgumentException(feature.getName() + " cannot be added to " + owner.getName());
        }
        owner.getEStructuralFeatures().add(feature);
    }

    private static <T extends ENamedElement> T named(T element, String name, Text label) {
        element.setName(checked(name));
        annotate(element, "en", label.in(Locale.ENGLISH));
        annotate(element, "es", label.in(Locale.of("es")));
        return element;
    }

    private static String checked(String name) {
        if (!name.matches("[A-Za-z]\\w*")) {
            throw new IllegalArgumentException("A name is a letter and then letters or digits, not " + name);
        }
        return name;
    }

    private static void annotate(EModelElement element, String key, String value) {
        EcoreUtil.setAnnotation(element, "dovela", key, value);
    }
}
