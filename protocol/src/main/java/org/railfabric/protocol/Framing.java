package org.railfabric.protocol;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The framing layer: format, type and length. Once it has passed a telegram, every field is safe to read. */
final class Framing {
    static final int FORMAT_VERSION = 1;

    private Framing() {}

    /** Starts a telegram whose other header fields are all zero. */
    static void begin(Telegram telegram, TelegramType type, int bodyBytes) {
        telegram.resize(Telegram.OVERHEAD_BYTES + bodyBytes);
        Arrays.fill(telegram.bytes(), 0, Telegram.BODY, (byte) 0);
        telegram.putByte(Telegram.FORMAT, FORMAT_VERSION);
        telegram.putByte(Telegram.TYPE, type.code());
        telegram.putShort(Telegram.LENGTH, telegram.length());
    }

    /** The type of a well-formed telegram, or null for a malformed one. */
    static @Nullable TelegramType typeOf(Telegram telegram) {
        if (telegram.length() < Telegram.OVERHEAD_BYTES
                || telegram.getByte(Telegram.FORMAT) != FORMAT_VERSION
                || telegram.getShort(Telegram.LENGTH) != telegram.length()) {
            return null;
        }
        TelegramType type = TelegramType.of(telegram.getByte(Telegram.TYPE));
        return type != null && type.allowsBodyOf(telegram.length() - Telegram.OVERHEAD_BYTES) ? type : null;
    }
}
