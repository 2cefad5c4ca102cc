package org.railfabric.protocol;

import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** The authentication layer under one key: the first 128 bits of an HMAC-SHA-256 over header and body. */
final class Authentication {
    private static final String ALGORITHM = "HmacSHA256";

    private final byte[] key;
    private transient @Nullable Mac mac;

    Authentication(byte[] key) {
        this.key = key;
    }

    static Mac newMac(byte[] key) {
        try {
            Mac created = Mac.getInstance(ALGORITHM);
            created.init(new SecretKeySpec(key, ALGORITHM));
            return created;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime cannot compute " + ALGORITHM, e);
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
        if (mac == null) {
            mac = newMac(key);
        }
        mac.update(telegram.bytes(), telegram.offset(), telegram.tagAt());
        return mac.doFinal();
    }
}
