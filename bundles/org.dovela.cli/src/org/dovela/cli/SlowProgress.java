package org.dovela.cli;

import static org.dovela.cli.Texts.text;

import org.dovela.analysis.Progress;
import org.dovela.model.text.Text;

/** Says how a run is going, but only once it has taken long enough for the user to wonder. */
final class SlowProgress implements Progress {
    private static final long QUIET_NANOS = 3_000_000_000L;

    private final Terminal terminal;
    private long last = System.nanoTime();

    SlowProgress(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void report(Text stage, double fraction) {
        if (System.nanoTime() - last > QUIET_NANOS) {
            last = System.nanoTime();
            terminal.message(text("message.progress", stage, Math.round(100 * fraction)));
        }
    }
}
