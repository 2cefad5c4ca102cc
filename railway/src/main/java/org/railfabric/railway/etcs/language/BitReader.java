package org.railfabric.railway.etcs.language;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads what a {@link BitWriter} wrote. Anything amiss is an {@link IllegalArgumentException}. */
final class BitReader {
    private final byte[] bytes;
    private int position;

    BitReader(byte[] bytes) {
        this.bytes = bytes;
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    int get(int width) {
        require(width <= left(), "it ends within a field");
        int value = 0;
        for (int end = position + width; position < end; position++) {
            value = value << 1 | (bytes[position / Byte.SIZE] >> (Byte.SIZE - 1 - position % Byte.SIZE) & 1);
        }
        return value;
    }

    boolean flag() {
        return get(1) != 0;
    }

    double distance() {
        return (get(BitWriter.DISTANCE_BITS) - (1 << (BitWriter.DISTANCE_BITS - 1))) / BitWriter.PER_METRE;
    }

    double speed() {
        return get(BitWriter.SPEED_BITS) / BitWriter.KMH;
    }

    <T> T oneOf(T[] options, int width) {
        int index = get(width);
        require(index < options.length, "a field has a spare value");
        return options[index];
    }

    <T> List<T> list(Supplier<T> reader) {
        return Stream.generate(reader).limit(get(5)).toList();
    }

    void skipTo(int bit) {
        require(bit >= position && bit - position <= left(), "a packet's length is wrong");
        position = bit;
    }

    int position() {
        return position;
    }

    int left() {
        return bytes.length * Byte.SIZE - position;
    }
}
