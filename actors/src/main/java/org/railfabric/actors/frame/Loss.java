package org.railfabric.actors.frame;

import java.nio.ByteBuffer;
import org.railfabric.radio.Fate;

/**
 * Why a frame was lost, or came late or damaged.
 *
 * @param fault the index of the scenario's fault that did it, or {@link #NO_FAULT}
 * @param fate the radio model's reason, where no fault did it
 * @param lost false if it was passed on all the same
 */
public record Loss(int accessPoint, int fault, Fate fate, boolean lost) {
    public static final int NO_FAULT = -1;

    private static final int BYTES = 10;

    /** Posts it for the frame that failed, under the same sender, counter and path. */
    public Frame post(Outbox outbox, Frame failed) {
        Frame frame = outbox.addFor(failed, Frame.Kind.LOSS, BYTES);
        frame.body()
                .putInt(accessPoint)
                .putInt(fault)
                .put((byte) fate.ordinal())
                .put((byte) (lost ? 1 : 0));
        return frame;
    }

    public static Loss in(Frame frame) {
        ByteBuffer body = frame.body();
        return new Loss(body.getInt(), body.getInt(), Fate.values()[body.get()], body.get() != 0);
    }
}
