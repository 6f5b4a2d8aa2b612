package org.dovela.ui.scene;

import org.dovela.design.record.Check;
import org.dovela.design.record.Verdict;
import org.dovela.model.text.Text;
import org.dovela.ui.widgets.Palette;

/** The colours of members by their worst ratio. They differ in lightness too, for those who confuse red and green. */
public enum RatioBand {
    LOW(0x8CBEE1, Text.plain("≤ 0.5")),
    MEDIUM(0x2F77BE, Text.plain("≤ 0.9")),
    HIGH(0xE69F00, Text.plain("≤ 1.0")),
    FAILING(0xC81E2D, Text.plain("> 1.0")),
    UNKNOWN(Palette.FAINT, Verdict.NOT_CHECKED.title());

    private final int colour;
    private final Text title;

    RatioBand(int colour, Text title) {
        this.colour = colour;
        this.title = title;
    }

    public static RatioBand of(Check check) {
        return check.rated()
                .map(rated ->
                        rated.ratio() > 1 ? FAILING : rated.ratio() > 0.9 ? HIGH : rated.ratio() > 0.5 ? MEDIUM : LOW)
                .orElse(UNKNOWN);
    }

    public int colour() {
        return colour;
    }

    public Text title() {
        return title;
    }
}
