package org.railfabric.protocol;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An endpoint's links in ascending order of address: found without boxing, and always visited in the same order. */
final class LinkTable {
    private static final int FEW = 32;

    private int[] peers = new int[2];
    private Link[] links = new Link[2];
    private int size;

    int size() {
        return size;
    }

    int peerAt(int index) {
        return peers[Objects.checkIndex(index, size)];
    }

    Link linkAt(int index) {
        return links[index];
    }

    @Nullable
    Link find(int peer) {
        // Most endpoints have few links, and a short walk is easier for the processor to foresee than halving.
        int index = size > FEW ? Arrays.binarySearch(peers, 0, size, peer) : walkTo(peer);
        return index < 0 ? null : links[index];
    }

    private int walkTo(int peer) {
        int index = size - 1;
        while (index >= 0 && peers[index] != peer) {
            index--;
        }
        return index;
    }

    /** Adds a link to a peer that has none. */
    void add(int peer, Link link) {
        if (size == peers.length) {
            peers = Arrays.copyOf(peers, 2 * size);
            links = Arrays.copyOf(links, 2 * size);
        }
        int index = -Arrays.binarySearch(peers, 0, size, peer) - 1;
        System.arraycopy(peers, index, peers, index + 1, size - index);
        System.arraycopy(links, index, links, index + 1, size - index);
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
            if (!link.canBeForgotten(nowMs)) {
                nextPollMs = Math.min(nextPollMs, link.nextPollMs());
                peers[kept] = peers[index];
                links[kept] = link;
                kept++;
            }
        }
        Arrays.fill(links, kept, size, null);
        size = kept;
        return nextPollMs;
    }
}
