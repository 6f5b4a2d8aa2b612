package org.dovela.cli;

/** How a command ended. */
final class ExitStatus {
    static final int DONE = 0;
    static final int CHECKS_NOT_PASSED = 1;
    static final int BAD_INPUT = 2;
    static final int UNSTABLE = 3;
    static final int FAULT = 70;

    private ExitStatus() {}
}
