package org.railfabric.protocol;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/** Reads and tampers with telegrams as an outsider would, from the manual's offsets alone. */
final class Wire {
    static final int CONNECT = 1;
    static final int ANSWER = 2;
    static final int HEARTBEAT = 3;
    static final int STATE = 4;
    static final int COMMAND = 5;
    static final int CLOSE = 6;

    private Wire() {}

    static int type(byte[] telegram) {
        return telegram[1];
    }

    static int sequence(byte[] telegram) {
        return ByteBuffer.wrap(telegram).getInt(20);
    }

    static int keyGeneration(byte[] telegram) {
        return ByteBuffer.wrap(telegram).getShort(36);
    }

    /** A changed copy with a correct safety code, which takes no key to compute. */
    static byte[] forge(byte[] telegram, Consumer<ByteBuffer> change) {
        ByteBuffer forged = ByteBuffer.wrap(telegram.clone());
        change.accept(forged);
        CRC32C crc = new CRC32C();
        crc.update(forged.array(), 0, telegram.length - 4);
        return forged.putInt(telegram.length - 4, (int) crc.getValue()).array();
    }

    static byte[] flipBit(byte[] telegram, int bit) {
        byte[] damaged = telegram.clone();
        damaged[bit / 8] ^= (byte) (1 << (bit % 8));
        return damaged;
    }

    static Telegram view(byte[] bytes) {
        return new Telegram().wrap(bytes, 0, bytes.length);
    }

    /** A framed state telegram with eight bytes of body and every other field zero. */
    static Telegram blank() {
        Telegram telegram = new Telegram();
        Framing.begin(telegram, TelegramType.STATE, 8);
        return telegram;
    }

    static Telegram numbered(int sequence) {
        Telegram telegram = blank();
        telegram.putInt(Telegram.SEQUENCE, sequence);
        return telegram;
    }

    static ByteBuffer payload(int value) {
        return ByteBuffer.allocate(4).putInt(0, value);
    }
}
