package org.dovela.install;

import static org.dovela.install.Texts.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovela.launcher.Installation;
import org.dovela.model.text.Text;

/** Those whose jars are installed without asking: the certificates in the product's and the user's {@code trusted}. */
final class Signers {
    private static final Pattern SIGNATURE = Pattern.compile("(?i)META-INF/[^/]+\\.(SF|RSA|DSA|EC)");

    private final Set<Certificate> trusted = new HashSet<>();

    Signers(Installation installation) throws IOException, InstallException {
        for (Path folder : List.of(
                installation.product().resolve("trusted"), installation.home().resolve("trusted"))) {
            try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
                for (Path file : files.filter(each -> each.toString().matches(".*\\.(pem|crt|cer)"))
                        .toList()) {
                    try (InputStream stream = Files.newInputStream(file)) {
                        trusted.addAll(CertificateFactory.getInstance("X.509").generateCertificates(stream));
                    } catch (GeneralSecurityException e) {
                        throw new InstallException(text("trust.badCertificate", file));
                    }
                }
            }
        }
    }

    /**
     * Why a jar needs the user's consent, if it does. All of it is read, so that a signature covers every entry.
     *
     * @throws SecurityException if it was altered after it was signed
     */
    Optional<Text> doubt(Path file, String name) throws IOException {
        Optional<Set<Certificate>> common = Optional.empty();
        try (var jar = new JarFile(file.toFile(), true)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                try (InputStream stream = jar.getInputStream(entry)) {
                    stream.transferTo(OutputStream.nullOutputStream());
                }
                if (!entry.isDirectory() && !SIGNATURE.matcher(entry.getName()).matches()) {
                    Set<Certificate> own = Stream.ofNullable(entry.getCodeSigners())
                            .flatMap(Stream::of)
                            .map(signer ->
                                    signer.getSignerCertPath().getCertificates().getFirst())
                            .collect(Collectors.toSet());
                    common.ifPresent(own::retainAll);
                    common = Optional.of(own);
                }
            }
        }
        Set<Certificate> signers = common.orElse(Set.of());
        if (signers.stream().anyMatch(trusted::contains)) {
            return Optional.empty();
        }
        return Optional.of(
                signers.stream().findFirst().orElse(null) instanceof X509Certificate signer
                        ? text(
                                "trust.unknown",
                                name,
                                signer.getSubjectX500Principal().getName(),
                                fingerprint(signer))
                        : text("trust.unsigned", name));
    }

    private static String fingerprint(Certificate certificate) throws IOException {
        try {
            return HexFormat.ofDelimiter(":")
                    .withUpperCase()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded()));
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }
}
