package org.railfabric.protocol;

import java.security.SecureRandom;

/** Has no state of its own, so a restored checkpoint cannot make it repeat itself. */
final class SecureNonces implements NonceSource {
    private static final SecureRandom RANDOM = new SecureRandom();

    @Override
    public long nextLong() {
        return RANDOM.nextLong();
    }
}
