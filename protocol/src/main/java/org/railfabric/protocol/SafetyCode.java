package org.railfabric.protocol;

import java.util.zip.CRC32C;

/** The safety code layer: a CRC-32C over everything before it, tag included, which tells noise from forgery. */
final class SafetyCode {
    private SafetyCode() {}

    static void write(Telegram telegram) {
        telegram.putInt(telegram.safetyCodeAt(), of(telegram));
    }

    static boolean isIntact(Telegram telegram) {
        return telegram.getInt(telegram.safetyCodeAt()) == of(telegram);
    }

    private static int of(Telegram telegram) {
        CRC32C crc = new CRC32C();
        crc.update(telegram.bytes(), telegram.offset(), telegram.safetyCodeAt());
        return (int) crc.getValue();
    }
}
