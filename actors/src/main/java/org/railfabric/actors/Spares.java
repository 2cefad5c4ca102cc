package org.railfabric.actors;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.railfabric.chance.Dice;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.operation.Reliability;

/** Like parts that each fail and are repaired by themselves, after exponential times. */
final class Spares {
    private final Desk desk;
    private final String kind;
    private final Reliability.Part part;
    private final Dice dice;
    private final long[] changeUs;
    private final boolean[] failed;
    private long draws;

    /** All are sound when the entity is switched on. */
    private Spares(Desk desk, String kind, Reliability.Part part, int count) {
        this.desk = desk;
        this.kind = kind;
        this.part = part;
        this.dice = desk.dice(kind);
        this.changeUs = new long[count];
        this.failed = new boolean[count];
        Arrays.setAll(changeUs, index -> desk.member.startUs() + drawUs(part.lifeUs()));
    }

    /** Null if they never fail. */
    static @Nullable Spares of(Desk desk, String kind, Reliability.Part part, int count) {
        return part.canFail() ? new Spares(desk, kind, part, count) : null;
    }

    private long drawUs(long meanUs) {
        return 1 + (long) (-(double) meanUs * StrictMath.log(1 - dice.uniform(draws++)));
    }

    /** How many are down now. */
    int update() {
        int down = 0;
        for (int index = 0; index < failed.length; index++) {
            while (changeUs[index] <= desk.nowUs) {
                failed[index] = !failed[index];
                changeUs[index] += drawUs(failed[index] ? part.repairUs() : part.lifeUs());
                desk.note(
                        desk.address,
                        failed[index] ? EventType.PART_FAILED : EventType.PART_REPAIRED,
                        kind,
                        "part",
                        index + 1);
            }
            down += failed[index] ? 1 : 0;
        }
        return down;
    }

    long nextChangeUs() {
        return Arrays.stream(changeUs).min().orElseThrow();
    }
}
