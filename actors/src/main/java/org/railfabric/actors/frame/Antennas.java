package org.railfabric.actors.frame;

import org.railfabric.radio.AirFrame;

/** A train's radios at one instant, as the radio model needs to know them. A movable view, like {@link Frame}. */
public final class Antennas {
    static final int BYTES = 37;

    private static final int TRAIN = 0;
    private static final int ACCESS_POINT = 4;
    private static final int TRACK = 8;
    private static final int HANDING_OVER = 12;
    private static final int AT = 13;
    private static final int OTHER_END = 21;
    private static final int SIGNAL = 29;

    private byte[] bytes;
    private int offset;
    private int count;

    /** With bytes of its own, for so many radios. */
    public Antennas(int count) {
        this.bytes = new byte[count * BYTES];
        this.count = count;
    }

    /** Looks at those in a frame of kind {@link Frame.Kind#ANTENNAS}. */
    public Antennas in(Frame frame) {
        return wrap(frame.bytes(), frame.offset() + Frame.HEADER_BYTES, (frame.length() - Frame.HEADER_BYTES) / BYTES);
    }

    Antennas wrap(byte[] newBytes, int newOffset, int newCount) {
        bytes = newBytes;
        offset = newOffset;
        count = newCount;
        return this;
    }

    /** Posts them all in a frame of their own. */
    public Frame post(Outbox outbox) {
        Frame frame = outbox.add(Frame.Kind.ANTENNAS, 0, outbox.nextCounter(), count * BYTES);
        System.arraycopy(bytes, offset, frame.bytes(), frame.offset() + Frame.HEADER_BYTES, count * BYTES);
        return frame;
    }

    void copy(int radio, Frame frame, int at) {
        System.arraycopy(bytes, startOf(radio), frame.bytes(), frame.offset() + at, BYTES);
    }

    /**
     * Says what a radio is connected to.
     *
     * @param accessPoint the address of the one that it is associated with
     */
    public void associate(int radio, int train, int accessPoint, boolean handingOver, double signalDbm) {
        Bytes.putInt(bytes, startOf(radio) + TRAIN, train);
        Bytes.putInt(bytes, startOf(radio) + ACCESS_POINT, accessPoint);
        bytes[startOf(radio) + HANDING_OVER] = (byte) (handingOver ? 1 : 0);
        Bytes.putDouble(bytes, startOf(radio) + SIGNAL, signalDbm);
    }

    /**
     * Says where a radio is.
     *
     * @param track tells apart the tracks that run side by side
     * @param atM chainage, as is {@code otherEndM}, the far end of the train
     */
    public void place(int radio, int track, double atM, double otherEndM) {
        Bytes.putInt(bytes, startOf(radio) + TRACK, track);
        Bytes.putDouble(bytes, startOf(radio) + AT, atM);
        Bytes.putDouble(bytes, startOf(radio) + OTHER_END, otherEndM);
    }

    int count() {
        return count;
    }

    int accessPoint(int radio) {
        return Bytes.getInt(bytes, startOf(radio) + ACCESS_POINT);
    }

    /** Describes a frame that passes through the first of them. */
    public AirFrame describe(AirFrame air, Frame frame, long nowUs, long draw) {
        return air.set(
                nowUs,
                train(),
                frame.path(),
                frame.sender() == train(),
                Bytes.getInt(bytes, offset + TRACK),
                Bytes.getDouble(bytes, offset + AT),
                Bytes.getDouble(bytes, offset + OTHER_END),
                Bytes.getDouble(bytes, offset + SIGNAL),
                bytes[offset + HANDING_OVER] != 0,
                draw);
    }

    public int train() {
        return Bytes.getInt(bytes, offset + TRAIN);
    }

    private int startOf(int radio) {
        return offset + radio * BYTES;
    }
}
