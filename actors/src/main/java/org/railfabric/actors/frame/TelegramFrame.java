package org.railfabric.actors.frame;

import java.util.Arrays;
import org.railfabric.railway.monitor.TelegramAudit;

/**
 * The body of a frame that carries a telegram: the truth about how it was sent, the telegram's bytes and, until an
 * access point has relayed it, the antenna that it goes to or from.
 */
public final class TelegramFrame {
    private static final int SENT = Frame.HEADER_BYTES;
    private static final int FINGERPRINT = SENT + Long.BYTES;
    private static final int RECEIVER = FINGERPRINT + Long.BYTES;
    private static final int BY_AIR = RECEIVER + Integer.BYTES;
    private static final int TELEGRAM = BY_AIR + 1;

    private TelegramFrame() {}

    /** Posts one telegram on the wired networks: on A if the lowest bit of {@code networks} is set, on B if the next is. */
    public static void postByWire(
            Outbox outbox, int receiver, byte[] telegram, int length, long nowUs, long arrivalUs, int networks) {
        long counter = outbox.nextCounter();
        long fingerprint = Frame.fingerprint(telegram, 0, length);
        for (int path = 0; path < 2; path++) {
            if ((networks & (1 << path)) != 0) {
                Frame frame = outbox.add(Frame.Kind.TELEGRAM, path, counter, TELEGRAM - Frame.HEADER_BYTES + length);
                fill(frame, receiver, telegram, length, nowUs, fingerprint)
                        .routeTo(receiver, arrivalUs)
                        .putByte(BY_AIR, 0);
            }
        }
    }

    /** Posts one telegram to the access point of each antenna. */
    public static void postByAir(
            Outbox outbox, int receiver, byte[] telegram, int length, long nowUs, Antennas antennas) {
        long counter = outbox.nextCounter();
        long fingerprint = Frame.fingerprint(telegram, 0, length);
        for (int radio = 0; radio < antennas.count(); radio++) {
            Frame frame = outbox.add(
                    Frame.Kind.TELEGRAM, radio, counter, TELEGRAM - Frame.HEADER_BYTES + length + Antennas.BYTES);
            fill(frame, receiver, telegram, length, nowUs, fingerprint)
                    .routeTo(antennas.accessPoint(radio), nowUs)
                    .putByte(BY_AIR, 1);
            antennas.copy(radio, frame, TELEGRAM + length);
        }
    }

    private static Frame fill(Frame frame, int receiver, byte[] telegram, int length, long nowUs, long fingerprint) {
        frame.putLong(SENT, nowUs);
        frame.putLong(FINGERPRINT, fingerprint);
        frame.putInt(RECEIVER, receiver);
        System.arraycopy(telegram, 0, frame.bytes(), frame.offset() + TELEGRAM, length);
        return frame;
    }

    /** Of a frame that has reached an access point. */
    public static Antennas antenna(Frame frame, Antennas view) {
        return view.wrap(frame.bytes(), frame.offset() + frame.length() - Antennas.BYTES, 1);
    }

    /** Passes a frame on from an access point, without its antenna. */
    public static Frame relay(Outbox outbox, Frame frame, long arrivalUs) {
        int bodyBytes = frame.length() - Frame.HEADER_BYTES - Antennas.BYTES;
        Frame copy = outbox.addFor(frame, Frame.Kind.TELEGRAM, bodyBytes).routeTo(receiver(frame), arrivalUs);
        System.arraycopy(frame.bytes(), frame.offset() + SENT, copy.bytes(), copy.offset() + SENT, bodyBytes);
        return copy;
    }

    /** Of a frame that has been relayed. The number may be beyond the telegram's length. */
    public static void flipBit(Frame frame, int bit) {
        int at = TELEGRAM + bit / Byte.SIZE % telegramLength(frame);
        frame.putByte(at, frame.getByte(at) ^ (1 << (bit % Byte.SIZE)));
    }

    public static int receiver(Frame frame) {
        return frame.getInt(RECEIVER);
    }

    public static boolean cameByAir(Frame frame) {
        return frame.getByte(BY_AIR) != 0;
    }

    public static TelegramAudit.Origin origin(Frame frame) {
        return new TelegramAudit.Origin(
                frame.sender(), receiver(frame), frame.counter(), frame.getLong(SENT), frame.getLong(FINGERPRINT));
    }

    /** Where the telegram starts in {@link Frame#bytes}, in a frame that has reached its receiver. */
    public static int telegramOffset(Frame frame) {
        return frame.offset() + TELEGRAM;
    }

    public static byte[] telegram(Frame frame) {
        return Arrays.copyOfRange(frame.bytes(), telegramOffset(frame), frame.offset() + frame.length());
    }

    public static int telegramLength(Frame frame) {
        return frame.length() - TELEGRAM;
    }
}
