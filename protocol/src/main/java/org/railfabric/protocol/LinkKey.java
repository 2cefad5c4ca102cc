package org.railfabric.protocol;

import java.nio.ByteBuffer;

/** The secret that two entities share. It signs nothing itself; every working key is derived from it. */
final class LinkKey {
    private static final int MIN_BYTES = 16;
    private static final int CONTEXT_BYTES = 29;
    private static final byte HANDSHAKE = 'H';
    private static final byte SESSION = 'S';

    private final Authentication secret;
    private final int address;
    private final int peer;

    LinkKey(byte[] secret, int address, int peer) {
        if (secret.length < MIN_BYTES) {
            throw new IllegalArgumentException("The key between " + address + " and " + peer + " has " + secret.length
                    + " bytes, but needs at least " + MIN_BYTES);
        }
        this.secret = new Authentication(secret.clone());
        this.address = address;
        this.peer = peer;
    }

    int peer() {
        return peer;
    }

    Authentication handshakeToPeer() {
        return derive(HANDSHAKE, address, peer, 0, 0, 0);
    }

    Authentication handshakeFromPeer() {
        return derive(HANDSHAKE, peer, address, 0, 0, 0);
    }

    Authentication sessionToPeer(long initiatorNonce, long responderNonce, int generation) {
        return derive(SESSION, address, peer, initiatorNonce, responderNonce, generation);
    }

    Authentication sessionFromPeer(long initiatorNonce, long responderNonce, int generation) {
        return derive(SESSION, peer, address, initiatorNonce, responderNonce, generation);
    }

    private Authentication derive(
            byte purpose, int sender, int receiver, long initiatorNonce, long responderNonce, int generation) {
        byte[] context = ByteBuffer.allocate(CONTEXT_BYTES)
                .put(purpose)
                .putInt(sender)
                .putInt(receiver)
                .putLong(initiatorNonce)
                .putLong(responderNonce)
                .putInt(generation)
                .array();
        return secret.derive(context);
    }
}
