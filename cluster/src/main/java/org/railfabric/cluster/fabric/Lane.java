package org.railfabric.cluster.fabric;

import io.aeron.ControlledFragmentAssembler;
import io.aeron.ExclusivePublication;
import io.aeron.Publication;
import io.aeron.Subscription;
import io.aeron.logbuffer.ControlledFragmentHandler;
import io.aeron.logbuffer.Header;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The two streams between this node and one node of the epoch, which may be itself. A batch is one byte and then frames;
 * the byte of a phase's last batch marks its end, and carries the lead's signals.
 */
final class Lane implements ControlledFragmentHandler {
    /** The seals of a lane that leaves the machine. */
    record Seals(Seal sending, Seal receiving) {}

    static final int END_OF_PHASE = 0x80;

    private static final int POLL_LIMIT = 256;

    private final String node;
    private final ExclusivePublication publication;
    private final Subscription subscription;
    private final @Nullable Seals seals;

    private final ControlledFragmentAssembler assembler = new ControlledFragmentAssembler(this);
    private final byte[] outgoing = new byte[AeronDriver.BATCH_BYTES + Seal.BYTES];
    private final UnsafeBuffer outgoingBuffer = new UnsafeBuffer(outgoing);
    private final byte[] incoming = new byte[outgoing.length];
    private Fabric.Receiver receiver = Fabric.NOBODY;
    private int outgoingLength = 1;
    private int mark;
    private long bytesSent;
    private @Nullable EpochLost lost;

    Lane(String node, ExclusivePublication publication, Subscription subscription, @Nullable Seals seals) {
        this.node = node;
        this.publication = publication;
        this.subscription = subscription;
        this.seals = seals;
    }

    void deliverTo(Fabric.Receiver next) {
        receiver = next;
    }

    String node() {
        return node;
    }

    boolean isConnected() {
        return publication.isConnected() && subscription.isConnected();
    }

    int room() {
        return AeronDriver.BATCH_BYTES - outgoingLength;
    }

    void append(byte[] frames, int offset, int length) {
        System.arraycopy(frames, offset, outgoing, outgoingLength, length);
        outgoingLength += length;
    }

    void closeBatch(int firstByte) {
        outgoing[0] = (byte) firstByte;
        if (seals != null) {
            outgoingLength = seals.sending().sign(outgoing, outgoingLength);
        }
    }

    /** Returns false under back-pressure, and the closed batch must then be offered again. */
    boolean offerBatch() {
        long result = publication.offer(outgoingBuffer, 0, outgoingLength);
        if (result == Publication.CLOSED || result == Publication.MAX_POSITION_EXCEEDED) {
            throw new EpochLost("Aeron will carry no more to " + node + ": " + Publication.errorString(result));
        }
        if (result < 0) {
            return false;
        }
        bytesSent += outgoingLength;
        outgoingLength = 1;
        return true;
    }

    /**
     * Sends a byte that means nothing. A receiver notices a lost packet only when a later one comes, and Aeron's own
     * heartbeat would leave it waiting for 100 ms.
     */
    void nudge() {
        publication.offer(outgoingBuffer, 0, 1);
    }

    /** Reads up to the mark and no further: the sender may be a phase ahead. Returns whether anything came. */
    boolean receive() {
        boolean came = !hasEnded() && subscription.controlledPoll(assembler, POLL_LIMIT) > 0;
        if (lost != null) {
            throw lost;
        }
        return came;
    }

    @Override
    public Action onFragment(DirectBuffer buffer, int offset, int length, Header header) {
        if (length > incoming.length || hasEnded()) {
            return hasEnded() ? Action.ABORT : Action.CONTINUE;
        }
        buffer.getBytes(offset, incoming, 0, length);
        try {
            if (seals != null && !seals.receiving().admits(incoming, length)) {
                return Action.CONTINUE;
            }
        } catch (EpochLost e) {
            lost = e;
            return Action.BREAK;
        }
        int end = seals == null ? length : length - Seal.BYTES;
        receiver.receive(incoming, 1, end - 1);
        mark = Byte.toUnsignedInt(incoming[0]);
        return hasEnded() ? Action.BREAK : Action.CONTINUE;
    }

    boolean hasEnded() {
        return mark != 0;
    }

    /** Returns the signals that came with the mark, and opens the lane for the next phase. */
    int takeMark() {
        int signals = mark & ~END_OF_PHASE;
        mark = 0;
        return signals;
    }

    long takeBytesSent() {
        long bytes = bytesSent;
        bytesSent = 0;
        return bytes;
    }
}
