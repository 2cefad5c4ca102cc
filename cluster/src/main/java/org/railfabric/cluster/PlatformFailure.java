package org.railfabric.cluster;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The machinery failed, as opposed to the railway or the user's input. The message names the cause. */
public final class PlatformFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public PlatformFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Words for a failure that nobody foresaw, with where it happened, as it may have been on another machine. */
    public static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; give Java more, as in RAILFABRIC_JAVA_OPTS=-Xmx8g";
        }
        return failure
                + Stream.of(failure.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("org.railfabric."))
                        .findFirst()
                        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                        .orElse("");
    }
}
