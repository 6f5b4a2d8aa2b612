import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import jdk.security.jarsigner.JarSigner;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Signs every jar of a p2 site that Tycho built, and writes the signer's certificate in it as signer.pem.
 *
 * <pre>DOVELA_KEYSTORE_PASSWORD=… java SignSite.java SITE KEYSTORE ALIAS</pre>
 */
final class SignSite {
    void main(String[] arguments) {
        String password = System.getenv("DOVELA_KEYSTORE_PASSWORD");
        if (arguments.length != 3 || password == null) {
            fail("it takes SITE KEYSTORE ALIAS, and the password in DOVELA_KEYSTORE_PASSWORD");
        }
        try {
            KeyStore store = KeyStore.getInstance(Path.of(arguments[1]).toFile(), password.toCharArray());
            if (store.getEntry(arguments[2], new KeyStore.PasswordProtection(password.toCharArray()))
                    instanceof KeyStore.PrivateKeyEntry key) {
                sign(Path.of(arguments[0]), key);
            } else {
                fail(arguments[1] + " has no key named " + arguments[2]);
            }
        } catch (IOException
                | GeneralSecurityException
                | ParserConfigurationException
                | SAXException
                | TransformerException
                | IllegalArgumentException e) {
            fail(e.toString());
        }
    }

    private static void fail(String reason) {
        System.err.println("SignSite: " + reason);
        System.exit(2);
    }

    private static void sign(Path site, KeyStore.PrivateKeyEntry key)
            throws IOException, GeneralSecurityException, ParserConfigurationException, SAXException,
                    TransformerException {
        JarSigner signer = new JarSigner.Builder(key).build();
        try (FileSystem archive = FileSystems.newFileSystem(site.resolve("artifacts.jar"))) {
            Path index = archive.getPath("artifacts.xml");
            Document listing;
            try (var stream = Files.newInputStream(index)) {
                listing = DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(stream);
            }
            NodeList artifacts = listing.getElementsByTagName("artifact");
            for (int k = 0; k < artifacts.getLength(); k++) {
                var artifact = (Element) artifacts.item(k);
                Path jar = site.resolve(
                                artifact.getAttribute("classifier").equals("osgi.bundle") ? "plugins" : "features")
                        .resolve(artifact.getAttribute("id") + "_" + artifact.getAttribute("version") + ".jar");
                sign(jar, signer);
                describe(artifact, Files.readAllBytes(jar));
            }
            try (OutputStream stream = Files.newOutputStream(index)) {
                TransformerFactory.newDefaultInstance()
                        .newTransformer()
                        .transform(new DOMSource(listing), new StreamResult(stream));
            }
        }
        // The compressed twin of the index would still hold the old checksums.
        Files.deleteIfExists(site.resolve("artifacts.xml.xz"));
        Files.deleteIfExists(site.resolve("p2.index"));
        Files.writeString(
                site.resolve("signer.pem"),
                "-----BEGIN CERTIFICATE-----\n"
                        + Base64.getMimeEncoder()
                                .encodeToString(key.getCertificate().getEncoded()) + "\n-----END CERTIFICATE-----\n");
    }

    /** An earlier signature is dropped, since adding digests to the manifest would break it. */
    private static void sign(Path jar, JarSigner signer) throws IOException {
        try (FileSystem archive = FileSystems.newFileSystem(jar)) {
            if (Files.isDirectory(archive.getPath("META-INF"))) {
                try (var signatures = Files.newDirectoryStream(archive.getPath("META-INF"), "*.{SF,RSA,DSA,EC}")) {
                    for (Path signature : signatures) {
                        Files.delete(signature);
                    }
                }
            }
        }
        Path signed = Path.of(jar + ".signed");
        try (var zip = new ZipFile(jar.toFile());
                OutputStream stream = Files.newOutputStream(signed)) {
            signer.sign(zip, stream);
        }
        Files.move(signed, jar, java.nio.file.StandardCopyOption.REPLACE_EXISTING);
    }

    private static void describe(Element artifact, byte[] jar) throws GeneralSecurityException {
        NodeList properties = artifact.getElementsByTagName("property");
        for (int k = 0; k < properties.getLength(); k++) {
            var property = (Element) properties.item(k);
            String name = property.getAttribute("name");
            if (name.matches("(artifact|download)\\.size")) {
                property.setAttribute("value", Integer.toString(jar.length));
            } else if (name.matches("(artifact|download)\\.(md5|checksum\\..*)")) {
                String algorithm = name.substring(name.lastIndexOf('.') + 1);
                property.setAttribute(
                        "value",
                        HexFormat.of()
                                .formatHex(MessageDigest.getInstance(algorithm).digest(jar)));
            }
        }
    }
}
