package org.dovela.install;

import static org.dovela.install.Texts.text;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import org.dovela.launcher.Installation;
import org.dovela.launcher.Setup;
import org.dovela.model.text.Text;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.Version;

/** One change of the features, from the units that p2 chose to the new setup. Nothing is in force until its end. */
final class Change {
    /** A bundle that was downloaded and is not yet in the pool. */
    private record Download(Path file, Setup.Plugin plugin) {}

    private static final int START_LEVEL = 4;

    private final Installation installation;
    private final Provisioning p2;
    private final Path scratch;
    private final Setup shipped;
    private final Setup current;
    private final Set<IInstallableUnit> own;
    private final Set<IInstallableUnit> held = new HashSet<>();
    private final Map<IInstallableUnit, URI> offered = new HashMap<>();
    private final Map<IInstallableUnit, String> wanted = new LinkedHashMap<>();

    Change(Installation installation, Provisioning p2, Path scratch) throws IOException, InstallException {
        this.installation = installation;
        this.p2 = p2;
        this.scratch = scratch;
        shipped = installation.shipped();
        current = installation.current(_ -> {});
        // The product's description is that of its site, which has more than is shipped for one system.
        own = p2.units(installation.product().resolve("lib").toFile().toURI()).stream()
                .filter(unit -> !Units.isBundle(unit) || plugin(shipped, unit).isPresent())
                .filter(unit -> !Units.isFeature(unit)
                        || shipped.feature(Units.featureId(unit)).isPresent())
                .collect(Collectors.toSet());
        held.addAll(own);
        if (!current.units().isEmpty()) {
            p2.units(installation.data().resolve(current.units()).toFile().toURI()).stream()
                    .filter(unit ->
                            !Units.isBundle(unit) || plugin(current, unit).isPresent())
                    .forEach(held::add);
        }
        for (Setup.Feature feature : current.features()) {
            wanted.put(
                    Units.versions(held, feature.id()).stream()
                            .filter(unit -> unit.getVersion().toString().equals(feature.version()))
                            .findFirst()
                            .orElseThrow(() -> new InstallException(text("change.undescribed", feature.id()))),
                    feature.site());
        }
    }

    /** The features that the new setup is to have, each with its site. At first, those that are installed. */
    Map<IInstallableUnit, String> features() {
        return Collections.unmodifiableMap(wanted);
    }

    /** What a site offers; with none, what the product was shipped with. */
    Set<IInstallableUnit> offers(String site) throws InstallException {
        if (site.isEmpty()) {
            return own;
        }
        URI address = Address.of(site);
        Set<IInstallableUnit> units = p2.units(address);
        units.forEach(unit -> offered.putIfAbsent(unit, address));
        return units;
    }

    /** Adds a feature, in place of any other version of it. */
    void add(IInstallableUnit feature, String site) throws InstallException {
        remove(Units.featureId(feature));
        wanted.put(feature, own.contains(feature) ? "" : Address.of(site).toString());
    }

    void remove(String id) {
        wanted.keySet().removeIf(unit -> Units.featureId(unit).equals(id));
    }

    /** @param consent is asked once, with what is not signed by someone trusted, before anything is kept */
    void carryOut(Predicate<List<Text>> consent) throws InstallException, IOException, ProvisionException {
        Set<IInstallableUnit> available = new HashSet<>(held);
        available.addAll(offered.keySet());
        List<IInstallableUnit> units =
                p2.resolve(wanted.keySet(), available).stream().sorted().toList();
        keepRequired(units);
        var signers = new Signers(installation);
        List<Text> doubts = new ArrayList<>();
        List<Download> downloads = new ArrayList<>();
        List<Setup.Plugin> plugins = new ArrayList<>();
        for (IInstallableUnit unit : units) {
            if (held.contains(unit)) {
                plugin(shipped, unit)
                        .or(() -> plugin(current, unit))
                        .filter(_ -> Units.isBundle(unit))
                        .ifPresent(plugins::add);
            } else {
                fetch(unit, signers, doubts::add).ifPresent(downloads::add);
            }
        }
        if (!doubts.isEmpty() && !consent.test(doubts)) {
            throw new InstallException(text("trust.refused"));
        }
        for (Download download : downloads) {
            Installation.publish(download.file, installation.file(download.plugin));
            plugins.add(download.plugin);
        }
        installation.commit(
                current.number(),
                describe(units),
                wanted.entrySet().stream()
                        .map(each -> new Setup.Feature(
                                Units.featureId(each.getKey()),
                                each.getKey().getVersion().toString(),
                                each.getValue()))
                        .toList(),
                plugins);
    }

    /** A feature that another needs cannot go, and a shipped one that comes back with another is listed again. */
    private void keepRequired(List<IInstallableUnit> units) throws InstallException {
        for (IInstallableUnit unit : units) {
            String id = Units.featureId(unit);
            if (Units.isFeature(unit) && Units.versions(wanted.keySet(), id).isEmpty()) {
                if (current.feature(id).isPresent()) {
                    throw new InstallException(text(
                            "change.needed",
                            id,
                            Text.names(units.stream()
                                    .filter(other ->
                                            other.getRequirements().stream().anyMatch(unit::satisfies))
                                    .map(Units::featureId)
                                    .toList())));
                }
                if (own.contains(unit)) {
                    wanted.put(unit, "");
                }
            }
        }
    }

    private static Optional<Setup.Plugin> plugin(Setup setup, IInstallableUnit unit) {
        return setup.plugins().stream()
                .filter(each -> each.id().equals(unit.getId())
                        && Version.create(each.version()).equals(unit.getVersion()))
                .findFirst();
    }

    /** A feature's own jar is fetched only for its signature. */
    private Optional<Download> fetch(IInstallableUnit unit, Signers signers, Consumer<Text> doubts)
            throws InstallException, IOException {
        Optional<Download> bundle = Optional.empty();
        for (IArtifactKey key : unit.getArtifacts()) {
            String name = key.getId() + " " + key.getVersion();
            Path file = Files.createTempFile(scratch, "artifact", ".jar");
            p2.fetch(offered.get(unit), key, file);
            try {
                signers.doubt(file, name).ifPresent(doubts);
                switch (key.getClassifier()) {
                    case "osgi.bundle" -> bundle = Optional.of(new Download(file, plugin(unit, file)));
                    case "org.eclipse.update.feature" -> {}
                    default -> throw new InstallException(text("change.notBundle", name));
                }
            } catch (IOException | SecurityException | IllegalArgumentException e) {
                throw new InstallException(
                        text("site.unreadable", Address.show(offered.get(unit)), text("site.corrupt", name)));
            }
        }
        return bundle;
    }

    /** A site's index is not signed, so what it says of a bundle has to agree with the bundle. */
    private Setup.Plugin plugin(IInstallableUnit unit, Path file) throws IOException {
        Attributes headers;
        try (var jar = new JarFile(file.toFile())) {
            headers = Optional.ofNullable(jar.getManifest())
                    .orElse(new Manifest())
                    .getMainAttributes();
        }
        String id = String.valueOf(headers.getValue("Bundle-SymbolicName"))
                .split(";")[0]
                .strip();
        if (!id.matches("\\w[\\w.-]*")
                || !id.equals(unit.getId())
                || !Version.parseVersion(headers.getValue("Bundle-Version")).equals(unit.getVersion())) {
            throw new ZipException(id);
        }
        Optional<Setup.Plugin> older =
                shipped.plugins().stream().filter(each -> each.id().equals(id)).findFirst();
        return new Setup.Plugin(
                id,
                unit.getVersion().toString(),
                older.map(Setup.Plugin::level).orElse(START_LEVEL),
                // Declarative services are read only from a bundle that is started.
                older.map(Setup.Plugin::started)
                        .orElse(headers.getValue("Service-Component") != null
                                && headers.getValue("Fragment-Host") == null),
                "pool/" + id + "_" + UUID.randomUUID() + ".jar");
    }

    private String describe(List<IInstallableUnit> units) throws ProvisionException, IOException {
        List<IInstallableUnit> foreign =
                units.stream().filter(unit -> !own.contains(unit)).toList();
        if (foreign.isEmpty()) {
            return "";
        }
        String folder = "units/" + UUID.randomUUID();
        p2.describe(foreign, scratch.resolve("units"));
        Installation.publish(
                scratch.resolve("units/content.xml"),
                installation.data().resolve(folder).resolve("content.xml"));
        return folder;
    }
}
