package org.railfabric.railway.etcs.language;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Time;

/** A message between a train and a radio block centre. Each begins with its type, its length in bytes and a time stamp. */
public sealed interface RadioMessage {
    int AUTHORITY = 3;
    int GENERAL = 24;
    int POSITION_REPORT = 136;
    int NO_GROUP = (1 << 24) - 1;

    /** From the centre. Distances run from {@code group}; with {@code acknowledge}, the train reports at once. */
    record FromCentre(int type, long timeUs, boolean acknowledge, int group, List<Packet> packets)
            implements RadioMessage {}

    /**
     * From the train.
     *
     * @param frontM from {@code group}, and wrong by up to {@code doubtM}
     * @param starting it has no authority, and goes on sight if it gets one
     * @param located its position can be trusted
     * @param missed a group that it has not found since its last report, or {@link #NO_GROUP}
     */
    record Report(
            long timeUs,
            int train,
            int route,
            int group,
            double frontM,
            double doubtM,
            double lengthM,
            double speedMs,
            boolean starting,
            boolean located,
            int missed)
            implements RadioMessage {}

    long timeUs();

    default byte[] toBytes() {
        BitWriter body = new BitWriter().put((timeUs() / tickUs()) & 0xFFFF_FFFFL, 32);
        int type = POSITION_REPORT;
        if (this instanceof FromCentre message) {
            type = message.type();
            Packets.write(message.packets(), body.flag(message.acknowledge()).put(message.group(), Packets.GROUP_BITS));
        } else if (this instanceof Report report) {
            body.put(report.train(), 24).put(report.route(), 24).put(report.group(), Packets.GROUP_BITS);
            body.distance(report.frontM())
                    .distance(report.doubtM())
                    .distance(report.lengthM())
                    .speed(report.speedMs());
            body.flag(report.starting()).flag(report.located()).put(report.missed(), Packets.GROUP_BITS);
        }
        int length = (8 + 10 + body.size() + Byte.SIZE - 1) / Byte.SIZE;
        return new BitWriter().put(type, 8).put(length, 10).append(body).bytes();
    }

    /** Null if it is invalid, as one of an unknown type or the wrong length is. */
    static @Nullable RadioMessage of(byte[] bytes) {
        try {
            BitReader in = new BitReader(bytes);
            int type = in.get(8);
            BitReader.require(in.get(10) == bytes.length, "its length is wrong");
            long timeUs = Integer.toUnsignedLong(in.get(32)) * tickUs();
            return switch (type) {
                case AUTHORITY, GENERAL ->
                    new FromCentre(type, timeUs, in.flag(), in.get(Packets.GROUP_BITS), Packets.read(in));
                case POSITION_REPORT -> readReport(timeUs, in);
                default -> null;
            };
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }

    private static Report readReport(long timeUs, BitReader in) {
        return new Report(
                timeUs,
                in.get(24),
                in.get(24),
                in.get(Packets.GROUP_BITS),
                in.distance(),
                in.distance(),
                in.distance(),
                in.speed(),
                in.flag(),
                in.flag(),
                in.get(Packets.GROUP_BITS));
    }

    private static long tickUs() {
        return 10 * Time.MILLISECOND_US;
    }
}
