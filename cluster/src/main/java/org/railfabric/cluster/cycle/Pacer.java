package org.railfabric.cluster.cycle;

import org.railfabric.cluster.wire.Effort;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.railway.Time;

/** The lead's clock. Only one node keeps time, so that the others' clocks may drift as they like: they wait for its marks. */
final class Pacer {
    private static final double NANOS_PER_MICRO = 1000;

    private final double speed;
    private final boolean isLead;
    private final long fromUs;
    private long anchorUs;
    private long anchorNs;

    Pacer(Assignment assignment) {
        RunOptions options = assignment.epoch.options();
        this.speed = options.speed();
        this.isLead = assignment.isLead() && !options.steered();
        long pacedFromUs =
                options.isPaced() ? Math.max(options.paceFromUs(), assignment.epoch.replayToUs()) : Time.NEVER;
        // A steered run may be paused after any cycle, so it too plays them one at a time.
        this.fromUs = options.steered() ? 0 : pacedFromUs;
        this.anchorUs = assignment.epoch.clockUs();
        this.anchorNs = assignment.receivedNs;
    }

    /** The cycles before this run as fast as they can. */
    long fromUs() {
        return fromUs;
    }

    boolean isPaced(long cycleUs) {
        return cycleUs >= fromUs;
    }

    /** Whether this node has a time on the wall clock for a cycle. The first that has one sets a clock that is not set. */
    boolean keepsTime(long cycleUs) {
        boolean paced = isLead && isPaced(cycleUs);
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
        if (keepsTime(cycleUs)) {
            effort.addLateness(System.nanoTime() - dueNs(cycleUs), dueNs(cycleUs + Time.CYCLE_US) - dueNs(cycleUs));
        }
    }
}
