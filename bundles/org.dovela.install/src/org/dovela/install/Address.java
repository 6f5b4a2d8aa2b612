package org.dovela.install;

import static org.dovela.install.Texts.text;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Where a site is: a folder, a zip file or HTTPS. */
final class Address {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    private Address() {}

    /** From what the user typed: a URL, or a path from the working folder. */
    static URI of(String site) throws InstallException {
        try {
            if (site.matches("(?i)(jar:)?file:.*")) {
                String plain = site.replaceFirst("(?i)^jar:", "").replaceFirst("!/?$", "");
                URI uri = new URI(plain.replace(" ", "%20"));
                return local(uri.isOpaque() ? Path.of(uri.getSchemeSpecificPart()) : Path.of(uri));
            }
            if (!site.matches("[A-Za-z][A-Za-z0-9+.-]+://.*")) {
                return local(Path.of(site));
            }
            var uri = new URI(site);
            if (!isSafe(uri)) {
                throw new InstallException(text("site.insecure", site));
            }
            return uri;
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new InstallException(text("site.address", site));
        }
    }

    private static URI local(Path path) throws InstallException {
        if (!Files.exists(path)) {
            throw new InstallException(text("site.absent", path));
        }
        return path.toAbsolutePath().normalize().toFile().toURI();
    }

    /** Plain HTTP could be altered on the way, unless it never leaves this machine. */
    static boolean isSafe(URI uri) {
        return uri.getHost() != null
                && ("https".equalsIgnoreCase(uri.getScheme())
                        || "http".equalsIgnoreCase(uri.getScheme())
                                && LOOPBACK.matcher(uri.getHost()).matches());
    }

    /** As a user would write it. */
    static String show(URI site) {
        return "file".equals(site.getScheme()) ? new java.io.File(site).toString() : site.toString();
    }
}
