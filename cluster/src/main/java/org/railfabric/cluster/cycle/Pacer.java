package org.railfabric.cluster.cycle;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.railfabric.cluster.Beat;
import org.railfabric.cluster.wire.Effort;
import org.railfabric.cluster.wire.RunOptions;
import org.railfabric.railway.Time;

/** The lead's clock. Only one node keeps time, so that the others' clocks may drift as they like: they wait for its marks. */
final class Pacer {
    private final double speed;
    private final boolean isLead;
    private final long fromUs;
    private @Nullable Beat beat;

    Pacer(Assignment assignment) {
        RunOptions options = assignment.epoch.options();
        this.speed = options.speed();
        this.isLead = assignment.isLead() && !options.steered();
        long pacedFromUs =
                options.isPaced() ? Math.max(options.paceFromUs(), assignment.epoch.replayToUs()) : Time.NEVER;
        // A steered run may be paused after any cycle, so it too plays them one at a time.
        this.fromUs = options.steered() ? 0 : pacedFromUs;
        long clockUs = assignment.epoch.clockUs();
        this.beat = clockUs < 0 ? null : new Beat(clockUs, assignment.receivedNs, speed);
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
        if (paced && beat == null) {
            beat = new Beat(cycleUs, System.nanoTime(), speed);
        }
        return paced;
    }

    /** Of a cycle for which it keeps time. */
    long dueNs(long cycleUs) {
        return requireNonNull(beat).dueNs(cycleUs);
    }

    void ended(long cycleUs, Effort effort) {
        if (keepsTime(cycleUs)) {
            requireNonNull(beat).countLateness(cycleUs, effort);
        }
    }
}
