package org.railfabric.protocol;

import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The authentication layer under one key: the first 128 bits of an HMAC-SHA-256 over header and body. */
final class Authentication {
    private static final String ALGORITHM = "HmacSHA256";

    /** One for each thread and not for each key, as thousands of them would not stay in the processor's cache. */
    private static final ThreadLocal<Mac> MAC = ThreadLocal.withInitial(Authentication::newMac);

    private final byte[] key;

    Authentication(byte[] key) {
        this.key = key;
    }

    private static Mac newMac() {
        try {
            return Mac.getInstance(ALGORITHM);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime cannot compute " + ALGORITHM, e);
        }
    }

    /** Good until this thread asks for another. */
    static Mac macFor(byte[] key) {
        try {
            Mac mac = MAC.get();
            mac.init(new SecretKeySpec(key, ALGORITHM));
            return mac;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This key does not suit " + ALGORITHM, e);
        }
    }

    void sign(Telegram telegram) {
        telegram.putBytes(telegram.tagAt(), digest(telegram), Telegram.TAG_BYTES);
    }

    boolean isAuthentic(Telegram telegram) {
        byte[] expected = digest(telegram);
        byte[] bytes = telegram.bytes();
        int tagStart = telegram.offset() + telegram.tagAt();
        // No early exit: the time taken must not tell a forger how many bytes were right.
        int difference = 0;
        for (int i = 0; i < Telegram.TAG_BYTES; i++) {
            difference |= expected[i] ^ bytes[tagStart + i];
        }
        return difference == 0;
    }

    private byte[] digest(Telegram telegram) {
        Mac mac = macFor(key);
        mac.update(telegram.bytes(), telegram.offset(), telegram.tagAt());
        return mac.doFinal();
    }
}
