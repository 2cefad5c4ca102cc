package org.railfabric.cluster.cycle;

import org.railfabric.cluster.wire.Effort;
import org.railfabric.railway.Time;

/** The lead's clock. Only one node keeps time, so that the others' clocks may drift as they like: they wait for its marks. */
final class Pacer {
    private static final double NANOS_PER_MICRO = 1000;

    private final double speed;
    private final long replayToUs;
    private long anchorUs;
    private long anchorNs;

    Pacer(Assignment assignment) {
        this.speed = assignment.isLead() ? assignment.epoch.options().speed() : Double.POSITIVE_INFINITY;
        this.replayToUs = assignment.epoch.replayToUs();
        this.anchorUs = assignment.epoch.clockUs();
        this.anchorNs = assignment.receivedNs;
    }

    /** Whether the cycle at this time has a time on the wall clock. The first that has one sets a clock that is not set. */
    boolean paces(long cycleUs) {
        boolean paced = Double.isFinite(speed) && cycleUs >= replayToUs;
        if (paced && anchorUs < 0) {
            anchorUs = cycleUs;
            anchorNs = System.nanoTime();
        }
        return paced;
    }

    /** In the terms of {@link System#nanoTime}. After a stall it lies in the past, and the run hurries to catch up. */
    long dueNs(long cycleUs) {
        return anchorNs + (long) ((cycleUs - anchorUs) * NANOS_PER_MICRO / speed);
    }

    void ended(long cycleUs, Effort effort) {
        if (paces(cycleUs)) {
            effort.addLateness(System.nanoTime() - dueNs(cycleUs), dueNs(cycleUs + Time.CYCLE_US) - dueNs(cycleUs));
        }
    }
}
