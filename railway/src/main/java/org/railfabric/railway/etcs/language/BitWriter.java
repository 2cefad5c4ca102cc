package org.railfabric.railway.etcs.language;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** Fields of any width, most significant bit first. */
final class BitWriter {
    static final int DISTANCE_BITS = 26;
    static final double PER_METRE = 10;
    static final int SPEED_BITS = 10;
    static final double KMH = 3.6;

    private final BitSet bits = new BitSet();
    private int size;

    BitWriter put(long value, int width) {
        if (value < 0 || value >> width != 0) {
            throw new IllegalArgumentException(value + " does not fit in " + width + " bits");
        }
        for (int bit = width - 1; bit >= 0; bit--) {
            bits.set(size++, (value >> bit & 1) != 0);
        }
        return this;
    }

    BitWriter flag(boolean value) {
        return put(value ? 1 : 0, 1);
    }

    /** Signed, and rounded down to a decimetre. */
    BitWriter distance(double metres) {
        return put((long) Math.floor(metres * PER_METRE + 1e-6) + (1L << (DISTANCE_BITS - 1)), DISTANCE_BITS);
    }

    /** Rounded down to 1 km/h. */
    BitWriter speed(double speedMs) {
        return put(Math.min((1L << SPEED_BITS) - 1, (long) Math.floor(speedMs * KMH + 1e-6)), SPEED_BITS);
    }

    <T> BitWriter list(List<T> items, Consumer<T> writer) {
        put(items.size(), 5);
        items.forEach(writer);
        return this;
    }

    BitWriter append(BitWriter other) {
        for (int bit = 0; bit < other.size; bit++) {
            bits.set(size++, other.bits.get(bit));
        }
        return this;
    }

    int size() {
        return size;
    }

    /** Zeros fill the last. */
    byte[] bytes() {
        byte[] bytes = new byte[(size + Byte.SIZE - 1) / Byte.SIZE];
        bits.stream().forEach(bit -> bytes[bit / Byte.SIZE] |= (byte) (0x80 >> (bit % Byte.SIZE)));
        return bytes;
    }
}
