package org.dovela.install;

import static org.dovela.install.Texts.text;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLConnection;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.dovela.model.text.Text;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.equinox.internal.p2.repository.Transport;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** How p2 fetches a file: from HTTPS alone, with limits on time and size, and with a reason that users can read. */
@SuppressWarnings("restriction")
@NonNullByDefault({})
final class Downloads extends Transport {
    private static final int PATIENCE_MILLIS = 15_000;
    private static final long MOST_BYTES = 512L << 20;

    private Optional<Text> failure = Optional.empty();

    /** Why the site was given up. p2 would try it again under each name that its index may have. */
    Optional<Text> failure() {
        return failure;
    }

    @Override
    public IStatus download(URI source, OutputStream target, IProgressMonitor monitor) {
        try (InputStream stream = open(source)) {
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                total += count;
                if (monitor != null && monitor.isCanceled()) {
                    throw new OperationCanceledException();
                }
                if (total > MOST_BYTES) {
                    throw refuse(text("site.large", MOST_BYTES >> 20));
                }
                target.write(buffer, 0, count);
            }
            return Status.OK_STATUS;
        } catch (IOException e) {
            return status(e);
        }
    }

    @Override
    public InputStream stream(URI source, IProgressMonitor monitor) throws FileNotFoundException, CoreException {
        try {
            return open(source);
        } catch (FileNotFoundException e) {
            throw e;
        } catch (IOException e) {
            throw new CoreException(status(e));
        }
    }

    /** Nothing is cached between changes, so p2 needs only to know that the file is there. */
    @Override
    public long getLastModified(URI source, IProgressMonitor monitor) throws FileNotFoundException, CoreException {
        try (InputStream _ = stream(source, monitor)) {
            return System.currentTimeMillis();
        } catch (FileNotFoundException e) {
            throw e;
        } catch (IOException e) {
            throw new CoreException(status(e));
        }
    }

    private InputStream open(URI source) throws IOException {
        if (failure.isPresent()) {
            throw refuse(failure.get());
        }
        if (!source.toString().matches("(jar:)?file:/(?!/).*") && !Address.isSafe(source)) {
            throw refuse(text("site.insecure", source));
        }
        // Java follows no redirection from HTTPS to HTTP.
        URLConnection connection = source.toURL().openConnection();
        connection.setConnectTimeout(PATIENCE_MILLIS);
        connection.setReadTimeout(PATIENCE_MILLIS);
        connection.setUseCaches(false);
        if (connection instanceof HttpURLConnection http) {
            http.setInstanceFollowRedirects(source.getScheme().equalsIgnoreCase("https"));
            int code = http.getResponseCode();
            // Some hosts answer "forbidden" for a file that is not there.
            if (code == HttpURLConnection.HTTP_NOT_FOUND || code == HttpURLConnection.HTTP_FORBIDDEN) {
                throw new FileNotFoundException(source.toString());
            }
            if (code != HttpURLConnection.HTTP_OK) {
                throw refuse(text("site.answer", code));
            }
        }
        return connection.getInputStream();
    }

    private IOException refuse(Text reason) {
        failure = Optional.of(reason);
        return new IOException(reason.in(Locale.ENGLISH));
    }

    private IStatus status(IOException e) {
        if (e instanceof FileNotFoundException || e instanceof java.nio.file.NoSuchFileException) {
            return new Status(IStatus.ERROR, Downloads.class, ProvisionException.ARTIFACT_NOT_FOUND, e.getMessage(), e);
        }
        failure = failure.or(() -> Optional.of(
                switch (e) {
                    case SocketTimeoutException _ -> text("site.silent", PATIENCE_MILLIS / 1000);
                    case UnknownHostException _, ConnectException _ -> text("site.unreachable");
                    case SSLException _ -> text("site.certificate", e.getMessage());
                    default -> Text.plain(String.valueOf(e.getMessage()));
                }));
        return Status.error(e.toString(), e);
    }
}
