package org.railfabric.app;

/** What a command's exit status means. */
final class ExitStatus {
    static final int OK = 0;
    static final int UNSAFE_OR_UNEXPECTED = 1;
    static final int BAD_INPUT = 2;
    static final int PLATFORM_FAILED = 3;

    static final String BAD_INPUT_HELP = BAD_INPUT + ":bad input";
    static final String PLATFORM_FAILED_HELP = PLATFORM_FAILED + ":the platform failed";

    private ExitStatus() {}
}
