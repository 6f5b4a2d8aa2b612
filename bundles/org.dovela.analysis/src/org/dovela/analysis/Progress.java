package org.dovela.analysis;

import java.util.concurrent.CancellationException;
import org.dovela.model.text.Text;

/** Told how a long run is going. To cancel the run, it throws {@link CancellationException}. */
@FunctionalInterface
public interface Progress {
    /** Ignores progress and never cancels. */
    Progress NONE = (_, _) -> {};

    /** @param fraction how much of the stage is done, from 0 to 1 */
    void report(Text stage, double fraction);
}
