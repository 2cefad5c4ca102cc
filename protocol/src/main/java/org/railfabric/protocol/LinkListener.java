package org.railfabric.protocol;

import java.nio.ByteBuffer;

/**
 * The application's side of an endpoint. A callback may send, connect, disconnect and query; calling {@link
 * Endpoint#receive} or {@link Endpoint#poll} from one throws {@link IllegalStateException}.
 *
 * <p>A payload is big-endian, runs from position to limit, and is valid only during the call.
 */
public interface LinkListener {
    /** A state newer than any before it in this session. */
    void onState(int peer, ByteBuffer payload);

    /** The next command of this session: none is skipped and none comes twice. */
    void onCommand(int peer, ByteBuffer payload);

    /** A session has opened. Nothing carries over from an earlier one. */
    default void onOpened(int peer) {}

    /** An open session has become {@linkplain Endpoint#isSilent silent}. Called by poll, once for each spell. */
    default void onSilent(int peer) {}

    /**
     * A session has ended, by either side's doing, or the peer has refused an attempt to connect.
     *
     * @param commandsInDoubt how many of the last commands that {@link Endpoint#sendCommand} took were never
     *     acknowledged; they may or may not have arrived
     */
    default void onClosed(int peer, CloseReason reason, int commandsInDoubt) {}
}
