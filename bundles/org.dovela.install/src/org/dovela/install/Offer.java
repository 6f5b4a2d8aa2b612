package org.dovela.install;

import org.dovela.model.text.Text;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;

/**
 * A feature that is installed, or that could be.
 *
 * @param category that of its site, or empty
 * @param site empty for one that is shipped
 */
public record Offer(String id, String version, Text name, String category, String site) {
    static Offer of(IInstallableUnit unit, String category, String site) {
        return new Offer(Units.featureId(unit), unit.getVersion().toString(), Units.name(unit), category, site);
    }
}
