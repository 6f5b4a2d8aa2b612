package org.dovela.design.record;

import static org.dovela.design.internal.Texts.text;

import org.dovela.model.text.Text;

/** How a check came out, from best to worst. */
public enum Verdict {
    PASS("pass"),
    NOT_CHECKED("not-checked"),
    FAIL("fail");

    private final String id;

    Verdict(String id) {
        this.id = id;
    }

    /** Its name in JSON. */
    public String id() {
        return id;
    }

    /** Its name for a user. */
    public Text title() {
        return switch (this) {
            case PASS -> text("verdict.pass");
            case NOT_CHECKED -> text("verdict.notChecked");
            case FAIL -> text("verdict.fail");
        };
    }
}
