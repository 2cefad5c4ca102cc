package org.railfabric.cluster;

import org.railfabric.cluster.wire.Effort;
import org.railfabric.railway.Time;

/**
 * Ties simulated time to the wall clock.
 *
 * @param anchorNs when the cycle at {@code anchorUs} is due, in the terms of {@link System#nanoTime}
 */
public record Beat(long anchorUs, long anchorNs, double speed) {
    private static final double NANOS_PER_MICRO = 1000;

    /** After a stall it lies in the past, and the run hurries to catch up. */
    public long dueNs(long cycleUs) {
        return anchorNs + (long) ((cycleUs - anchorUs) * NANOS_PER_MICRO / speed);
    }

    /** Of a cycle that has just ended. */
    public void countLateness(long cycleUs, Effort effort) {
        effort.addLateness(System.nanoTime() - dueNs(cycleUs), dueNs(cycleUs + Time.CYCLE_US) - dueNs(cycleUs));
    }
}
