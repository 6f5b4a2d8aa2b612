package org.dovela.install;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A site on the disk, in the form that p2 reads. */
final class LocalSite {
    private static final Pattern INDEX = Pattern.compile("(.*/)?(content|compositeContent)\\.(jar|xml|xml\\.xz)");

    private LocalSite() {}

    /** p2 misreads some characters in a path, so such a site is given to it by a link in the scratch folder. */
    static URI repository(URI site, Path scratch) throws IOException, URISyntaxException {
        Path path = new File(site).toPath();
        boolean zip = Files.isRegularFile(path)
                && path.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
        if (path.toString().matches(".*[%#?!$].*")) {
            Path place = Files.createTempDirectory(Files.createDirectories(scratch), "site");
            path = Files.createSymbolicLink(place.resolve("link"), path);
        }
        URI plain = path.toFile().toURI();
        return zip ? new URI("jar:" + plain + "!" + new URI(null, null, "/" + root(path), null)) : plain;
    }

    /** A zip that was made of a site's folder has that folder within it. */
    private static String root(Path zip) throws IOException {
        try (var file = new ZipFile(zip.toFile())) {
            return file.stream()
                    .map(ZipEntry::getName)
                    .filter(INDEX.asMatchPredicate())
                    .map(name -> name.substring(0, name.lastIndexOf('/') + 1))
                    .min(Comparator.comparingInt(String::length))
                    .orElse("");
        }
    }
}
