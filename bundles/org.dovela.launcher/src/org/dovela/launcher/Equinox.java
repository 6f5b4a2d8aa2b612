package org.dovela.launcher;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;

/** Runs one application in the OSGi framework. */
record Equinox(Installation installation, Front front, Setup setup) {
    private static final String FRAMEWORK = "org.eclipse.osgi";

    /** Returns its exit status, or nothing if it did not start or did not end well. */
    OptionalInt run(List<String> arguments) throws IOException, ReflectiveOperationException {
        Path product = installation.product();
        String list = bundleList(product);
        try (Slot slot = Slot.take(
                installation.data().resolve("cache"), front.name().toLowerCase(Locale.ROOT), setup.build() + list)) {
            Path configurator = file(product, plugin("org.eclipse.equinox.simpleconfigurator"));
            if (misreads(product)) {
                // Equinox is given the product by a link. It would resolve that of its first bundle, which is copied.
                Path link = slot.folder().resolve("product");
                Files.deleteIfExists(link);
                list = bundleList(Files.createSymbolicLink(link, product));
                configurator = Files.copy(
                        configurator,
                        slot.folder().resolve(configurator.getFileName()),
                        StandardCopyOption.REPLACE_EXISTING);
            }
            Path listFile = Files.writeString(slot.folder().resolve("bundles.info"), list);
            System.setProperty("osgi.install.area", "file:" + slot.folder());
            System.setProperty("osgi.configuration.area", "file:" + slot.folder());
            System.setProperty(
                    "osgi.instance.area", front == Front.WORKBENCH ? "file:" + installation.home() : "@none");
            System.setProperty("osgi.syspath", configurator.getParent().toString());
            System.setProperty("osgi.bundles", "reference:file:" + configurator.getFileName() + "@1:start");
            System.setProperty("osgi.framework.useSystemProperties", "true");
            System.setProperty("org.eclipse.equinox.simpleconfigurator.configUrl", "file:" + listFile.getFileName());
            System.setProperty(
                    "eclipse.application",
                    front == Front.WORKBENCH ? "org.dovela.ui.workbench" : "org.dovela.cli.main");
            if (start(arguments) instanceof Integer status) {
                slot.keep();
                return OptionalInt.of(status);
            }
            return OptionalInt.empty();
        }
    }

    /** Equinox takes a path for a URL, and so misreads these characters. */
    static boolean misreads(Path folder) {
        return folder.toString().chars().anyMatch(letter -> "%#?".indexOf(letter) >= 0);
    }

    private @Nullable Object start(List<String> arguments) throws IOException, ReflectiveOperationException {
        Setup.Plugin framework = plugin(FRAMEWORK);
        // The shipped framework is on the class path, where Java's start-up cache can hold it.
        ClassLoader loader = framework.isShipped()
                ? Equinox.class.getClassLoader()
                : new URLClassLoader(
                        new URL[] {
                            file(installation.product(), framework).toUri().toURL()
                        },
                        ClassLoader.getPlatformClassLoader());
        return loader.loadClass("org.eclipse.core.runtime.adaptor.EclipseStarter")
                .getMethod("run", String[].class, Runnable.class)
                .invoke(null, arguments.toArray(String[]::new), null);
    }

    private Setup.Plugin plugin(String id) {
        return setup.plugins().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Java's start-up cache leaves signed classes out, so the product has copies of some jars without signatures. */
    private Path file(Path product, Setup.Plugin plugin) {
        if (!plugin.isShipped()) {
            return installation.file(plugin);
        }
        Path unsigned = product.resolve("lib").resolve(plugin.file());
        return Files.exists(unsigned) ? unsigned : product.resolve(plugin.file());
    }

    private String bundleList(Path product) {
        var list = new StringBuilder("#encoding=UTF-8\n#version=1\n");
        for (Setup.Plugin plugin : front.plugins(setup)) {
            list.append(String.join(
                            ",",
                            plugin.id(),
                            plugin.version(),
                            file(product, plugin).toFile().toURI().toString().replace(",", "%2C"),
                            Integer.toString(plugin.level()),
                            Boolean.toString(plugin.started())))
                    .append('\n');
        }
        return list.toString();
    }
}
