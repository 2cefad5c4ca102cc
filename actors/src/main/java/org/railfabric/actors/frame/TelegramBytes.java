package org.railfabric.actors.frame;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.railfabric.protocol.Endpoint;

/** Looks into a telegram without a key, as a router or an analyser does. Nothing that it reads has been proven. */
public record TelegramBytes(byte[] bytes) {
    private static final int TYPE = 1;
    private static final int SENDER = 4;
    private static final int RECEIVER = 8;
    private static final int HEADER_BYTES = 40;
    private static final int TRAILER_BYTES = 20;

    public static final int LONGEST = HEADER_BYTES + Short.BYTES + Endpoint.MAX_PAYLOAD + TRAILER_BYTES;

    /** Whether it could be a telegram at all. The other methods need that. */
    public boolean fits() {
        return bytes.length >= HEADER_BYTES + TRAILER_BYTES && bytes.length <= LONGEST;
    }

    public int type() {
        return bytes[TYPE];
    }

    public int sender() {
        return ByteBuffer.wrap(bytes).getInt(SENDER);
    }

    public int receiver() {
        return ByteBuffer.wrap(bytes).getInt(RECEIVER);
    }

    public ByteBuffer body() {
        return ByteBuffer.wrap(bytes, HEADER_BYTES, bytes.length - HEADER_BYTES - TRAILER_BYTES);
    }

    public boolean hasGoodCrc() {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) crc.getValue() == ByteBuffer.wrap(bytes).getInt(bytes.length - Integer.BYTES);
    }
}
