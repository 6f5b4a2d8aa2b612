package org.dovela.model.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dovela.model.ModelPackage;
import org.dovela.model.Named;
import org.dovela.model.internal.Schema;
import org.dovela.model.text.Labels;
import org.dovela.model.text.Text;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** One list of a model, such as its joints or the loads of a pattern. */
public record Category(EObject owner, EReference feature) {
    /** The lists that an object holds. Terms and points are edited as text instead. */
    public static List<Category> of(EObject owner) {
        return owner.eClass().getEAllContainments().stream()
                .filter(Category::isList)
                .map(feature -> new Category(owner, feature))
                .toList();
    }

    static boolean isList(EStructuralFeature feature) {
        return feature instanceof EReference list
                && list.isContainment()
                && list.isMany()
                && !Schema.isTuple(list.getEReferenceType());
    }

    /** The list that holds an object, if one does. */
    public static Optional<Category> holding(EObject object) {
        return object.eContainer() != null && isList(object.eContainmentFeature())
                ? Optional.of(new Category(object.eContainer(), object.eContainmentFeature()))
                : Optional.empty();
    }

    @SuppressWarnings("unchecked") // A containment of many holds objects.
    public List<EObject> objects() {
        return (List<EObject>) owner.eGet(feature);
    }

    /** The kinds of object that it can hold, those of the installed codes included. */
    public List<EClass> kinds(List<EPackage> codes) {
        EClass declared = feature.getEReferenceType();
        return Stream.concat(Stream.of(ModelPackage.eINSTANCE), codes.stream())
                .flatMap(each -> each.getEClassifiers().stream())
                .filter(type -> type == declared && !declared.isAbstract()
                        || type instanceof EClass kind
                                && declared.isSuperTypeOf(kind)
                                && Schema.typeName(kind).isPresent())
                .map(EClass.class::cast)
                .toList();
    }

    public Text title() {
        return Labels.of(feature);
    }

    /** Adds an object with a free name and with whatever it cannot do without. */
    public EObject add(EClass kind) {
        EObject object = EcoreUtil.create(kind);
        if (object instanceof Named named) {
            named.setName(new NameSource(objects()).next(NameSource.prefix(kind)));
        }
        objects().add(object);
        Defaults.fill(object);
        return object;
    }
}
