package org.railfabric.actors.frame;

import java.nio.ByteBuffer;
import org.railfabric.radio.Fate;

/**
 * Why the air lost a frame.
 *
 * @param fault the index of the scenario's fault that did it, or {@link #NO_FAULT}
 * @param fate the radio model's reason, where no fault did it
 */
public record Loss(int accessPoint, int fault, Fate fate) {
    public static final int NO_FAULT = -1;

    private static final int BYTES = 9;

    /** Posts it in place of the lost frame, under the same sender, counter and path. */
    public Frame post(Outbox outbox, Frame lost) {
        Frame frame = outbox.addFor(lost, Frame.Kind.LOSS, BYTES);
        frame.body().putInt(accessPoint).putInt(fault).put((byte) fate.ordinal());
        return frame;
    }

    public static Loss in(Frame frame) {
        ByteBuffer body = frame.body();
        return new Loss(body.getInt(), body.getInt(), Fate.values()[body.get()]);
    }
}
