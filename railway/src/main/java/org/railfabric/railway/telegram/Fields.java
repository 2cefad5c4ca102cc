package org.railfabric.railway.telegram;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The field types of a payload. */
final class Fields {
    private static final double THOUSAND = 1000;
    private static final ObstacleKind[] OBSTACLES = ObstacleKind.values();

    private Fields() {}

    /** A distance or a speed, in thousandths of its unit. */
    static void putMilli(ByteBuffer out, double value) {
        out.putInt(Math.toIntExact(Math.round(value * THOUSAND)));
    }

    static double getMilli(ByteBuffer in) {
        return in.getInt() / THOUSAND;
    }

    static void putFlag(ByteBuffer out, boolean flag) {
        out.put((byte) (flag ? 1 : 0));
    }

    static boolean getFlag(ByteBuffer in) {
        return in.get() != 0;
    }

    static ObstacleKind getObstacle(ByteBuffer in) {
        return OBSTACLES[in.get()];
    }

    static <T> void putList(ByteBuffer out, List<T> items, BiConsumer<ByteBuffer, T> writer) {
        out.putShort((short) items.size());
        items.forEach(item -> writer.accept(out, item));
    }

    static <T> List<T> getList(ByteBuffer in, Function<ByteBuffer, T> reader) {
        int size = in.getShort();
        List<T> items = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            items.add(reader.apply(in));
        }
        return items;
    }
}
