package org.railfabric.protocol;

import org.jspecify.annotations.Nullable;

/**
 * The redundancy layer: remembers the telegrams lately taken from a peer, to know their second copies without another
 * HMAC. Only proven telegrams enter, so a bad first copy shadows nothing; and a match delivers nothing, so a
 * fingerprint is proof enough.
 */
final class Redundancy {
    private static final int FIRST_CAPACITY = 4;
    private static final int MAX_CAPACITY = 1024;

    // An entry is three longs of one array, which keeps a link's whole window in two cache lines.
    private static final int SEQUENCE_AND_CODE = 0;
    private static final int TAG_START = 1;
    private static final int TIME_AND_PATHS = 2;
    private static final int ENTRY_LONGS = 3;
    private static final int PATH_BITS = 2;
    private static final long BOTH_PATHS = 0b11;

    private final int patienceMs;
    private long[] ring = new long[FIRST_CAPACITY * ENTRY_LONGS];
    private int next;
    private int size;

    /** The window grows rather than forget a telegram that has waited less than this for its second copy. */
    Redundancy(int patienceMs) {
        this.patienceMs = patienceMs;
    }

    /** Second copy or repetition for a telegram in the window, and null for any other. */
    @Nullable
    Verdict recognise(Telegram telegram, Path path) {
        long sequenceAndCode = sequenceAndCodeOf(telegram);
        long tagStart = telegram.getLong(telegram.tagAt());
        int entry = next;
        for (int searched = 0; searched < size; searched++) {
            entry = (entry == 0 ? ring.length : entry) - ENTRY_LONGS;
            if (ring[entry + SEQUENCE_AND_CODE] == sequenceAndCode && ring[entry + TAG_START] == tagStart) {
                boolean seenOnThisPath = (ring[entry + TIME_AND_PATHS] & bitOf(path)) != 0;
                ring[entry + TIME_AND_PATHS] |= bitOf(path);
                return seenOnThisPath ? Verdict.REPEATED : Verdict.SECOND_COPY;
            }
        }
        return null;
    }

    void remember(Telegram telegram, Path path, long nowMs) {
        int capacity = ring.length / ENTRY_LONGS;
        if (size < capacity) {
            size++;
        } else if (capacity < MAX_CAPACITY && oldestAwaitsItsCopy(nowMs)) {
            grow();
            size++;
        }
        ring[next + SEQUENCE_AND_CODE] = sequenceAndCodeOf(telegram);
        ring[next + TAG_START] = telegram.getLong(telegram.tagAt());
        ring[next + TIME_AND_PATHS] = (nowMs << PATH_BITS) | bitOf(path);
        next = next + ENTRY_LONGS == ring.length ? 0 : next + ENTRY_LONGS;
    }

    private boolean oldestAwaitsItsCopy(long nowMs) {
        long timeAndPaths = ring[next + TIME_AND_PATHS];
        int waitedMs = (int) (nowMs - (timeAndPaths >> PATH_BITS));
        return (timeAndPaths & BOTH_PATHS) != BOTH_PATHS && waitedMs <= patienceMs;
    }

    private void grow() {
        long[] larger = new long[2 * ring.length];
        System.arraycopy(ring, next, larger, 0, ring.length - next);
        System.arraycopy(ring, 0, larger, ring.length - next, next);
        next = ring.length;
        ring = larger;
    }

    private static long sequenceAndCodeOf(Telegram telegram) {
        return ((long) telegram.getInt(Telegram.SEQUENCE) << Integer.SIZE)
                | Integer.toUnsignedLong(telegram.getInt(telegram.safetyCodeAt()));
    }

    private static long bitOf(Path path) {
        return path == Path.A ? 0b01 : 0b10;
    }
}
