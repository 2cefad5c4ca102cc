package org.railfabric.cluster.wire;

import java.util.concurrent.TimeUnit;
import org.railfabric.actors.Watch;

/**
 * How a scenario is run. None of it changes what happens on the railway.
 *
 * @param speed simulated time for each unit of wall time; infinite for as fast as possible
 * @param paceFromUs the cycles before this run as fast as possible all the same
 * @param checkpointEveryMs the least wall time between checkpoints
 * @param steered the submitting command keeps the pace, and allows each cycle
 */
public record RunOptions(
        boolean trace, double speed, long paceFromUs, long checkpointEveryMs, Watch watch, boolean steered) {
    /** As fast as possible, for a run that is cheaper to do again than to checkpoint. */
    public static final RunOptions UNATTENDED =
            new RunOptions(false, Double.POSITIVE_INFINITY, TimeUnit.DAYS.toMillis(3650));

    public RunOptions(boolean trace, double speed, long paceFromUs, long checkpointEveryMs) {
        this(trace, speed, paceFromUs, checkpointEveryMs, Watch.NOTHING, false);
    }

    public RunOptions(boolean trace, double speed, long checkpointEveryMs) {
        this(trace, speed, 0, checkpointEveryMs);
    }

    public RunOptions showing(boolean withTrace, Watch wanted) {
        return new RunOptions(withTrace, speed, paceFromUs, checkpointEveryMs, wanted, steered);
    }

    public RunOptions steered(boolean on) {
        return new RunOptions(trace, speed, paceFromUs, checkpointEveryMs, watch, on);
    }

    public RunOptions unpaced() {
        return new RunOptions(trace, Double.POSITIVE_INFINITY, 0, checkpointEveryMs, watch, steered);
    }

    public boolean isPaced() {
        return Double.isFinite(speed);
    }
}
