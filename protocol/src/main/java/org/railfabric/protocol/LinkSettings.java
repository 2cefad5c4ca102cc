package org.railfabric.protocol;

/**
 * The times and bounds of one link. Both ends should use the same.
 *
 * @param heartbeatMs the longest this side goes without sending
 * @param maxAgeMs the longest round trip in transit that still counts as fresh
 * @param silenceMs how long either direction may fail before the application is told
 * @param sessionTimeoutMs how long a session outlives the last telegram it accepted
 * @param resendMs the wait for an acknowledgement, and the first wait for an answer to a connect
 * @param keyIntervalMs how long one generation of the sending key is used
 * @param maxBackoffMs the longest wait between two attempts to connect
 * @param commandBuffer how many commands may be unacknowledged at once
 */
public record LinkSettings(
        int heartbeatMs,
        int maxAgeMs,
        int silenceMs,
        int sessionTimeoutMs,
        int resendMs,
        int keyIntervalMs,
        int maxBackoffMs,
        int commandBuffer) {

    /** Command numbers and key generations travel as 16 bits, so the two ends must stay this close. */
    private static final int MAX_LEAD = 1 << 14;

    /** Throws {@link IllegalArgumentException}, naming the setting, if no link could work with these values. */
    public LinkSettings {
        requirePositive("heartbeatMs", heartbeatMs);
        requirePositive("maxAgeMs", maxAgeMs);
        requirePositive("resendMs", resendMs);
        requirePositive("keyIntervalMs", keyIntervalMs);
        requirePositive("maxBackoffMs", maxBackoffMs);
        requirePositive("commandBuffer", commandBuffer);
        requireAboveHeartbeat("silenceMs", silenceMs, heartbeatMs);
        requireAboveHeartbeat("sessionTimeoutMs", sessionTimeoutMs, heartbeatMs);
        if (commandBuffer > MAX_LEAD) {
            throw new IllegalArgumentException("commandBuffer must be at most " + MAX_LEAD + ", not " + commandBuffer);
        }
        if (sessionTimeoutMs / keyIntervalMs > MAX_LEAD) {
            throw new IllegalArgumentException(
                    "keyIntervalMs (" + keyIntervalMs + ") must not change the key more than " + MAX_LEAD
                            + " times within sessionTimeoutMs (" + sessionTimeoutMs + ")");
        }
    }

    private static void requirePositive(String name, int value) {
        if (value <= 0) {
            throw new IllegalArgumentException(name + " must be positive, not " + value);
        }
    }

    private static void requireAboveHeartbeat(String name, int valueMs, int heartbeatMs) {
        if (valueMs <= heartbeatMs) {
            throw new IllegalArgumentException(
                    name + " (" + valueMs + ") must be longer than heartbeatMs (" + heartbeatMs + ")");
        }
    }
}
