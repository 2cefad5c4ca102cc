package org.railfabric.cluster.cycle;

import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;

/**
 * Brings an entity into the processor's cache just before its turn. A turn follows references, and would wait for memory
 * at each in turn; from a list, the processor fetches many at once. A list that is out of date costs only time.
 */
final class Prefetcher {
    /** Fewer entities than this stay in the cache from one cycle to the next. */
    static final int WORTHWHILE_ENTITIES = 2000;

    /** Sessions and tracked trains come and go, so each list is made anew this often. */
    private static final int LIFE_CYCLES = 300;

    private final Belongings belongings;
    private final Object[][] bySeat;
    private int nextToRenew;
    private int credit;

    Prefetcher(Belongings belongings, int seats) {
        this.belongings = belongings;
        this.bySeat = new Object[seats][];
    }

    /** @param actor null if the seat is empty */
    void list(int seat, @Nullable ActorRef<?> actor) {
        bySeat[seat] = actor == null ? new Object[0] : belongings.of(actor);
    }

    /** Once a cycle. */
    void renewSome(@Nullable ActorRef<?>[] actors) {
        for (credit += bySeat.length; credit >= LIFE_CYCLES; credit -= LIFE_CYCLES) {
            list(nextToRenew, actors[nextToRenew]);
            nextToRenew = (nextToRenew + 1) % bySeat.length;
        }
    }

    /** Java has no instruction for this, but a check of an object's class has to read it. */
    void fetch(int seat) {
        for (Object object : bySeat[seat]) {
            if (object instanceof Prefetcher) {
                throw new IllegalStateException("an entity has got hold of the cycle's own objects");
            }
        }
    }
}
