package org.dovela.model.text;

import static org.dovela.model.internal.Texts.text;

import java.util.List;
import org.dovela.model.Named;
import org.dovela.model.internal.Texts;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What classes, features and choices are called. A code bundle's say so in annotations named "en" and "es". */
public final class Labels {
    private Labels() {}

    public static Text of(ENamedElement element) {
        return locale -> {
            String own = EcoreUtil.getAnnotation(
                    element, "dovela", locale.getLanguage().equals("es") ? "es" : "en");
            if (own != null) {
                return own;
            }
            if (Texts.has("name." + element.getName())) {
                return text("name." + element.getName()).in(locale);
            }
            // Symbols such as I33 are the same in every language.
            return element instanceof EEnumLiteral choice ? choice.getLiteral() : element.getName();
        };
    }

    /** An object's name, or its kind and its place in its list. */
    public static Text name(EObject object) {
        if (object instanceof Named named) {
            return Text.plain(String.valueOf(named.getName()));
        }
        if (object.eClass().getEStructuralFeature("joint") instanceof EReference joint
                && object.eGet(joint) instanceof Named named) {
            return Text.plain(named.getName());
        }
        return of(object.eClass());
    }

    /** Its kind and its name. */
    public static Text title(EObject object) {
        return object instanceof Named
                ? Text.join(" ", List.of(of(object.eClass()), name(object)))
                : of(object.eClass());
    }

    /** One of the choices of a kind. */
    public static Text of(EEnum kind, Enumerator choice) {
        return of(kind.getEEnumLiteral(choice.getValue()));
    }
}
