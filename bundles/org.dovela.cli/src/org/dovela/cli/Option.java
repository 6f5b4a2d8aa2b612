package org.dovela.cli;

import java.util.Locale;

/** The options of the commands. */
enum Option {
    JSON,
    OUTPUT,
    ONLY,
    LANG,
    SITE,
    TRUST,
    HELP,
    VERSION;

    String flag() {
        return "--" + name().toLowerCase(Locale.ROOT);
    }

    boolean takesValue() {
        return this != HELP && this != TRUST && this != VERSION;
    }
}
