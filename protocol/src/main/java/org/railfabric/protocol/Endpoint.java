package org.railfabric.protocol;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One entity's end of all its safe links. In each cycle, hand it what has arrived with {@link #receive}, send the
 * application's telegrams, and then {@link #poll}.
 *
 * <p>An endpoint belongs to one thread. Every {@code nowMs} is read from the caller's own clock, which may start
 * anywhere but must not go back. The same calls and nonces always give the same telegrams. {@link LinkListener} and
 * {@link Transmitter} say which calls they may make in return.
 */
public final class Endpoint {
    /** The most bytes in one state or command, chosen so that a telegram fits an Ethernet frame. */
    public static final int MAX_PAYLOAD = 1300;

    private final LinkDirectory directory;
    private final Port port;
    private final LinkTable links = new LinkTable();
    private final long[] verdictCounts = new long[Verdict.values().length];
    private long nextPollMs = Long.MAX_VALUE;
    private transient @Nullable Telegram incoming;

    /** Makes an endpoint with no links. It will open sessions only with peers of the same {@code atlasVersion}. */
    public Endpoint(
            int address,
            long atlasVersion,
            LinkDirectory directory,
            NonceSource nonces,
            Transmitter transmitter,
            LinkListener listener) {
        this.directory = directory;
        this.port = new Port(address, atlasVersion, nonces, transmitter, listener);
    }

    /**
     * Calls the peer now, and again whenever there is no session, until {@link #disconnect}. Calling twice does
     * nothing more, and the peer need not call at all.
     *
     * @throws IllegalArgumentException if the peer is this endpoint, or the directory has no usable key for it
     */
    public void connect(int peer, long nowMs) {
        port.requireOutsideTransmitter();
        Link link = links.find(peer);
        if (link == null) {
            link = peer == port.address() ? null : newLink(peer);
            if (link == null) {
                throw new IllegalArgumentException("Endpoint " + port.address() + " has no link key for peer " + peer);
            }
            links.add(peer, link);
        }
        link.connect(port, nowMs);
        schedule(peer, link);
    }

    /**
     * Stops calling the peer. If a session is open, ends it, sends one close telegram and tells the listener. A peer
     * that has itself called {@link #connect} will call again.
     */
    public void disconnect(int peer, long nowMs) {
        port.requireOutsideTransmitter();
        Link link = links.find(peer);
        if (link != null) {
            link.disconnect(port, nowMs);
            schedule(peer, link);
        }
    }

    /** Judges bytes from the network, whatever they hold, and passes any payload to the listener before returning. */
    public Verdict receive(byte[] bytes, int offset, int length, Path path, long nowMs) {
        port.requireOutsideCallbacks();
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (incoming == null) {
            incoming = new Telegram();
        }
        Verdict verdict = judge(incoming.wrap(bytes, offset, length), path, nowMs);
        verdictCounts[verdict.ordinal()]++;
        return verdict;
    }

    /** Sends the heartbeats, acknowledgements, resends and connects that are due, and reports silence and timeouts. */
    public void poll(long nowMs) {
        port.requireOutsideCallbacks();
        if (nowMs < nextPollMs) {
            return;
        }
        // A callback that adds a link can make us visit another one twice, which is harmless.
        for (int index = 0; index < links.size(); index++) {
            if (links.isDue(index, nowMs)) {
                links.linkAt(index).poll(port, nowMs);
            }
        }
        nextPollMs = links.sweep(nowMs);
    }

    /**
     * The time before which {@link #poll} has nothing to do, or {@link Long#MAX_VALUE} with no links. It may be in the
     * past, and traffic since the last poll may have made the work unnecessary.
     */
    public long nextPollMs() {
        return nextPollMs;
    }

    /**
     * Sends a state once. The payload runs from position to limit, and neither is moved.
     *
     * @return false, having sent nothing, if no session is open
     * @throws IllegalArgumentException if the payload is longer than {@link #MAX_PAYLOAD}
     */
    public boolean sendState(int peer, ByteBuffer payload, long nowMs) {
        requireSendable(payload);
        Link link = links.find(peer);
        return link != null && link.sendState(port, payload, nowMs);
    }

    /**
     * Sends a command until the peer acknowledges it or the session ends. The payload runs from position to limit, and
     * neither is moved.
     *
     * @return false if the command was not taken: no session is open, or the buffer was full, which ends the session
     *     with {@link CloseReason#COMMAND_OVERFLOW}
     * @throws IllegalArgumentException if the payload is longer than {@link #MAX_PAYLOAD}
     */
    public boolean sendCommand(int peer, ByteBuffer payload, long nowMs) {
        requireSendable(payload);
        Link link = links.find(peer);
        if (link == null) {
            return false;
        }
        boolean taken = link.sendCommand(port, payload, nowMs);
        schedule(peer, link);
        return taken;
    }

    /** Zero if no session is open with the peer; otherwise a number that no other session of this endpoint has had. */
    public int session(int peer) {
        Link link = links.find(peer);
        return link == null ? 0 : link.sessionNumber();
    }

    /**
     * Whether the link is not to be relied on: no session is open, nothing has been accepted for longer than {@link
     * LinkSettings#silenceMs}, or the peer's newest telegram shows that it had not heard us for that long.
     */
    public boolean isSilent(int peer, long nowMs) {
        Link link = links.find(peer);
        return link == null || link.isSilent(nowMs);
    }

    /** How many links are held, including those still connecting and those lately closed. */
    public int peerCount() {
        return links.size();
    }

    /** The peer of a held link, in ascending order of address. Only {@link #poll} removes links. */
    public int peerAt(int index) {
        return links.peerAt(index);
    }

    /** How often {@link #receive} has given this verdict. */
    public long count(Verdict verdict) {
        return verdictCounts[verdict.ordinal()];
    }

    /** How many telegrams have gone to the transmitter. */
    public long sent() {
        return port.sent();
    }

    /** How many sequence numbers accepted telegrams have skipped: the telegrams that neither path brought in time. */
    public long gaps() {
        return port.gaps();
    }

    Port port() {
        return port;
    }

    private Verdict judge(Telegram telegram, Path path, long nowMs) {
        TelegramType type = Framing.typeOf(telegram);
        if (type == null) {
            return Verdict.MALFORMED;
        }
        if (!SafetyCode.isIntact(telegram)) {
            return Verdict.CORRUPT;
        }
        if (!Addressing.isFor(telegram, port.address())) {
            return Verdict.MISADDRESSED;
        }
        int peer = Addressing.senderOf(telegram);
        Link held = links.find(peer);
        Link link = held == null && type == TelegramType.CONNECT ? newLink(peer) : held;
        if (link == null) {
            return Verdict.MISADDRESSED;
        }
        Verdict verdict = link.receive(port, type, telegram, path, nowMs);
        if (verdict == Verdict.OFFER && held == null) {
            links.add(peer, link);
        }
        if (verdict == Verdict.OFFER || verdict == Verdict.ACCEPTED) {
            schedule(peer, link);
        }
        return verdict;
    }

    private @Nullable Link newLink(int peer) {
        byte[] secret = directory.keyFor(peer);
        return secret == null ? null : new Link(new LinkKey(secret, port.address(), peer), directory.settingsFor(peer));
    }

    private void schedule(int peer, Link link) {
        long pollMs = link.nextPollMs();
        links.schedule(peer, pollMs);
        nextPollMs = Math.min(nextPollMs, pollMs);
    }

    private void requireSendable(ByteBuffer payload) {
        port.requireOutsideTransmitter();
        if (payload.remaining() > MAX_PAYLOAD) {
            throw new IllegalArgumentException(
                    "A payload of " + payload.remaining() + " bytes is over the limit of " + MAX_PAYLOAD);
        }
    }
}
