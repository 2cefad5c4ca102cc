package org.railfabric.protocol;

/**
 * The timeliness layer. A telegram echoes one of the receiver's own timestamps and says how long its sender held it.
 * What is left of the time since that timestamp was spent in transit, out and back, and bounds the telegram's age.
 * Nothing is learnt from earlier delays, so a delay cannot creep past the limit.
 */
final class Timeliness {
    /** One part in this many of the hold is not credited, in case the peer's clock runs fast. */
    private static final int CLOCK_TOLERANCE_PARTS = 100;

    private int peerTimestamp;
    private long acceptedAtMs;
    private long peerHeldMs;

    /** Starts from the telegram that opens the session. */
    Timeliness(Telegram first, long nowMs) {
        accept(first, nowMs);
    }

    static boolean isFresh(Telegram telegram, LinkSettings settings, long nowMs) {
        int sinceEchoMs = (int) nowMs - telegram.getInt(Telegram.ECHO);
        long heldMs = heldMsOf(telegram);
        long creditMs = Math.min(heldMs - heldMs / CLOCK_TOLERANCE_PARTS, settings.sessionTimeoutMs());
        return sinceEchoMs >= 0 && sinceEchoMs - creditMs <= settings.maxAgeMs();
    }

    static void write(Telegram telegram, long nowMs, int echo, long heldMs) {
        telegram.putInt(Telegram.TIMESTAMP, (int) nowMs);
        telegram.putInt(Telegram.ECHO, echo);
        telegram.putInt(Telegram.HELD, (int) Math.max(0, Math.min(heldMs, Integer.MAX_VALUE)));
    }

    void write(Telegram telegram, long nowMs) {
        write(telegram, nowMs, peerTimestamp, nowMs - acceptedAtMs);
    }

    void accept(Telegram telegram, long nowMs) {
        peerTimestamp = telegram.getInt(Telegram.TIMESTAMP);
        peerHeldMs = heldMsOf(telegram);
        acceptedAtMs = nowMs;
    }

    /** The first moment at which we have not heard the peer, or it has not heard us, for too long. */
    long silentFromMs(LinkSettings settings) {
        return peerHeldMs > settings.silenceMs() ? acceptedAtMs : acceptedAtMs + settings.silenceMs() + 1;
    }

    long timedOutFromMs(LinkSettings settings) {
        return acceptedAtMs + settings.sessionTimeoutMs() + 1;
    }

    private static long heldMsOf(Telegram telegram) {
        return Integer.toUnsignedLong(telegram.getInt(Telegram.HELD));
    }
}
