package org.dovela.design;

import org.eclipse.emf.ecore.EObject;

/** A value that the engineer gives to a code, as {@link CodeTypes} declares it. */
@FunctionalInterface
public interface Parameter<T> {
    /** Its value in some settings or in an item, which must be of the type that it was declared for. */
    T of(EObject owner);
}
