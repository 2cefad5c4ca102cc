package org.railfabric.actors.frame;

import java.util.Arrays;
import org.railfabric.railway.Time;

/** The frames on their way to one entity. It hands them out in an order that does not depend on how they came. */
public final class Inbox {
    /** Takes one frame. The view is good only during the call. */
    public interface Reader {
        void read(Frame frame);
    }

    /** Far above what any latency can hold in flight; reaching it means that something is broken. */
    private static final int MAX_BYTES = 64 << 20;

    private final Frame frame = new Frame();
    private final Frame other = new Frame();
    private byte[] bytes = new byte[0];
    private int length;
    private int[] due = new int[4];
    private long earliestUs = Time.NEVER;

    public void add(Frame arriving) {
        int frameBytes = arriving.length();
        if (length + frameBytes > bytes.length) {
            if (length > MAX_BYTES) {
                throw new IllegalStateException(
                        "more than " + MAX_BYTES + " bytes wait for entity " + arriving.destination());
            }
            bytes = Arrays.copyOf(bytes, 2 * (length + frameBytes));
        }
        System.arraycopy(arriving.bytes(), arriving.offset(), bytes, length, frameBytes);
        length += frameBytes;
        earliestUs = Math.min(earliestUs, arriving.arrivalUs());
    }

    /** The frames that wait, end to end. */
    public byte[] save() {
        return Arrays.copyOf(bytes, length);
    }

    public void restore(byte[] saved) {
        for (int at = 0; at < saved.length; at += other.length()) {
            add(other.wrap(saved, at));
        }
    }

    /** When the next frame arrives, or {@link Time#NEVER}. */
    public long earliestUs() {
        return earliestUs;
    }

    /** Hands out the frames that have arrived by now, and keeps the rest. */
    public void drain(long nowUs, Reader reader) {
        if (earliestUs > nowUs) {
            return;
        }
        int count = 0;
        boolean someWait = false;
        for (int at = 0; at < length; at += frame.length()) {
            if (frame.wrap(bytes, at).arrivalUs() <= nowUs) {
                insert(count++);
            } else {
                someWait = true;
            }
        }
        for (int i = 0; i < count; i++) {
            reader.read(frame.wrap(bytes, due[i]));
        }
        earliestUs = Time.NEVER;
        length = someWait ? keepThoseAfter(nowUs) : 0;
    }

    /** Insertion sort: frames are few, or come nearly in order. */
    private void insert(int count) {
        if (count == due.length) {
            due = Arrays.copyOf(due, 2 * count);
        }
        int slot = count;
        for (; slot > 0 && frame.precedes(other.wrap(bytes, due[slot - 1])); slot--) {
            due[slot] = due[slot - 1];
        }
        due[slot] = frame.offset();
    }

    private int keepThoseAfter(long nowUs) {
        int kept = 0;
        for (int at = 0; at < length; ) {
            int frameBytes = frame.wrap(bytes, at).length();
            if (frame.arrivalUs() > nowUs) {
                earliestUs = Math.min(earliestUs, frame.arrivalUs());
                System.arraycopy(bytes, at, bytes, kept, frameBytes);
                kept += frameBytes;
            }
            at += frameBytes;
        }
        return kept;
    }
}
