package org.railfabric.protocol;

/** The numbers that make each session unique. They must not repeat under one link key, even after a restart. */
public interface NonceSource {
    /** The next nonce. */
    long nextLong();

    /** The next nonce for a link with this peer. A source may keep several streams. */
    default long nextLong(int peer) {
        return nextLong();
    }

    /** Nonces from {@link java.security.SecureRandom}, for any link that leaves a simulation. */
    static NonceSource secure() {
        return new SecureNonces();
    }
}
