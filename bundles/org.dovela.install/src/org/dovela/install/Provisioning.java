package org.dovela.install;

import static org.dovela.install.Texts.text;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.model.text.Text;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.IProvisioningPlan;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.planner.IPlanner;
import org.eclipse.equinox.p2.planner.IProfileChangeRequest;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.IArtifactDescriptor;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** p2, with a scratch folder for all that it would remember. */
final class Provisioning implements AutoCloseable {
    private final Downloads downloads = new Downloads();
    private final Map<URI, URI> local = new HashMap<>();
    private final Path scratch;
    private final IProvisioningAgent agent;
    private final IProgressMonitor monitor;

    @SuppressWarnings("restriction")
    Provisioning(Path scratch, IProgressMonitor monitor) throws ProvisionException {
        BundleContext context = FrameworkUtil.getBundle(Provisioning.class).getBundleContext();
        agent = context.getService(context.getServiceReference(IProvisioningAgentProvider.class))
                .createAgent(scratch.toFile().toURI());
        agent.registerService(Downloads.SERVICE_NAME, downloads);
        this.scratch = scratch;
        this.monitor = monitor;
    }

    private URI repository(URI site) throws InstallException {
        if (site.getScheme().equals("file") && !local.containsKey(site)) {
            try {
                local.put(site, LocalSite.repository(site, scratch));
            } catch (IOException | URISyntaxException e) {
                throw unreadable(site, text("site.damaged", e.getMessage()));
            }
        }
        return local.getOrDefault(site, site);
    }

    /** All that a site describes. */
    Set<IInstallableUnit> units(URI site) throws InstallException {
        try {
            Set<IInstallableUnit> units = agent.getService(IMetadataRepositoryManager.class)
                    .loadRepository(repository(site), monitor)
                    .query(QueryUtil.ALL_UNITS, monitor)
                    .toUnmodifiableSet();
            // p2 passes over a part of a composite site that it cannot read.
            if (downloads.failure().isEmpty()) {
                return units;
            }
            throw unreadable(site, downloads.failure().get());
        } catch (ProvisionException e) {
            throw unreadable(site, e);
        }
    }

    private InstallException unreadable(URI site, ProvisionException e) {
        return unreadable(
                site,
                downloads
                        .failure()
                        .orElse(
                                e.getStatus().getCode() == ProvisionException.REPOSITORY_NOT_FOUND
                                        ? text("site.empty")
                                        : text("site.damaged", e.getMessage())));
    }

    private static InstallException unreadable(URI site, Text reason) {
        return new InstallException(text("site.unreadable", Address.show(site), reason));
    }

    /** Writes the description of some units, as a site without files. */
    void describe(Collection<IInstallableUnit> units, Path folder) throws ProvisionException {
        agent.getService(IMetadataRepositoryManager.class)
                .createRepository(
                        folder.toFile().toURI(),
                        "Installed",
                        IMetadataRepositoryManager.TYPE_SIMPLE_REPOSITORY,
                        Map.of())
                .addInstallableUnits(units);
    }

    /** Some features and all that they need on this system, out of the available units. */
    Set<IInstallableUnit> resolve(Collection<IInstallableUnit> features, Collection<IInstallableUnit> available)
            throws ProvisionException, InstallException {
        BundleContext framework = FrameworkUtil.getBundle(Provisioning.class).getBundleContext();
        String system = Stream.of("osgi.os", "osgi.ws", "osgi.arch")
                .map(key -> key + "=" + framework.getProperty(key))
                .collect(Collectors.joining(","));
        IProfile empty = agent.getService(IProfileRegistry.class)
                .addProfile(
                        "dovela", Map.of(IProfile.PROP_ENVIRONMENTS, system, IProfile.PROP_INSTALL_FEATURES, "true"));
        IPlanner planner = agent.getService(IPlanner.class);
        IProfileChangeRequest request = planner.createChangeRequest(empty);
        request.addAll(features);
        var context = new ProvisioningContext(agent);
        context.setMetadataRepositories();
        context.setArtifactRepositories();
        context.setExtraInstallableUnits(List.copyOf(available));
        IProvisioningPlan plan = planner.getProvisioningPlan(request, context, monitor);
        if (plan.getStatus().matches(IStatus.CANCEL)) {
            throw new OperationCanceledException();
        }
        if (plan.getStatus().matches(IStatus.ERROR)) {
            throw new InstallException(text(
                    "change.unresolved",
                    String.join("\n  ", causes(plan.getStatus()).limit(8).toList())));
        }
        return plan.getAdditions().query(QueryUtil.ALL_UNITS, monitor).toUnmodifiableSet();
    }

    private static Stream<String> causes(IStatus status) {
        return status.getChildren().length == 0
                ? Stream.of(status.getMessage()).filter(_ -> !status.isOK())
                : Stream.of(status.getChildren()).flatMap(Provisioning::causes);
    }

    /** Downloads a file of a site. p2 compares it with the checksums that the site lists. */
    void fetch(URI site, IArtifactKey key, Path file) throws InstallException, IOException {
        IArtifactRepository repository;
        try {
            repository = agent.getService(IArtifactRepositoryManager.class).loadRepository(repository(site), monitor);
        } catch (ProvisionException e) {
            throw unreadable(site, e);
        }
        String name = key.getId() + " " + key.getVersion();
        IArtifactDescriptor descriptor = Stream.of(repository.getArtifactDescriptors(key))
                .filter(each -> each.getProcessingSteps().length == 0)
                .findFirst()
                .orElseThrow(() -> unreadable(site, text("site.lacks", name)));
        IStatus status;
        try (OutputStream stream = Files.newOutputStream(file)) {
            status = repository.getArtifact(descriptor, stream, monitor);
        }
        if (status.matches(IStatus.CANCEL)) {
            throw new OperationCanceledException();
        }
        if (status.matches(IStatus.ERROR)) {
            throw unreadable(
                    site,
                    downloads.failure().orElse(text(Files.size(file) == 0 ? "site.lacks" : "site.corrupt", name)));
        }
    }

    @Override
    public void close() {
        agent.stop();
    }
}
