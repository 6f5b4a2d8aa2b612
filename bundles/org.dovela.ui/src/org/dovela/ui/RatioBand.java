package org.dovela.ui;

import org.dovela.design.record.Check;
import org.dovela.design.record.Verdict;
import org.dovela.model.text.Text;
import org.eclipse.swt.graphics.Color;

/** The colours of members by their worst ratio. They differ in lightness too, for those who confuse red and green. */
enum RatioBand {
    LOW(new Color(140, 190, 225), Text.plain("≤ 0.5")),
    MEDIUM(new Color(33, 102, 172), Text.plain("≤ 0.9")),
    HIGH(new Color(230, 159, 0), Text.plain("≤ 1.0")),
    FAILING(new Color(190, 30, 45), Text.plain("> 1.0")),
    UNKNOWN(new Color(150, 150, 150), Verdict.NOT_CHECKED.title());

    private final Color colour;
    private final Text title;

    RatioBand(Color colour, Text title) {
        this.colour = colour;
        this.title = title;
    }

    static RatioBand of(Check check) {
        return check.rated()
                .map(rated ->
                        rated.ratio() > 1 ? FAILING : rated.ratio() > 0.9 ? HIGH : rated.ratio() > 0.5 ? MEDIUM : LOW)
                .orElse(UNKNOWN);
    }

    Color colour() {
        return colour;
    }

    Text title() {
        return title;
    }
}
