package org.railfabric.cluster;

import org.jspecify.annotations.Nullable;

/** The machinery failed, as opposed to the railway or the user's input. The message names the cause. */
public final class PlatformFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public PlatformFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
