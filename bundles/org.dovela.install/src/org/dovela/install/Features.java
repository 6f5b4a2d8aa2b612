package org.dovela.install;

import static org.dovela.install.Texts.text;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dovela.launcher.Folders;
import org.dovela.launcher.Installation;
import org.dovela.launcher.Setup;
import org.dovela.model.text.Text;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.query.QueryUtil;

/** The features of the running product. The workbench and the command line are fronts on it. */
public final class Features {
    private interface Work<T> {
        T on(Change change) throws InstallException, IOException, ProvisionException;
    }

    private static final String CORE = "org.dovela.feature";

    private final Installation installation;
    private final IProgressMonitor monitor;

    /** @param monitor through which the work is cancelled, with an {@link OperationCanceledException} */
    public Features(IProgressMonitor monitor) throws InstallException {
        installation = Installation.running().orElseThrow(() -> new InstallException(text("change.noHome")));
        this.monitor = monitor;
    }

    /** Those that the next start will have. */
    public List<Offer> installed() throws InstallException {
        return look(change -> change.features().entrySet().stream()
                .map(each -> Offer.of(
                        each.getKey(), "", each.getValue().isEmpty() ? "" : Address.show(URI.create(each.getValue()))))
                .sorted(Comparator.comparing(Offer::id))
                .toList());
    }

    /** The newest version of each feature on a site; with no site, of those that the product was shipped with. */
    public List<Offer> offered(String site) throws InstallException {
        return look(change -> {
            Set<IInstallableUnit> units = change.offers(site);
            return ids(units).stream()
                    .map(id -> Units.versions(units, id).getFirst())
                    .map(unit -> Offer.of(unit, category(unit, units), site))
                    .sorted(Comparator.comparing(Offer::category))
                    .toList();
        });
    }

    private static List<String> ids(Collection<IInstallableUnit> units) {
        return units.stream()
                .filter(Units::isFeature)
                .map(Units::featureId)
                .distinct()
                .sorted()
                .toList();
    }

    private static String category(IInstallableUnit feature, Set<IInstallableUnit> units) {
        return units.stream()
                .filter(unit -> QueryUtil.isCategory(unit)
                        && unit.getRequirements().stream().anyMatch(feature::satisfies))
                .map(unit -> Units.name(unit).in(Locale.getDefault()))
                .sorted()
                .findFirst()
                .orElse("");
    }

    /**
     * Installs a feature, and says what changed.
     *
     * @param name its id, which {@code /VERSION} may follow; or empty, where the site has only one that is not installed
     * @param site empty for a shipped feature that was uninstalled
     * @param consent is asked about what is not signed by someone trusted
     */
    public List<Text> install(String name, String site, Predicate<List<Text>> consent) throws InstallException {
        return alter(change -> {
            Set<IInstallableUnit> units = change.offers(site);
            List<String> fresh = new ArrayList<>(ids(units));
            fresh.removeAll(ids(change.features().keySet()));
            if (name.isEmpty() && fresh.size() != 1) {
                throw new InstallException(text("change.which", Text.names(ids(units))));
            }
            String[] parts = (name.isEmpty() ? fresh.getFirst() : name).split("/", 2);
            IInstallableUnit feature = Units.versions(units, Units.featureId(parts[0])).stream()
                    .filter(unit -> parts.length == 1 || (unit.getVersion() + ".").startsWith(parts[1] + "."))
                    .findFirst()
                    .orElseThrow(() -> new InstallException(text(
                            site.isEmpty() ? "change.notShipped" : "change.notOffered", name, Text.names(ids(units)))));
            // An older version takes the place of a newer only where it is asked for by its number.
            if (Units.versions(change.features().keySet(), Units.featureId(feature)).stream()
                    .noneMatch(known -> parts.length == 1 ? known.compareTo(feature) >= 0 : known.equals(feature))) {
                change.add(feature, site);
                change.carryOut(consent);
            }
            return true;
        });
    }

    /**
     * Updates features to their newest versions, and says what changed.
     *
     * @param id empty for all
     * @param site empty for the site that each came from
     */
    public List<Text> update(String id, String site, Predicate<List<Text>> consent) throws InstallException {
        return alter(change -> {
            Map<IInstallableUnit, String> before = new LinkedHashMap<>(change.features());
            Collection<IInstallableUnit> chosen = id.isEmpty() ? before.keySet() : List.of(installed(change, id));
            if (site.isEmpty()
                    && chosen.stream().allMatch(unit -> before.get(unit).isEmpty())) {
                throw new InstallException(text("change.noSite"));
            }
            for (IInstallableUnit feature : chosen) {
                String source = site.isEmpty() ? before.get(feature) : site;
                List<IInstallableUnit> versions = Units.versions(change.offers(source), Units.featureId(feature));
                if (!versions.isEmpty() && versions.getFirst().compareTo(feature) > 0) {
                    change.add(versions.getFirst(), source);
                }
            }
            if (!change.features().equals(before)) {
                change.carryOut(consent);
            }
            return true;
        });
    }

    /** Uninstalls a feature, and says what changed. Models keep its data. */
    public List<Text> uninstall(String id) throws InstallException {
        return alter(change -> {
            String feature = Units.featureId(installed(change, id));
            if (feature.equals(CORE)) {
                throw new InstallException(text("change.core"));
            }
            change.remove(feature);
            change.carryOut(_ -> false);
            return true;
        });
    }

    private static IInstallableUnit installed(Change change, String id) throws InstallException {
        Set<IInstallableUnit> all = change.features().keySet();
        return Units.versions(all, Units.featureId(id)).stream()
                .findFirst()
                .orElseThrow(() -> new InstallException(text("change.notInstalled", id, Text.names(ids(all)))));
    }

    /** The setups that can be gone back to, each with what it changed. The last is in force. */
    public List<Revision> history() throws InstallException {
        try {
            List<Setup> all = installation.history();
            return IntStream.range(0, all.size())
                    .mapToObj(k -> new Revision(
                            all.get(k).number(),
                            all.get(k).made(),
                            k == 0 ? List.of(text("history.shipped")) : differences(all.get(k - 1), all.get(k))))
                    .toList();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /**
     * Goes back to an earlier setup, with no need of a site, and says what changed.
     *
     * @param number one of the history; if none, the last change is undone, and then the one before
     */
    public List<Text> revert(OptionalInt number) throws InstallException {
        return locked(() -> {
            List<Setup> all = installation.history();
            int wanted = number.orElse(all.getLast().previous());
            Setup old = all.stream()
                    .filter(setup -> setup.number() == wanted)
                    .findFirst()
                    .orElseThrow(() ->
                            new InstallException(wanted < 0 ? text("history.none") : text("history.unknown", wanted)));
            installation.commit(old.previous(), old.units(), old.features(), old.plugins());
        });
    }

    private static List<Text> differences(Setup before, Setup after) {
        List<Text> lines = new ArrayList<>();
        for (Setup.Feature feature : after.features()) {
            Optional<Setup.Feature> old = before.feature(feature.id());
            if (old.isEmpty()) {
                lines.add(text("history.installed", feature.id(), feature.version()));
            } else if (!old.get().version().equals(feature.version())) {
                lines.add(text("history.changed", feature.id(), old.get().version(), feature.version()));
            }
        }
        before.features().stream()
                .filter(feature -> after.feature(feature.id()).isEmpty())
                .forEach(feature -> lines.add(text("history.uninstalled", feature.id(), feature.version())));
        return lines.isEmpty() ? List.of(text("history.same")) : lines;
    }

    private <T> T look(Work<T> work) throws InstallException {
        try {
            return in(Files.createTempDirectory("dovela"), work);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Its scratch folder is beside the pool, so that files reach it by a rename. */
    private List<Text> alter(Work<?> work) throws InstallException {
        return locked(() -> {
            Path scratch = installation.data().resolve("scratch");
            Folders.delete(scratch);
            in(Files.createDirectories(scratch), work);
        });
    }

    private <T> T in(Path scratch, Work<T> work) throws InstallException, IOException {
        try (var p2 = new Provisioning(scratch.resolve("p2"), monitor)) {
            return work.on(new Change(installation, p2, scratch));
        } catch (ProvisionException e) {
            throw failure(e);
        } finally {
            Folders.delete(scratch);
        }
    }

    private interface Step {
        void take() throws InstallException, IOException;
    }

    /** One change at a time, among all of the user's runs. It returns nothing if no new setup was made. */
    private List<Text> locked(Step step) throws InstallException {
        try (FileChannel lock = FileChannel.open(
                installation.data().resolve("change.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                throw new InstallException(text("change.busy"));
            }
            Setup before = installation.current(_ -> {});
            step.take();
            Setup after = installation.current(_ -> {});
            return after.number() == before.number() ? List.of() : differences(before, after);
        } catch (OverlappingFileLockException e) {
            throw new InstallException(text("change.busy"));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private InstallException failure(Exception e) {
        return new InstallException(text("change.failed", installation.data(), e.getMessage()));
    }
}
