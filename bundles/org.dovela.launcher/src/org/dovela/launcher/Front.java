package org.dovela.launcher;

import java.util.List;
import java.util.regex.Pattern;

/** What is started. */
enum Front {
    COMMAND,
    /** It runs on the shipped bundles, so that it can revert an update that does not start. */
    FEATURES,
    WORKBENCH;

    /** All that a command on a model needs, if nothing came from a site. Equinox starts twice as fast on these alone. */
    private static final Pattern SLIM = Pattern.compile(
            "org\\.dovela\\.(?!ui|install).*|com\\.fasterxml\\..*|org\\.apache\\.felix\\.scr|org\\.osgi\\..*|org\\.eclipse\\."
                    + "(osgi|emf\\.(common|ecore(\\.change)?)|equinox\\.(app|common|registry|simpleconfigurator))");

    /** The bundles of a setup that it starts. */
    List<Setup.Plugin> plugins(Setup setup) {
        if (this == COMMAND && setup.plugins().stream().allMatch(Setup.Plugin::isShipped)) {
            return setup.plugins().stream()
                    .filter(each -> SLIM.matcher(each.id()).matches())
                    // Nothing else among these would start the bundle that runs applications.
                    .map(each -> each.id().equals("org.eclipse.equinox.app")
                            ? new Setup.Plugin(each.id(), each.version(), each.level(), true, each.file())
                            : each)
                    .toList();
        }
        return setup.plugins();
    }
}
