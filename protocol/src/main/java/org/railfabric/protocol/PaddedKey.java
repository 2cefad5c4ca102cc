package org.railfabric.protocol;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * HMAC-SHA-256 with the key's two blocks hashed in advance, as section 4 of RFC 2104 suggests. That halves the cost of a
 * short telegram. {@link javax.crypto.Mac} has no such mode, so this calls the JDK's own compression function, which
 * needs {@code --add-opens java.base/sun.security.provider}. Without that it is simply not available.
 */
final class PaddedKey {
    static final int BLOCK_BYTES = 64;

    private static final int WORDS = 8;
    private static final int HASH_BYTES = WORDS * Integer.BYTES;
    private static final byte INNER_PAD = 0x36;
    private static final byte OUTER_PAD = 0x5C;
    private static final byte END_OF_MESSAGE = (byte) 0x80;
    private static final byte[] ZEROS = new byte[2 * BLOCK_BYTES];
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private record Sha256(MethodHandle create, MethodHandle state, MethodHandle compress) {}

    private static final @Nullable Sha256 JDK = open().orElse(null);
    private static final ThreadLocal<Hasher> HASHER = ThreadLocal.withInitial(Hasher::new);

    private PaddedKey() {}

    private static Optional<Sha256> open() {
        try {
            Class<?> sha2 = Class.forName("sun.security.provider.SHA2");
            MethodHandles.Lookup inside = MethodHandles.privateLookupIn(sha2, MethodHandles.lookup());
            return Optional.of(new Sha256(
                    inside.findConstructor(Class.forName(sha2.getName() + "$SHA256"), MethodType.methodType(void.class))
                            .asType(MethodType.methodType(Object.class)),
                    inside.findGetter(sha2, "state", int[].class)
                            .asType(MethodType.methodType(int[].class, Object.class)),
                    inside.findVirtual(sha2, "implCompress", MethodType.methodType(void.class, byte[].class, int.class))
                            .asType(MethodType.methodType(void.class, Object.class, byte[].class, int.class))));
        } catch (ReflectiveOperationException | SecurityException closed) {
            return Optional.empty();
        }
    }

    static boolean isAvailable() {
        return JDK != null;
    }

    /** The hash states after the inner and the outer block, of a key that is no longer than one. */
    static int[] of(byte[] key) {
        Hasher hasher = HASHER.get();
        int[] states = new int[2 * WORDS];
        hasher.hashPadded(key, INNER_PAD, states, 0);
        hasher.hashPadded(key, OUTER_PAD, states, WORDS);
        return states;
    }

    /** The HMAC as eight words, good until this thread asks for another. */
    static int[] sign(int[] states, byte[] message, int offset, int length) {
        Hasher hasher = HASHER.get();
        hasher.hashInner(states, message, offset, length);
        hasher.hashOuter(states);
        return hasher.state;
    }

    private static final class Hasher {
        final Object sha256;
        final int[] state;
        final int[] initialState;
        final byte[] innerEnd = new byte[2 * BLOCK_BYTES];
        final byte[] outer = new byte[BLOCK_BYTES];

        Hasher() {
            try {
                sha256 = (Object) requireNonNull(JDK).create().invokeExact();
                state = (int[]) requireNonNull(JDK).state().invokeExact(sha256);
            } catch (Throwable e) {
                throw new IllegalStateException("The JDK's SHA-256 cannot be made", e);
            }
            initialState = state.clone();
            outer[HASH_BYTES] = END_OF_MESSAGE;
            LONGS.set(outer, BLOCK_BYTES - Long.BYTES, (long) (BLOCK_BYTES + HASH_BYTES) * Byte.SIZE);
        }

        void hashPadded(byte[] key, byte pad, int[] states, int at) {
            Arrays.fill(innerEnd, pad);
            for (int i = 0; i < key.length; i++) {
                innerEnd[i] ^= key[i];
            }
            System.arraycopy(initialState, 0, state, 0, WORDS);
            compress(innerEnd, 0);
            System.arraycopy(state, 0, states, at, WORDS);
        }

        void hashInner(int[] states, byte[] message, int offset, int length) {
            int rest = length % BLOCK_BYTES;
            int endBytes = rest < BLOCK_BYTES - Long.BYTES ? BLOCK_BYTES : 2 * BLOCK_BYTES;
            System.arraycopy(ZEROS, 0, innerEnd, 0, ZEROS.length);
            System.arraycopy(message, offset + length - rest, innerEnd, 0, rest);
            innerEnd[rest] = END_OF_MESSAGE;
            LONGS.set(innerEnd, endBytes - Long.BYTES, (long) (BLOCK_BYTES + length) * Byte.SIZE);
            System.arraycopy(states, 0, state, 0, WORDS);
            for (int at = 0; at < length - rest + endBytes; at += BLOCK_BYTES) {
                boolean whole = at < length - rest;
                compress(whole ? message : innerEnd, whole ? offset + at : at - (length - rest));
            }
        }

        void hashOuter(int[] states) {
            for (int word = 0; word < WORDS; word++) {
                INTS.set(outer, word * Integer.BYTES, state[word]);
            }
            System.arraycopy(states, WORDS, state, 0, WORDS);
            compress(outer, 0);
        }

        private void compress(byte[] block, int offset) {
            try {
                requireNonNull(JDK).compress().invokeExact(sha256, block, offset);
            } catch (Throwable e) {
                throw new IllegalStateException("The JDK's SHA-256 has failed", e);
            }
        }
    }
}
