package org.railfabric.railway.telegram;

import java.nio.ByteBuffer;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** How one type of message is written and read. */
record Layout<M extends Message>(Class<M> type, BiConsumer<ByteBuffer, M> writer, Function<ByteBuffer, M> reader) {
    void write(Message message, ByteBuffer out) {
        writer.accept(out, type.cast(message));
    }
}
