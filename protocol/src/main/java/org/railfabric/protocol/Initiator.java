package org.railfabric.protocol;

/** The calling half of the handshake: sends connects, ever more slowly, and judges the answers. */
final class Initiator {
    private final LinkSettings settings;
    private long nonce;

    /** A nonce serves every attempt until a session opens, so that a slow answer still counts. */
    private boolean nonceUnspent;

    private int attempts;
    private Sequence answers = new Sequence(0, 1);
    private long backoffMs;
    private long nextAttemptMs;

    Initiator(LinkSettings settings) {
        this.settings = settings;
        resetBackoff();
    }

    /** Sends a connect and doubles the wait before the next. */
    void attempt(Port port, LinkKey key, long nowMs) {
        waitFrom(nowMs);
        backoffMs = Math.min(2 * backoffMs, settings.maxBackoffMs());
        sendConnect(port, key, nowMs);
    }

    /** Sends a connect out of turn, leaving the back-off alone. */
    void sendConnect(Port port, LinkKey key, long nowMs) {
        if (!nonceUnspent) {
            nonce = port.nextNonce(key.peer());
            nonceUnspent = true;
            attempts = 0;
            answers = new Sequence(0, 1);
        }
        attempts++;
        Handshake.sendConnect(port, key, nonce, attempts, nowMs);
    }

    Verdict admit(Telegram answer, LinkKey key, long nowMs) {
        if (attempts == 0 || Addressing.sessionOf(answer) != nonce) {
            return Verdict.MISADDRESSED;
        }
        if (!key.handshakeFromPeer().isAuthentic(answer)) {
            return Verdict.UNAUTHENTIC;
        }
        Verdict order = answers.check(answer);
        if (order.isRejection()) {
            return order;
        }
        if (!Timeliness.isFresh(answer, settings, nowMs)) {
            return Verdict.STALE;
        }
        answers.accept(answer);
        return Verdict.ACCEPTED;
    }

    boolean awaitsAnswer() {
        return nonceUnspent;
    }

    void spendNonce() {
        nonceUnspent = false;
    }

    void resetBackoff() {
        backoffMs = Math.min(settings.resendMs(), settings.maxBackoffMs());
    }

    void waitFrom(long nowMs) {
        nextAttemptMs = nowMs + backoffMs;
    }

    long nextAttemptMs() {
        return nextAttemptMs;
    }
}
