package org.railfabric.protocol;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** The authentication layer under one key: the first 128 bits of an HMAC-SHA-256 over header and body. */
final class Authentication {
    private static final String ALGORITHM = "HmacSHA256";
    private static final int HMAC_WORDS = 8;
    private static final int TAG_WORDS = Telegram.TAG_BYTES / Integer.BYTES;

    /** One for each thread and not for each key, as thousands of them would not stay in the processor's cache. */
    private static final ThreadLocal<Mac> MAC = ThreadLocal.withInitial(Authentication::newMac);

    private final byte[] key;
    private transient int @Nullable [] padded;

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

    /** The layer under a key that is this one's HMAC of a context. */
    Authentication derive(byte[] context) {
        ByteBuffer derived = ByteBuffer.allocate(HMAC_WORDS * Integer.BYTES);
        for (int word : hmac(context, 0, context.length)) {
            derived.putInt(word);
        }
        return new Authentication(derived.array());
    }

    void sign(Telegram telegram) {
        int[] hmac = hmac(telegram.bytes(), telegram.offset(), telegram.tagAt());
        for (int word = 0; word < TAG_WORDS; word++) {
            telegram.putInt(telegram.tagAt() + word * Integer.BYTES, hmac[word]);
        }
    }

    boolean isAuthentic(Telegram telegram) {
        int[] hmac = hmac(telegram.bytes(), telegram.offset(), telegram.tagAt());
        // No early exit: the time taken must not tell a forger how many bytes were right.
        int difference = 0;
        for (int word = 0; word < TAG_WORDS; word++) {
            difference |= hmac[word] ^ telegram.getInt(telegram.tagAt() + word * Integer.BYTES);
        }
        return difference == 0;
    }

    /** Good until this thread asks for another. */
    private int[] hmac(byte[] bytes, int offset, int length) {
        if (padded == null && PaddedKey.isAvailable() && key.length <= PaddedKey.BLOCK_BYTES) {
            padded = PaddedKey.of(key);
        }
        return padded == null ? plainHmac(bytes, offset, length) : PaddedKey.sign(padded, bytes, offset, length);
    }

    private int[] plainHmac(byte[] bytes, int offset, int length) {
        Mac mac = MAC.get();
        try {
            mac.init(new SecretKeySpec(key, ALGORITHM));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This key does not suit " + ALGORITHM, e);
        }
        mac.update(bytes, offset, length);
        int[] words = new int[HMAC_WORDS];
        ByteBuffer.wrap(mac.doFinal()).asIntBuffer().get(words);
        return words;
    }
}
