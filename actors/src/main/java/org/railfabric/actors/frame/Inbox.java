package org.railfabric.actors.frame;

import java.util.Arrays;

/** One entity's due frames. It hands them out in an order that does not depend on how they came. */
public final class Inbox {
    private final Frame frame = new Frame();
    private final Frame other = new Frame();
    private byte[] bytes = new byte[0];
    private int[] due = new int[16];
    private long[] arrivalsUs = new long[due.length];
    private int count;

    /** Takes what has been set out for a seat, in place of what it held. */
    public void fill(Mailroom mailroom, int seat) {
        bytes = mailroom.bytes();
        count = 0;
        for (int index = mailroom.firstFor(seat); index != Mailroom.NONE; index = mailroom.after(index)) {
            insert(frame.wrap(bytes, mailroom.offsetOf(index)));
        }
    }

    /** Insertion sort: frames are few, or come nearly in order. */
    private void insert(Frame added) {
        if (count == due.length) {
            due = Arrays.copyOf(due, 2 * count);
            arrivalsUs = Arrays.copyOf(arrivalsUs, due.length);
        }
        long arrivalUs = added.arrivalUs();
        int slot = count++;
        for (; slot > 0 && arrivalUs <= arrivalsUs[slot - 1]; slot--) {
            if (arrivalUs == arrivalsUs[slot - 1] && !added.precedes(other.wrap(bytes, due[slot - 1]))) {
                break;
            }
            due[slot] = due[slot - 1];
            arrivalsUs[slot] = arrivalsUs[slot - 1];
        }
        due[slot] = added.offset();
        arrivalsUs[slot] = arrivalUs;
    }

    public int size() {
        return count;
    }

    /** The view is good until the next is asked for. */
    public Frame get(int index) {
        return frame.wrap(bytes, due[index]);
    }
}
