package org.dovela.product;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.concurrent.CompletableFuture;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** Serves a folder on this machine, well or badly. */
final class LoopbackSite implements AutoCloseable {
    /** What it does with a bundle. */
    enum Mood {
        SOUND,
        CORRUPT,
        STALLED
    }

    final CompletableFuture<Void> stalled = new CompletableFuture<>();
    private final HttpServer server;
    private volatile Path folder;
    private volatile Mood mood = Mood.SOUND;

    private LoopbackSite(HttpServer server, Path folder) throws IOException {
        this.server = server;
        this.folder = folder;
        server.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    static LoopbackSite plain(Path folder) throws IOException {
        return new LoopbackSite(HttpServer.create(), folder);
    }

    static LoopbackSite secure(Path folder, Keys keys) throws Exception {
        KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
        managers.init(
                KeyStore.getInstance(keys.store().toFile(), Keys.PASSWORD.toCharArray()), Keys.PASSWORD.toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);
        HttpsServer server = HttpsServer.create();
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        return new LoopbackSite(server, folder);
    }

    String url() {
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort() + "/";
    }

    void serve(Path site, Mood how) {
        folder = site;
        mood = how;
    }

    private void answer(HttpExchange exchange) throws IOException {
        String name = exchange.getRequestURI().getPath().substring(1);
        if (!Files.isRegularFile(folder.resolve(name))) {
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
            return;
        }
        byte[] bytes = Files.readAllBytes(folder.resolve(name));
        Mood now = name.startsWith("plugins/") ? mood : Mood.SOUND;
        if (now == Mood.CORRUPT) {
            bytes[bytes.length / 2] ^= 1;
        }
        exchange.sendResponseHeaders(200, bytes.length);
        exchange.getResponseBody().write(bytes, 0, now == Mood.STALLED ? bytes.length / 2 : bytes.length);
        exchange.getResponseBody().flush();
        if (now == Mood.STALLED) {
            stalled.complete(null);
        } else {
            exchange.close();
        }
    }

    void stop() {
        server.stop(0);
    }

    @Override
    public void close() {
        stop();
    }
}
