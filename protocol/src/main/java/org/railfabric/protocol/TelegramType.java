package org.railfabric.protocol;

import org.jspecify.annotations.Nullable;

/** The kinds of telegram, each with its code on the wire and the sizes its body may have. */
enum TelegramType {
    CONNECT(1, Handshake.CONNECT_BYTES, Handshake.CONNECT_BYTES),
    ANSWER(2, Handshake.ANSWER_BYTES, Handshake.ANSWER_BYTES),
    HEARTBEAT(3, 0, 0),
    STATE(4, 0, Endpoint.MAX_PAYLOAD),
    COMMAND(5, Commands.NUMBER_BYTES, Commands.NUMBER_BYTES + Endpoint.MAX_PAYLOAD),
    CLOSE(6, 0, 0);

    private final int code;
    private final int minBodyBytes;
    private final int maxBodyBytes;

    TelegramType(int code, int minBodyBytes, int maxBodyBytes) {
        this.code = code;
        this.minBodyBytes = minBodyBytes;
        this.maxBodyBytes = maxBodyBytes;
    }

    static @Nullable TelegramType of(int code) {
        return switch (code) {
            case 1 -> CONNECT;
            case 2 -> ANSWER;
            case 3 -> HEARTBEAT;
            case 4 -> STATE;
            case 5 -> COMMAND;
            case 6 -> CLOSE;
            default -> null;
        };
    }

    int code() {
        return code;
    }

    boolean allowsBodyOf(int bytes) {
        return bytes >= minBodyBytes && bytes <= maxBodyBytes;
    }
}
