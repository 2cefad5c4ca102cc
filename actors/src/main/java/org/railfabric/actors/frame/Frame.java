package org.railfabric.actors.frame;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A movable view of one frame in an array. The header is truth: no fault alters it, and no controller sees it. Frames
 * are the hot path, so nothing here allocates.
 */
public final class Frame {
    /** What follows the header. */
    public enum Kind {
        /** A safe telegram; see {@link TelegramFrame}. */
        TELEGRAM,
        /** A fact about the physical world. */
        TRUTH,
        /** Where a train's radios will be in the next cycle. */
        ANTENNAS,
        /** Word to a train that the air has lost a frame to or from it. */
        LOSS,
        /** A message that people pass on, to or from a train without radio. */
        VOICE
    }

    public static final int HEADER_BYTES = 28;

    private static final int LENGTH = 0;
    private static final int KIND = 2;
    private static final int PATH = 3;
    private static final int DESTINATION = 4;
    private static final int SENDER = 8;
    private static final int COUNTER = 12;
    private static final int ARRIVAL = 20;

    private static final Kind[] KINDS = Kind.values();

    private byte[] bytes = new byte[0];
    private int offset;
    private transient @Nullable ByteBuffer body;

    public Frame wrap(byte[] newBytes, int newOffset) {
        bytes = newBytes;
        offset = newOffset;
        return this;
    }

    void writeHeader(int length, Kind kind, int path, int sender, long counter) {
        Bytes.putChar(bytes, offset + LENGTH, length);
        putByte(KIND, kind.ordinal());
        putByte(PATH, path);
        putInt(SENDER, sender);
        putLong(COUNTER, counter);
    }

    /** Sets where the frame goes next, and when it gets there. */
    public Frame routeTo(int destination, long arrivalUs) {
        putInt(DESTINATION, destination);
        putLong(ARRIVAL, arrivalUs);
        return this;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int offset() {
        return offset;
    }

    /** With the header. */
    public int length() {
        return Bytes.getChar(bytes, offset + LENGTH);
    }

    public Kind kind() {
        return KINDS[getByte(KIND)];
    }

    /** 0 for network A and the head radio, 1 for network B and the tail radio. */
    public int path() {
        return getByte(PATH);
    }

    public int destination() {
        return getInt(DESTINATION);
    }

    /** Who sent it first; an access point that relays it does not change this. */
    public int sender() {
        return getInt(SENDER);
    }

    /** Rises with all that its sender sends. Both copies of a telegram have the same. */
    public long counter() {
        return getLong(COUNTER);
    }

    public long arrivalUs() {
        return getLong(ARRIVAL);
    }

    /** Whether this is to be taken before another that arrives with it: by sender, then counter, then path. */
    boolean precedes(Frame other) {

        if (sender() != other.sender()) {
            return sender() < other.sender();
        }
        return counter() != other.counter() ? counter() < other.counter() : path() < other.path();
    }

    /** A quick hash of some bytes. */
    public static long fingerprint(byte[] bytes, int offset, int length) {
        long hash = length;
        int at = offset;
        for (; at + Long.BYTES <= offset + length; at += Long.BYTES) {
            hash = (Long.rotateLeft(hash, 29) ^ Bytes.getLong(bytes, at)) * 0x9E3779B97F4A7C15L;
        }
        if (length >= Long.BYTES) {
            // The last word overlaps the one before, which is quicker than taking the rest a byte at a time.
            return (Long.rotateLeft(hash, 29) ^ Bytes.getLong(bytes, offset + length - Long.BYTES))
                    * 0x9E3779B97F4A7C15L;
        }
        for (; at < offset + length; at++) {
            hash = (Long.rotateLeft(hash, 29) ^ bytes[at]) * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }

    /** What follows the header. Good until this is called again. */
    @SuppressWarnings("ByteBufferBackingArray")
    public ByteBuffer body() {
        if (body == null || body.array() != bytes) {
            body = ByteBuffer.wrap(bytes);
        }
        return body.limit(offset + length()).position(offset + HEADER_BYTES);
    }

    int getByte(int at) {
        return bytes[offset + at];
    }

    void putByte(int at, int value) {
        bytes[offset + at] = (byte) value;
    }

    int getInt(int at) {
        return Bytes.getInt(bytes, offset + at);
    }

    void putInt(int at, int value) {
        Bytes.putInt(bytes, offset + at, value);
    }

    long getLong(int at) {
        return Bytes.getLong(bytes, offset + at);
    }

    void putLong(int at, long value) {
        Bytes.putLong(bytes, offset + at, value);
    }
}
