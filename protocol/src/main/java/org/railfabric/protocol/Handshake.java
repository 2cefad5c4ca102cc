package org.railfabric.protocol;

import org.jspecify.annotations.Nullable;

/** The two telegrams that come before a session: the initiator's connect and the responder's answer. */
final class Handshake {
    static final int PROTOCOL_VERSION = 1;
    static final int CONNECT_BYTES = 10;
    static final int ANSWER_BYTES = 18;

    private static final int PROTOCOL = Telegram.BODY;
    private static final int ATLAS = PROTOCOL + Short.BYTES;
    private static final int RESPONDER_NONCE = ATLAS + Long.BYTES;

    private Handshake() {}

    static void sendConnect(Port port, LinkKey key, long initiatorNonce, int attempt, long nowMs) {
        Telegram connect = port.begin(TelegramType.CONNECT, CONNECT_BYTES, key.peer(), initiatorNonce);
        connect.putInt(Telegram.SEQUENCE, attempt);
        Timeliness.write(connect, nowMs, 0, 0);
        finish(port, key, connect);
    }

    static void sendAnswer(Port port, LinkKey key, Telegram connect, long responderNonce, long nowMs) {
        Telegram answer = port.begin(TelegramType.ANSWER, ANSWER_BYTES, key.peer(), Addressing.sessionOf(connect));
        answer.putInt(Telegram.SEQUENCE, connect.getInt(Telegram.SEQUENCE));
        Timeliness.write(answer, nowMs, connect.getInt(Telegram.TIMESTAMP), 0);
        answer.putLong(RESPONDER_NONCE, responderNonce);
        finish(port, key, answer);
    }

    /** Why the sender of this connect or answer cannot work with us, or null if it can. */
    static @Nullable CloseReason mismatchIn(Telegram telegram, long atlasVersion) {
        if (telegram.getShort(PROTOCOL) != PROTOCOL_VERSION) {
            return CloseReason.PROTOCOL_MISMATCH;
        }
        return telegram.getLong(ATLAS) == atlasVersion ? null : CloseReason.ATLAS_MISMATCH;
    }

    static long responderNonceOf(Telegram answer) {
        return answer.getLong(RESPONDER_NONCE);
    }

    private static void finish(Port port, LinkKey key, Telegram telegram) {
        telegram.putShort(PROTOCOL, PROTOCOL_VERSION);
        telegram.putLong(ATLAS, port.atlasVersion());
        key.handshakeToPeer().sign(telegram);
        port.transmit(key.peer(), telegram);
    }
}
