package org.railfabric.actors.frame;

/**
 * One of a train's radios at one instant, as the radio model needs to know it.
 *
 * @param accessPoint the address of the one that it is associated with
 * @param track tells apart the tracks that run side by side
 * @param atM chainage, as is {@code otherEndM}, the far end of the train
 */
public record Antenna(
        int train, int accessPoint, int track, boolean handingOver, double atM, double otherEndM, double signalDbm) {
    static final int BYTES = 37;

    void write(Frame frame, int at) {
        frame.putInt(at, train);
        frame.putInt(at + 4, accessPoint);
        frame.putInt(at + 8, track);
        frame.putByte(at + 12, handingOver ? 1 : 0);
        frame.putDouble(at + 13, atM);
        frame.putDouble(at + 21, otherEndM);
        frame.putDouble(at + 29, signalDbm);
    }

    static Antenna read(Frame frame, int at) {
        return new Antenna(
                frame.getInt(at),
                frame.getInt(at + 4),
                frame.getInt(at + 8),
                frame.getByte(at + 12) != 0,
                frame.getDouble(at + 13),
                frame.getDouble(at + 21),
                frame.getDouble(at + 29));
    }

    /** Posts a frame of kind {@link Frame.Kind#ANTENNAS}. */
    public static Frame post(Outbox outbox, Antenna[] antennas) {
        Frame frame = outbox.add(Frame.Kind.ANTENNAS, 0, outbox.nextCounter(), antennas.length * BYTES);
        for (int radio = 0; radio < antennas.length; radio++) {
            antennas[radio].write(frame, Frame.HEADER_BYTES + radio * BYTES);
        }
        return frame;
    }

    public static Antenna[] allIn(Frame frame) {
        Antenna[] antennas = new Antenna[(frame.length() - Frame.HEADER_BYTES) / BYTES];
        for (int radio = 0; radio < antennas.length; radio++) {
            antennas[radio] = read(frame, Frame.HEADER_BYTES + radio * BYTES);
        }
        return antennas;
    }
}
