package org.railfabric.protocol;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** A reusable view of one telegram's bytes, and the place of each field. The layers give the fields their meaning. */
final class Telegram {
    static final int FORMAT = 0;
    static final int TYPE = 1;
    static final int LENGTH = 2;
    static final int SENDER = 4;
    static final int RECEIVER = 8;
    static final int SESSION = 12;
    static final int SEQUENCE = 20;
    static final int TIMESTAMP = 24;
    static final int ECHO = 28;
    static final int HELD = 32;
    static final int KEY_GENERATION = 36;
    static final int ACKNOWLEDGED = 38;
    static final int BODY = 40;

    static final int TAG_BYTES = 16;
    static final int SAFETY_CODE_BYTES = 4;
    static final int OVERHEAD_BYTES = BODY + TAG_BYTES + SAFETY_CODE_BYTES;

    private static final VarHandle SHORTS = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final byte[] EMPTY = {};

    private byte[] bytes = EMPTY;
    private int offset;
    private int length;

    /** Looks at someone else's bytes. */
    Telegram wrap(byte[] newBytes, int newOffset, int newLength) {
        bytes = newBytes;
        offset = newOffset;
        length = newLength;
        return this;
    }

    /** Makes room to write a telegram. The array grows on demand, as most endpoints send only short ones. */
    Telegram resize(int newLength) {
        return wrap(bytes.length < newLength ? new byte[newLength] : bytes, 0, newLength);
    }

    byte[] bytes() {
        return bytes;
    }

    int offset() {
        return offset;
    }

    int length() {
        return length;
    }

    int tagAt() {
        return safetyCodeAt() - TAG_BYTES;
    }

    int safetyCodeAt() {
        return length - SAFETY_CODE_BYTES;
    }

    int getByte(int at) {
        return Byte.toUnsignedInt(bytes[offset + at]);
    }

    int getShort(int at) {
        return Short.toUnsignedInt((short) SHORTS.get(bytes, offset + at));
    }

    int getInt(int at) {
        return (int) INTS.get(bytes, offset + at);
    }

    long getLong(int at) {
        return (long) LONGS.get(bytes, offset + at);
    }

    void putByte(int at, int value) {
        bytes[offset + at] = (byte) value;
    }

    void putShort(int at, int value) {
        SHORTS.set(bytes, offset + at, (short) value);
    }

    void putInt(int at, int value) {
        INTS.set(bytes, offset + at, value);
    }

    void putLong(int at, long value) {
        LONGS.set(bytes, offset + at, value);
    }

    void putBytes(int at, byte[] source, int count) {
        System.arraycopy(source, 0, bytes, offset + at, count);
    }
}
