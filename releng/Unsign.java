import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** Removes the signatures from copies of jars, because Java's start-up cache leaves signed classes out. */
final class Unsign {
    void main(String[] jars) throws IOException {
        for (String jar : jars) {
            try (FileSystem archive = FileSystems.newFileSystem(Path.of(jar));
                    var signatures = Files.newDirectoryStream(archive.getPath("META-INF"), "*.{SF,RSA,DSA,EC}")) {
                for (Path signature : signatures) {
                    Files.delete(signature);
                }
                // The digest of every class follows the main section, and would be parsed at each start.
                Path manifest = archive.getPath("META-INF/MANIFEST.MF");
                Files.writeString(manifest, Files.readString(manifest).split("\r?\n\r?\n", 2)[0] + "\r\n");
            }
        }
    }
}
