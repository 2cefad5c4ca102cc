package org.railfabric.cluster.fabric;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Numbers and signs the batches that one node sends another in one epoch, under a key that serves for nothing else. */
final class Seal {
    private static final int TAG_BYTES = 16;
    private static final String ALGORITHM = "HmacSHA256";

    /** What a seal adds to a batch. */
    static final int BYTES = Long.BYTES + TAG_BYTES;

    private final Mac mac;
    private long next;

    /** Both ends give the same {@code purpose}: the run, the epoch, and who sends to whom. */
    Seal(byte[] secret, String purpose) {
        this.mac = newMac(newMac(secret).doFinal(purpose.getBytes(StandardCharsets.UTF_8)));
    }

    private static Mac newMac(byte[] key) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key, ALGORITHM));
            return mac;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java has " + ALGORITHM, e);
        }
    }

    /** Appends the seal, and returns the new length. */
    int sign(byte[] batch, int length) {
        ByteBuffer.wrap(batch).putLong(length, next++);
        System.arraycopy(tagOf(batch, length + Long.BYTES), 0, batch, length + Long.BYTES, TAG_BYTES);
        return length + BYTES;
    }

    /**
     * Whether this is the sender's next batch. One that is forged or repeated is not.
     *
     * @throws EpochLost if it is a later one, as then something has taken a true batch's place in the stream
     */
    boolean admits(byte[] batch, int length) {
        int tagAt = length - TAG_BYTES;
        if (length <= BYTES
                || !MessageDigest.isEqual(
                        Arrays.copyOf(tagOf(batch, tagAt), TAG_BYTES), Arrays.copyOfRange(batch, tagAt, length))) {
            return false;
        }
        long number = ByteBuffer.wrap(batch).getLong(length - BYTES);
        if (number > next) {
            throw new EpochLost("a batch of frames was damaged or forged on its way");
        }
        boolean isNext = number == next;
        next += isNext ? 1 : 0;
        return isNext;
    }

    private byte[] tagOf(byte[] batch, int length) {
        mac.update(batch, 0, length);
        return mac.doFinal();
    }
}
