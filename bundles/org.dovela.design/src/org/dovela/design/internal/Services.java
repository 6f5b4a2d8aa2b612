package org.dovela.design.internal;

import java.util.List;

/** Finds the services of the installed bundles, or without OSGi those of the bundles on the class path. */
public final class Services {
    /** It is asked by name, since OSGi's classes may not be there at all. */
    private static final boolean IN_OSGI =
            Services.class.getClassLoader().getClass().getName().startsWith("org.eclipse.osgi.");

    private Services() {}

    /** Every service of a type, in the order of their bundles' names. */
    public static <T> List<T> all(Class<T> type) {
        return IN_OSGI ? Registry.all(type) : ClassPathComponents.all(type);
    }

    /** The bundle that a class comes from, with its version. Without OSGi, its package. */
    static String origin(Class<?> type) {
        return IN_OSGI ? Registry.origin(type) : type.getPackageName();
    }
}
