package org.railfabric.protocol;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * What all links of an endpoint share: its identity, its buffers and the ways out to the network and the application.
 * Links are handed it with each call and do not keep it, so an endpoint's state is a plain tree.
 */
final class Port {
    private final int address;
    private final long atlasVersion;
    private final NonceSource nonces;
    private final Transmitter transmitter;
    private final LinkListener listener;

    private int layersOff;
    private long sent;
    private long gaps;
    private int sessionsOpened;

    private transient @Nullable Telegram outgoing;
    private transient @Nullable ByteBuffer payload;
    private transient boolean transmitting;
    private transient int callbackDepth;

    Port(int address, long atlasVersion, NonceSource nonces, Transmitter transmitter, LinkListener listener) {
        this.address = address;
        this.atlasVersion = atlasVersion;
        this.nonces = nonces;
        this.transmitter = transmitter;
        this.listener = listener;
    }

    int address() {
        return address;
    }

    long atlasVersion() {
        return atlasVersion;
    }

    void switchOff(Sabotage.Layer layer) {
        layersOff |= 1 << layer.ordinal();
    }

    boolean checks(Sabotage.Layer layer) {
        return (layersOff & (1 << layer.ordinal())) == 0;
    }

    long nextNonce(int peer) {
        return nonces.nextLong(peer);
    }

    int nextSessionNumber() {
        sessionsOpened = sessionsOpened == -1 ? 1 : sessionsOpened + 1;
        return sessionsOpened;
    }

    long sent() {
        return sent;
    }

    long gaps() {
        return gaps;
    }

    void countGaps(int missing) {
        gaps += missing;
    }

    /** Frames and addresses the one outgoing telegram. */
    Telegram begin(TelegramType type, int bodyBytes, int peer, long session) {
        if (outgoing == null) {
            outgoing = new Telegram();
        }
        Framing.begin(outgoing, type, bodyBytes);
        Addressing.write(outgoing, address, peer, session);
        return outgoing;
    }

    /** Adds the safety code to a signed telegram and hands it to the network. */
    void transmit(int peer, Telegram telegram) {
        SafetyCode.write(telegram);
        sent++;
        transmitting = true;
        try {
            transmitter.transmit(peer, telegram.bytes(), telegram.length());
        } finally {
            transmitting = false;
        }
    }

    void deliver(int peer, TelegramType type, Telegram telegram) {
        callbackDepth++;
        try {
            if (type == TelegramType.STATE) {
                listener.onState(peer, payloadOf(telegram, Telegram.BODY));
            } else {
                listener.onCommand(peer, payloadOf(telegram, Telegram.BODY + Commands.NUMBER_BYTES));
            }
        } finally {
            callbackDepth--;
        }
    }

    void reportOpened(int peer) {
        report(() -> listener.onOpened(peer));
    }

    void reportSilent(int peer) {
        report(() -> listener.onSilent(peer));
    }

    void reportClosed(int peer, CloseReason reason, int commandsInDoubt) {
        report(() -> listener.onClosed(peer, reason, commandsInDoubt));
    }

    void requireOutsideTransmitter() {
        if (transmitting) {
            throw new IllegalStateException("The transmitter of endpoint " + address + " must not call back into it");
        }
    }

    void requireOutsideCallbacks() {
        requireOutsideTransmitter();
        if (callbackDepth > 0) {
            throw new IllegalStateException("The listener of endpoint " + address + " must not call receive or poll");
        }
    }

    private void report(Runnable callback) {
        callbackDepth++;
        try {
            callback.run();
        } finally {
            callbackDepth--;
        }
    }

    /** A copy, because wrapping the caller's array would cost an allocation for every telegram. */
    private ByteBuffer payloadOf(Telegram telegram, int start) {
        int length = telegram.tagAt() - start;
        if (payload == null || payload.capacity() < length) {
            payload = ByteBuffer.allocate(length);
        }
        return payload.clear()
                .order(ByteOrder.BIG_ENDIAN)
                .put(telegram.bytes(), telegram.offset() + start, length)
                .flip();
    }
}
