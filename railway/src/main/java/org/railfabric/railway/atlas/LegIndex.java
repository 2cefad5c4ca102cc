package org.railfabric.railway.atlas;

import java.util.Arrays;
import java.util.List;

/** Which of a route's legs lies on an edge. Zones ask this for every pair of trains, so it is a plain hash table. */
final class LegIndex {
    private static final int EMPTY = -1;

    /** Edge ids and leg indices in turn. */
    private final int[] slots;

    LegIndex(List<Leg> legs) {
        this.slots = new int[8 * Integer.highestOneBit(legs.size())];
        Arrays.fill(slots, EMPTY);
        for (int index = 0; index < legs.size(); index++) {
            int slot = slotOf(legs.get(index).edge().id());
            slots[slot] = legs.get(index).edge().id();
            slots[slot + 1] = index;
        }
    }

    /** Negative if no leg does. */
    int of(int edge) {
        return slots[slotOf(edge) + 1];
    }

    private int slotOf(int edge) {
        int mask = slots.length - 1;
        int slot = ((edge * 0x9E3779B9) >>> 8 << 1) & mask;
        while (slots[slot] != EMPTY && slots[slot] != edge) {
            slot = (slot + 2) & mask;
        }
        return slot;
    }
}
