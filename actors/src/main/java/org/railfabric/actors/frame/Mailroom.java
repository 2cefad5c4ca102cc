package org.railfabric.actors.frame;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.railfabric.railway.Time;

/**
 * The frames on their way to some entities, end to end as they came. Before each phase it sorts out those that are due,
 * which are then read where they lie. Each entity has a seat, numbered from zero.
 */
public final class Mailroom {
    static final int NONE = -1;

    /** Far above what any latency can hold in flight; reaching it means that something is broken. */
    private static final int MAX_BYTES = 1 << 30;

    private final int[] seatByAddress;
    private final int firstSeat;
    private final Frame frame = new Frame();
    private byte[] bytes = new byte[0];
    private int length;

    // Each seat's due frames form a chain of indices into the other two arrays.
    private final int[] first;
    private final int[] last;
    private int[] offsets = new int[0];
    private int[] next = new int[0];

    private int[] keptOffsets = new int[0];
    private int kept;

    /** @param seatByAddress numbers the seats of several mailrooms in turn; this one's begin at {@code firstSeat} */
    public Mailroom(int[] seatByAddress, int firstSeat, int seats) {
        this.seatByAddress = seatByAddress;
        this.firstSeat = firstSeat;
        this.first = new int[seats];
        this.last = new int[seats];
    }

    /** Takes frames, which must be whole by the time that they are sorted out. */
    public void add(byte[] frames, int offset, int count) {
        if (count > bytes.length - length) {
            if (count > MAX_BYTES - length) {
                throw new IllegalStateException("more than " + MAX_BYTES + " bytes of frames are in flight");
            }
            bytes = Arrays.copyOf(bytes, length + count + length / 2);
        }
        System.arraycopy(frames, offset, bytes, length, count);
        length += count;
    }

    /** Sets out for an {@link Inbox} what has arrived by now for a range of seats. */
    public void sortOut(int fromSeat, int toSeat, long nowUs) {
        Arrays.fill(first, fromSeat, toSeat, NONE);
        int due = 0;
        kept = 0;
        for (int at = 0; at < length; at += frame.length()) {
            int seat = seatOf(frame.wrap(bytes, at));
            if (seat >= fromSeat && seat < toSeat && frame.arrivalUs() <= nowUs) {
                chain(seat, due++, at);
            } else {
                keep(at);
            }
        }
    }

    private int seatOf(Frame held) {
        int seat = seatByAddress[held.destination()] - firstSeat;
        if (seat < 0 || seat >= first.length) {
            throw new IllegalStateException(
                    "entity " + held.sender() + " has sent a frame to " + held.destination() + ", on another island");
        }
        return seat;
    }

    private void chain(int seat, int index, int offset) {
        if (index == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * index + 1);
            next = Arrays.copyOf(next, offsets.length);
        }
        offsets[index] = offset;
        next[index] = NONE;
        if (first[seat] == NONE) {
            first[seat] = index;
        } else {
            next[last[seat]] = index;
        }
        last[seat] = index;
    }

    private void keep(int offset) {
        if (kept == keptOffsets.length) {
            keptOffsets = Arrays.copyOf(keptOffsets, 2 * kept + 1);
        }
        keptOffsets[kept++] = offset;
    }

    public boolean hasFramesFor(int seat) {
        return first[seat] != NONE;
    }

    /** Drops all that was set out, read or not: a train that has retired reads nothing. */
    public void clearOut() {
        length = 0;
        for (int i = 0; i < kept; i++) {
            int frameBytes = frame.wrap(bytes, keptOffsets[i]).length();
            System.arraycopy(bytes, keptOffsets[i], bytes, length, frameBytes);
            length += frameBytes;
        }
    }

    /** Copies of the frames that wait, end to end, by seat. */
    public byte[][] save() {
        sortOut(0, first.length, Time.NEVER);
        byte[][] saved = new byte[first.length][];
        ByteArrayOutputStream frames = new ByteArrayOutputStream();
        for (int seat = 0; seat < saved.length; seat++) {
            frames.reset();
            for (int index = first[seat]; index != NONE; index = next[index]) {
                frames.write(
                        bytes, offsets[index], frame.wrap(bytes, offsets[index]).length());
            }
            saved[seat] = frames.toByteArray();
        }
        return saved;
    }

    byte[] bytes() {
        return bytes;
    }

    int firstFor(int seat) {
        return first[seat];
    }

    int after(int index) {
        return next[index];
    }

    int offsetOf(int index) {
        return offsets[index];
    }
}
