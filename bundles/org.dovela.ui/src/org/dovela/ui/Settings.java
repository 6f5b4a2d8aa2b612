package org.dovela.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;

/** What the workbench remembers between runs. The start script reads the language and the theme. */
final class Settings {
    static final String LANGUAGE = "language";
    static final String THEME = "theme";

    private static final String RECENT = "recent";
    private static final int MOST_RECENT = 8;
    private static final IEclipsePreferences NODE = InstanceScope.INSTANCE.getNode("org.dovela.ui");

    private Settings() {}

    static String get(String key) {
        return NODE.get(key, "");
    }

    static void put(String key, String value) {
        NODE.put(key, value);
        try {
            NODE.flush();
        } catch (org.osgi.service.prefs.BackingStoreException e) {
            ILog.of(Settings.class).warn("The preferences were not saved", e);
        }
    }

    static List<Path> recent() {
        return get(RECENT).lines().map(Path::of).filter(Files::isRegularFile).toList();
    }

    static void remember(Path file) {
        put(
                RECENT,
                Stream.concat(Stream.of(file), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }
}
