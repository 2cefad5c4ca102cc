package org.railfabric.cluster.cycle;

import java.util.concurrent.TimeUnit;
import org.railfabric.railway.Time;

/** How many cycles islands play at a stretch: enough to make up for a cold cache, few enough to stay responsive. */
final class Stride {
    /** The longest is two to this power. */
    private static final int MAX_POWER = 9;

    private static final long LONGEST_NS = TimeUnit.MILLISECONDS.toNanos(1500);

    private final long longestNs;
    private int power;
    private long cycleNs = LONGEST_NS;

    /** Checkpoints fall between stretches, so none lasts longer than they should be apart. */
    Stride(long checkpointEveryMs) {
        this.longestNs = Math.min(LONGEST_NS, TimeUnit.MILLISECONDS.toNanos(checkpointEveryMs));
    }

    long lengthUs() {
        return Time.CYCLE_US << power;
    }

    void measure(long simulatedUs, long wallNs) {
        cycleNs = Math.max(1, wallNs / (simulatedUs / Time.CYCLE_US));
    }

    /** The lead's choice for the next stretch, as a power of two. It grows by steps, as one cycle says little. */
    int propose() {
        int affordable = Long.SIZE - 1 - Long.numberOfLeadingZeros(Math.max(1, longestNs / cycleNs));
        return Math.min(affordable, Math.min(MAX_POWER, power + 2));
    }

    void adopt(int proposed) {
        power = proposed;
    }
}
