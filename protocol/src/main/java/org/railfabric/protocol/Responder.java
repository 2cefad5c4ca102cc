package org.railfabric.protocol;

/**
 * The answering half of the handshake. It remembers nothing about any connect: all are answered with one standing
 * nonce, and the initiator's own nonce comes back as the session field of its first telegram. So there is no table of
 * half-open sessions for recorded connects to fill or overwrite.
 */
final class Responder {
    /** Further from the first sequence number than an initiator gets before it is heard or times out. */
    private static final int MAX_OPENING_GAP = 1 << 20;

    private long nonce;
    private long standsUntilMs = Long.MIN_VALUE;

    void answer(Port port, LinkKey key, LinkSettings settings, Telegram connect, long nowMs) {
        if (nowMs >= standsUntilMs) {
            nonce = port.nextNonce(key.peer());
        }
        // The initiator keeps its side open this long, and any of its telegrams may be the first to get through.
        standsUntilMs = nowMs + settings.maxAgeMs() + settings.sessionTimeoutMs();
        Handshake.sendAnswer(port, key, connect, nonce, nowMs);
    }

    /** Whether a telegram of an unknown session is numbered as if it followed our answer, and so is worth a key. */
    boolean couldOpenWith(Telegram telegram, long nowMs) {
        int gap = telegram.getInt(Telegram.SEQUENCE) - (int) nonce;
        return nowMs < standsUntilMs && gap >= 0 && gap < MAX_OPENING_GAP;
    }

    long nonce() {
        return nonce;
    }

    /** A nonce opens one session at most, or that session's telegrams could open it again. */
    void spendNonce() {
        standsUntilMs = Long.MIN_VALUE;
    }

    long standsUntilMs() {
        return standsUntilMs;
    }
}
