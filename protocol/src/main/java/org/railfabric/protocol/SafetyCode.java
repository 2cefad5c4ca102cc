package org.railfabric.protocol;

import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** The safety code layer: a CRC-32C over everything before it, tag included, which tells noise from forgery. */
final class SafetyCode {
    private transient @Nullable CRC32C crc;

    void write(Telegram telegram) {
        telegram.putInt(telegram.safetyCodeAt(), of(telegram));
    }

    boolean isIntact(Telegram telegram) {
        return telegram.getInt(telegram.safetyCodeAt()) == of(telegram);
    }

    private int of(Telegram telegram) {
        if (crc == null) {
            crc = new CRC32C();
        }
        crc.reset();
        crc.update(telegram.bytes(), telegram.offset(), telegram.safetyCodeAt());
        return (int) crc.getValue();
    }
}
