package org.dovela.design.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** OSGi's registry of services. */
final class Registry {
    private Registry() {}

    static <T> List<T> all(Class<T> type) {
        BundleContext context = FrameworkUtil.getBundle(Registry.class).getBundleContext();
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

    static String origin(Class<?> type) {
        var bundle = FrameworkUtil.getBundle(type);
        return bundle == null ? type.getPackageName() : bundle.getSymbolicName() + " " + bundle.getVersion();
    }
}
