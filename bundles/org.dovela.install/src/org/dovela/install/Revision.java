package org.dovela.install;

import java.time.Instant;
import java.util.List;
import org.dovela.model.text.Text;

/** A setup that can be gone back to, and how it differs from the one before. */
public record Revision(int number, Instant made, List<Text> changes) {
    /** When it was made, to the minute and in the user's time. */
    public String date() {
        return java.time.format.DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm")
                .format(made.atZone(java.time.ZoneId.systemDefault()));
    }
}
