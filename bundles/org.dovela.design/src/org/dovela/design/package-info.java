/**
 * What a code bundle implements: a {@link org.dovela.design.LoadRule}, a {@link org.dovela.design.CombinationRule} or a
 * {@link org.dovela.design.DesignCode}. They run in that order, and Dovela's own codes enter by the same door. Every
 * quantity is in SI units. Whatever an extension throws leaves its checks not checked, with the name of its bundle.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD, RECORD_COMPONENT})
package org.dovela.design;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RECORD_COMPONENT;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
