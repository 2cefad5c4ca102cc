package org.railfabric.protocol;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An endpoint's links in ascending order of address: found without boxing, and always visited in the same order. */
final class LinkTable {
    private static final int FEW = 64;

    private int[] peers = new int[2];
    private Link[] links = new Link[2];

    /** No link needs a poll before this. A slow one is then not even fetched from memory until it does. */
    private long[] dueMs = new long[2];

    private int size;
    private int lastFound;

    int size() {
        return size;
    }

    int peerAt(int index) {
        return peers[Objects.checkIndex(index, size)];
    }

    Link linkAt(int index) {
        return links[index];
    }

    boolean isDue(int index, long nowMs) {
        return dueMs[index] <= nowMs;
    }

    /** The link that the table holds for this peer may need a poll sooner than it did. */
    void schedule(int peer, long pollMs) {
        int index = indexOf(peer);
        if (index >= 0) {
            dueMs[index] = Math.min(dueMs[index], pollMs);
        }
    }

    @Nullable
    Link find(int peer) {
        int index = indexOf(peer);
        return index < 0 ? null : links[index];
    }

    /** Most endpoints have few links, and a short walk is easier for the processor to foresee than halving. */
    private int indexOf(int peer) {
        if (lastFound < size && peers[lastFound] == peer) {
            return lastFound;
        }
        int index = size > FEW ? Arrays.binarySearch(peers, 0, size, peer) : walkTo(peer);
        lastFound = Math.max(0, index);
        return index;
    }

    private int walkTo(int peer) {
        int index = 0;
        while (index < size && peers[index] < peer) {
            index++;
        }
        return index < size && peers[index] == peer ? index : -1;
    }

    /** Adds a link to a peer that has none. */
    void add(int peer, Link link) {
        if (size == peers.length) {
            peers = Arrays.copyOf(peers, 2 * size);
            links = Arrays.copyOf(links, 2 * size);
            dueMs = Arrays.copyOf(dueMs, 2 * size);
        }
        int index = -Arrays.binarySearch(peers, 0, size, peer) - 1;
        System.arraycopy(peers, index, peers, index + 1, size - index);
        System.arraycopy(links, index, links, index + 1, size - index);
        System.arraycopy(dueMs, index, dueMs, index + 1, size - index);
        dueMs[index] = Long.MIN_VALUE;
        peers[index] = peer;
        links[index] = link;
        size++;
    }

    /** Drops the links that have lingered long enough, and returns when the first of the others needs a poll. */
    long sweep(long nowMs) {
        long nextPollMs = Long.MAX_VALUE;
        int kept = 0;
        for (int index = 0; index < size; index++) {
            Link link = links[index];
            boolean due = isDue(index, nowMs);
            if (!due || !link.canBeForgotten(nowMs)) {
                dueMs[kept] = due ? link.nextPollMs() : dueMs[index];
                nextPollMs = Math.min(nextPollMs, dueMs[kept]);
                peers[kept] = peers[index];
                if (kept < index) {
                    links[kept] = link;
                }
                kept++;
            }
        }
        Arrays.fill(links, kept, size, null);
        size = kept;
        return nextPollMs;
    }
}
