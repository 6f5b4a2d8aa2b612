package org.dovela.install;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.dovela.model.text.Text;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.query.QueryUtil;

/** What p2's installable units stand for. */
final class Units {
    private static final String GROUP = ".feature.group";

    private Units() {}

    static boolean isFeature(IInstallableUnit unit) {
        return unit.getId().endsWith(GROUP) && QueryUtil.isGroup(unit);
    }

    static boolean isBundle(IInstallableUnit unit) {
        return unit.getArtifacts().stream().anyMatch(key -> key.getClassifier().equals("osgi.bundle"));
    }

    static String featureId(IInstallableUnit unit) {
        return featureId(unit.getId());
    }

    /** Takes p2's id of a feature too. */
    static String featureId(String id) {
        return id.endsWith(GROUP) ? id.substring(0, id.length() - GROUP.length()) : id;
    }

    static Text name(IInstallableUnit unit) {
        return locale -> Objects.requireNonNullElse(
                unit.getProperty(IInstallableUnit.PROP_NAME, locale.getLanguage()), featureId(unit));
    }

    /** The versions of a feature among some units, the newest first. */
    static List<IInstallableUnit> versions(Collection<IInstallableUnit> units, String id) {
        return units.stream()
                .filter(unit -> isFeature(unit) && featureId(unit).equals(id))
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
