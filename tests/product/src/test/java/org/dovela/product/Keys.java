package org.dovela.product;

import java.nio.file.Path;

/** A new key pair, for signing or for a server on this machine. */
record Keys(Path store) {
    static final String PASSWORD = "only-for-tests";

    static Keys make(Path store) throws Exception {
        Unpacked.succeed(
                store.getParent(),
                Unpacked.jdk("keytool"),
                "-genkeypair",
                "-keystore",
                store.toString(),
                "-storepass",
                PASSWORD,
                "-alias",
                "key",
                "-keyalg",
                "EC",
                "-dname",
                "CN=Test publisher",
                "-ext",
                "san=ip:127.0.0.1");
        return new Keys(store);
    }
}
