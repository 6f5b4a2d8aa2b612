package org.dovela.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;

/** What the start scripts run. They name the product's folder, and whether the workbench is wanted. */
public final class Main {
    /** The status with which Eclipse asks to be started again. */
    private static final int RESTART = 23;

    private static final int FAULT = 70;

    private Main() {}

    public static void main(String[] arguments) throws IOException {
        Path product = Path.of(System.getProperty(Installation.PRODUCT)).toRealPath();
        Front front = Boolean.getBoolean("dovela.workbench") ? Front.WORKBENCH : front(arguments);
        // As properties, the arguments cannot be taken for Equinox's own.
        for (int k = 0; k < arguments.length; k++) {
            System.setProperty("dovela.argument." + k, arguments[k]);
        }
        System.setProperty("dovela.root", product.toString());
        var installation = new Installation(product, home());
        boolean misread = Equinox.misreads(installation.home());
        boolean temporary = misread || !canWrite(installation.data());
        if (temporary) {
            say(
                    "dovela: " + installation.home() + (misread ? " has a %, # or ? in its path" : " cannot be written")
                            + ", so only the shipped features are used, and no setting is kept; DOVELA_HOME names another folder",
                    "dovela: " + (misread ? "hay un %, # o ? en la ruta " : "no se puede escribir en ")
                            + installation.home()
                            + ", así que solo se usan los componentes de origen y no se guardan preferencias; DOVELA_HOME indica otra carpeta");
            installation = new Installation(product, Files.createTempDirectory("dovela"));
            System.clearProperty(Installation.PRODUCT);
        } else {
            System.setProperty(Installation.PRODUCT, product.toString());
            System.setProperty(Installation.HOME, installation.home().toString());
        }
        int status = run(installation, front);
        if (temporary) {
            Folders.delete(installation.home());
        }
        if (status == RESTART) {
            new ProcessBuilder(System.getProperty("dovela.script")).inheritIO().start();
        }
        System.exit(status == RESTART ? 0 : status);
    }

    private static Front front(String[] arguments) {
        int first = 0;
        while (first < arguments.length && arguments[first].startsWith("-")) {
            first += List.of("--lang", "--site").contains(arguments[first]) ? 2 : 1;
        }
        return first < arguments.length && arguments[first].equals("features") ? Front.FEATURES : Front.COMMAND;
    }

    private static int run(Installation installation, Front front) {
        try {
            Setup current = installation.current(
                    file -> say(
                            "dovela: warning: " + file
                                    + " or a bundle that it names is damaged, so an earlier set of features is used",
                            "dovela: advertencia: " + file
                                    + " o un paquete que nombra está dañado, así que se usa un conjunto anterior de componentes"));
            OptionalInt status = new Equinox(
                            installation, front, front == Front.FEATURES ? installation.shipped() : current)
                    .run(front == Front.WORKBENCH ? workbench(installation.home()) : List.of());
            if (status.isPresent()) {
                return status.getAsInt();
            }
            System.err.println(System.getProperty("eclipse.exitdata", ""));
        } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
            System.err.println(e);
        }
        say(
                "dovela: it could not run. If that began with an update, \"dovela features revert\" undoes it.",
                "dovela: no pudo ejecutarse. Si empezó con una actualización, \"dovela features revert\" la deshace.");
        return FAULT;
    }

    /** Equinox's arguments for the workbench, with the language and the theme of its preferences. */
    private static List<String> workbench(Path home) throws IOException {
        var preferences = new Properties();
        Path file = home.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings/org.dovela.ui.prefs");
        if (Files.isReadable(file)) {
            try (InputStream stream = Files.newInputStream(file)) {
                preferences.load(stream);
            }
        }
        String chosen = preferences.getProperty("language", "");
        String language = (chosen.isEmpty() ? isSpanish() : chosen.equals("es")) ? "es" : "en";
        List<String> arguments =
                new ArrayList<>(List.of("-product", "org.dovela.ui.product", "-nl", language, "-clearPersistedState"));
        String theme = preferences.getProperty("theme", "");
        if (!theme.isEmpty()) {
            arguments.addAll(List.of(
                    "-cssTheme", "org.eclipse.e4.ui.css.theme.e4_" + (theme.equals("dark") ? "dark" : "default")));
        }
        return arguments;
    }

    private static Path home() {
        Path user = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
        Path usual = System.getProperty("os.name").startsWith("Mac")
                ? user.resolve("Library/Application Support")
                : user.resolve(".local/state");
        return variable("DOVELA_HOME")
                .orElse(variable("XDG_STATE_HOME")
                        .or(() -> variable("LOCALAPPDATA"))
                        .orElse(usual)
                        .resolve("dovela"))
                .toAbsolutePath();
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }

    private static boolean canWrite(Path folder) {
        try {
            return Files.isWritable(Files.createDirectories(folder));
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isSpanish() {
        return Locale.getDefault().getLanguage().equals("es");
    }

    private static void say(String english, String spanish) {
        System.err.println(isSpanish() ? spanish : english);
    }
}
