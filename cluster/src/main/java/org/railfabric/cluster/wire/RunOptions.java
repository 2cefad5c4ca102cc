package org.railfabric.cluster.wire;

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
