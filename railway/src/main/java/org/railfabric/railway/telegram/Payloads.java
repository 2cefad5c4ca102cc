package org.railfabric.railway.telegram;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Messages as bytes: one byte for the type, which is its index here, then its fields in order. */
public final class Payloads {
    /** The most items of a list that are sure to fit in one telegram. */
    public static final int BATCH = 36;

    private static final List<Layout<?>> LAYOUTS = Stream.of(
                    VitalLayouts.ALL, AtsLayouts.ALL, OperationLayouts.ALL, MainLineLayouts.ALL)
            .flatMap(List::stream)
            .toList();

    private Payloads() {}

    public static void write(Message message, ByteBuffer out) {
        int type = 0;
        while (LAYOUTS.get(type).type() != message.getClass()) {
            type++;
        }
        out.put((byte) type);
        LAYOUTS.get(type).write(message, out);
    }

    public static Message read(ByteBuffer in) {
        return LAYOUTS.get(in.get()).reader().apply(in);
    }

    /** Cuts a list into parts that each fit in a telegram. */
    public static <T> List<List<T>> batches(List<T> items) {
        List<List<T>> batches = new ArrayList<>();
        for (int from = 0; from < items.size(); from += BATCH) {
            batches.add(items.subList(from, Math.min(items.size(), from + BATCH)));
        }
        return batches;
    }
}
