package org.railfabric.cluster;

import io.aeron.CommonContext;
import io.aeron.ExclusivePublication;
import io.aeron.Publication;
import io.aeron.Subscription;
import io.aeron.logbuffer.FragmentHandler;
import io.aeron.logbuffer.Header;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.railfabric.actors.frame.Frame;
import org.railfabric.actors.frame.Inbox;
import org.railfabric.actors.frame.Outbox;

/**
 * Carries frames through Aeron in batches. A phase ends when its mark has come through the same stream as its frames,
 * so none can be left behind. For one thread at a time.
 */
final class Fabric implements AutoCloseable, FragmentHandler {
    private static final int STREAM = 1;
    private static final int POLL_LIMIT = 64;

    /** A batch starts with one of these bytes. */
    private static final byte MORE_TO_COME = 0;

    private static final byte END_OF_PHASE = 1;

    private final AeronDriver driver;
    private final Inbox.Reader receiver;
    private final Subscription subscription;
    private final ExclusivePublication publication;
    private final byte[] outgoing;
    private final UnsafeBuffer outgoingBuffer;
    private final byte[] incoming = new byte[AeronDriver.MTU_BYTES];
    private final Frame sending = new Frame();
    private final Frame arriving = new Frame();
    private int outgoingLength = 1;
    private boolean phaseEnded;
    private long bytesCarried;

    Fabric(AeronDriver driver, Inbox.Reader receiver) {
        this.driver = driver;
        this.receiver = receiver;
        this.subscription = driver.client().addSubscription(CommonContext.IPC_CHANNEL, STREAM);
        this.publication = driver.client().addExclusivePublication(CommonContext.IPC_CHANNEL, STREAM);
        this.outgoing = new byte[publication.maxPayloadLength()];
        this.outgoingBuffer = new UnsafeBuffer(outgoing);
    }

    /** May deliver earlier frames to the receiver, to make room. */
    void send(Outbox outbox) {
        if (outgoingLength + outbox.length() <= outgoing.length) {
            append(outbox.bytes(), 0, outbox.length());
            return;
        }
        for (int at = 0; at < outbox.length(); at += sending.length()) {
            if (outgoingLength + sending.wrap(outbox.bytes(), at).length() > outgoing.length) {
                flush(MORE_TO_COME);
            }
            append(outbox.bytes(), at, sending.length());
        }
    }

    /** Returns once the receiver has had every frame sent in this phase. */
    void endPhase() {
        phaseEnded = false;
        flush(END_OF_PHASE);
        while (!phaseEnded) {
            receive();
        }
    }

    private void append(byte[] frames, int offset, int length) {
        System.arraycopy(frames, offset, outgoing, outgoingLength, length);
        outgoingLength += length;
    }

    private void flush(byte mark) {
        outgoing[0] = mark;
        long result = publication.offer(outgoingBuffer, 0, outgoingLength);
        while (result < 0) {
            if (result == Publication.CLOSED || result == Publication.MAX_POSITION_EXCEEDED) {
                throw new PlatformFailure("Aeron will carry no more: " + Publication.errorString(result), null);
            }
            // Back-pressure: this thread is also the reader, so it makes the room itself.
            receive();
            driver.work();
            result = publication.offer(outgoingBuffer, 0, outgoingLength);
        }
        bytesCarried += outgoingLength;
        outgoingLength = 1;
    }

    private void receive() {
        if (subscription.poll(this, POLL_LIMIT) == 0) {
            driver.work();
        }
        driver.throwIfFailed();
    }

    @Override
    public void onFragment(DirectBuffer buffer, int offset, int length, Header header) {
        buffer.getBytes(offset, incoming, 0, length);
        for (int at = 1; at < length; at += arriving.length()) {
            receiver.read(arriving.wrap(incoming, at));
        }
        phaseEnded |= incoming[0] == END_OF_PHASE;
    }

    long bytesCarried() {
        return bytesCarried;
    }

    @Override
    public void close() {
        publication.close();
        subscription.close();
    }
}
