package org.railfabric.railway.etcs.language;

import java.util.List;

/**
 * What one balise, or a loop, sends: a header of 50 bits, and packets.
 *
 * @param index its place in its group, from zero; and {@code total} is the size of that group
 * @param counter M_MCOUNT, which is the same in all telegrams of one message
 * @param group NID_C and NID_BG, as one number
 */
public record BaliseTelegram(boolean loop, int index, int total, int counter, int group, List<Packet> packets) {
    /** The counter of a fixed balise, which suits every message. */
    public static final int FITS_ALL = 255;

    public static final int MOST_BITS = 830;

    /** Version 2.0. */
    private static final int VERSION = 0b010_0000;

    public BaliseTelegram byLoop() {
        return new BaliseTelegram(true, index, total, counter, group, packets);
    }

    public int bits() {
        return write().size();
    }

    public byte[] toBytes() {
        BitWriter out = write();
        BitReader.require(out.size() <= MOST_BITS, "a telegram of " + out.size() + " bits does not fit in a balise");
        return out.bytes();
    }

    private BitWriter write() {
        BitWriter out = new BitWriter().flag(true).put(VERSION, 7).flag(loop);
        out.put(index, 3).put(total - 1, 3).put(0, 2).put(counter, 8);
        Packets.write(packets, out.put(group, Packets.GROUP_BITS).flag(true));
        return out;
    }

    /** Throws {@link IllegalArgumentException} if the bytes are no telegram. */
    public static BaliseTelegram of(byte[] bytes) {
        BitReader in = new BitReader(bytes);
        BitReader.require(in.flag(), "it is not from the track");
        BitReader.require(in.get(7) >> 4 == VERSION >> 4, "it is of another version");
        boolean loop = in.flag();
        int index = in.get(3);
        int total = in.get(3) + 1;
        BitReader.require(index < total, "its group has no such balise");
        in.get(2);
        int counter = in.get(8);
        int group = in.get(Packets.GROUP_BITS);
        in.flag();
        return new BaliseTelegram(loop, index, total, counter, group, Packets.read(in));
    }
}
