package org.dovela.design.view;

import org.osgi.framework.FrameworkUtil;

/** The version of the running product. */
public final class Release {
    private Release() {}

    /** Without the build's qualifier. */
    public static String version() {
        var version = FrameworkUtil.getBundle(Release.class).getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}
