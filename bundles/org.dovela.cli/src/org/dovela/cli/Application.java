package org.dovela.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.dovela.design.engine.Engine;
import org.dovela.design.view.Release;
import org.dovela.design.view.StartArguments;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/** Runs the command line inside Equinox. */
public final class Application implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext context) {
        // Otherwise the launcher explains every status but 0 to the user.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        // It would still print an empty line.
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        var out = new PrintStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, StandardCharsets.UTF_8);
        var err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);

        return new CommandLine(Engine::installed, Release.version(), out, err)
                .run(StartArguments.get(), Locale.getDefault());
    }

    @Override
    public void stop() {
        // A command is not stopped half-way; it ends with the process.
    }
}
