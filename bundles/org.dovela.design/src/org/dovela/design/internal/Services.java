package org.dovela.design.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** Finds the OSGi services that the installed bundles have registered. */
public final class Services {
    private Services() {}

    /** Every service of a type, in an order that does not depend on when its bundle started. */
    public static <T> List<T> all(Class<T> type) {
        BundleContext context = FrameworkUtil.getBundle(Services.class).getBundleContext();
        try {
            return context.getServiceReferences(type, null).stream()
                    .sorted(Comparator.comparing(
                            reference -> reference.getBundle().getSymbolicName()))
                    .map(context::getService)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("No filter was given", e);
        }
    }
}
