package org.railfabric.protocol;

import org.jspecify.annotations.Nullable;

/**
 * A session's key in each direction. Every telegram names its key's generation and the receiver derives whichever is
 * named, so a change needs no agreement and survives any loss.
 */
final class SessionKeys {
    private final LinkKey linkKey;
    private final long initiatorNonce;
    private final long responderNonce;
    private final int intervalMs;

    private Authentication sending;
    private int sendingGeneration;
    private long sendingSinceMs;
    private Authentication receiving;
    private int receivingGeneration;

    SessionKeys(LinkKey linkKey, long initiatorNonce, long responderNonce, int intervalMs, long nowMs) {
        this.linkKey = linkKey;
        this.initiatorNonce = initiatorNonce;
        this.responderNonce = responderNonce;
        this.intervalMs = intervalMs;
        this.sending = linkKey.sessionToPeer(initiatorNonce, responderNonce, 0);
        this.sendingSinceMs = nowMs;
        this.receiving = linkKey.sessionFromPeer(initiatorNonce, responderNonce, 0);
    }

    /** Signs a finished header and body, first changing the key if it has served its time. */
    void sign(Telegram telegram, long nowMs) {
        if (nowMs - sendingSinceMs >= intervalMs) {
            sendingGeneration++;
            sending = linkKey.sessionToPeer(initiatorNonce, responderNonce, sendingGeneration);
            sendingSinceMs = nowMs;
        }
        telegram.putShort(Telegram.KEY_GENERATION, sendingGeneration);
        sending.sign(telegram);
    }

    /** The key that signed the telegram, or null if the peer did not. Changes nothing. */
    @Nullable
    Authentication authenticate(Telegram telegram) {
        int generation = generationOf(telegram);
        Authentication key = generation == receivingGeneration
                ? receiving
                : linkKey.sessionFromPeer(initiatorNonce, responderNonce, generation);
        return key.isAuthentic(telegram) ? key : null;
    }

    /** Follows the peer to the key of a telegram that has passed every layer. */
    void accept(Telegram telegram, Authentication key) {
        int generation = generationOf(telegram);
        if (generation != receivingGeneration) {
            receivingGeneration = generation;
            receiving = key;
        }
    }

    /** The header has room for 16 bits; the rest is that of the nearest generation that ends in them. */
    private int generationOf(Telegram telegram) {
        return receivingGeneration + (short) (telegram.getShort(Telegram.KEY_GENERATION) - receivingGeneration);
    }
}
