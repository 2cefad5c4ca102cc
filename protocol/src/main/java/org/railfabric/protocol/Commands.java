package org.railfabric.protocol;

import java.util.ArrayList;
import java.util.List;

/**
 * Once-and-in-order delivery within a session. The receiver takes only the next number, and every header says how
 * many it has taken; the sender keeps the rest and sends them all again when the oldest is overdue.
 */
final class Commands {
    static final int NUMBER_BYTES = 2;

    private static final int NUMBER_MASK = 0xFFFF;

    private final List<Pending> pending = new ArrayList<>();
    private int acknowledgedByPeer;
    private int taken;

    /** A command that the peer has not acknowledged. */
    static final class Pending {
        private final int number;
        private final byte[] payload;
        private final long firstSentMs;
        private long lastSentMs;

        private Pending(int number, byte[] payload, long nowMs) {
            this.number = number;
            this.payload = payload;
            this.firstSentMs = nowMs;
            this.lastSentMs = nowMs;
        }

        int bodyBytes() {
            return NUMBER_BYTES + payload.length;
        }

        void writeBody(Telegram telegram, long nowMs) {
            telegram.putShort(Telegram.BODY, number);
            telegram.putBytes(Telegram.BODY + NUMBER_BYTES, payload, payload.length);
            lastSentMs = nowMs;
        }
    }

    Pending add(byte[] payload, long nowMs) {
        Pending command = new Pending(acknowledgedByPeer + pending.size(), payload, nowMs);
        pending.add(command);
        return command;
    }

    int pendingCount() {
        return pending.size();
    }

    Pending pendingAt(int index) {
        return pending.get(index);
    }

    void writeAcknowledgement(Telegram telegram) {
        telegram.putShort(Telegram.ACKNOWLEDGED, taken);
    }

    void readAcknowledgement(Telegram telegram) {
        int newly = (telegram.getShort(Telegram.ACKNOWLEDGED) - acknowledgedByPeer) & NUMBER_MASK;
        if (newly > 0 && newly <= pending.size()) {
            pending.subList(0, newly).clear();
            acknowledgedByPeer += newly;
        }
    }

    /** Whether this accepted command telegram holds the next command, which then counts as delivered. */
    boolean take(Telegram telegram) {
        if (telegram.getShort(Telegram.BODY) != (taken & NUMBER_MASK)) {
            return false;
        }
        taken++;
        return true;
    }

    long resendAtMs(LinkSettings settings) {
        return pending.isEmpty() ? Long.MAX_VALUE : pending.get(0).lastSentMs + settings.resendMs();
    }

    /** Twice the session timeout, so that a command outlasts any dropout that its session does. */
    long giveUpAtMs(LinkSettings settings) {
        return pending.isEmpty() ? Long.MAX_VALUE : pending.get(0).firstSentMs + 2L * settings.sessionTimeoutMs();
    }
}
