package org.railfabric.cluster.wire;

/**
 * How a scenario is run. None of it changes what happens on the railway.
 *
 * @param speed simulated time for each unit of wall time; infinite for as fast as possible
 * @param paceFromUs the cycles before this run as fast as possible all the same
 * @param checkpointEveryMs the least wall time between checkpoints
 */
public record RunOptions(boolean trace, double speed, long paceFromUs, long checkpointEveryMs) {
    public RunOptions(boolean trace, double speed, long checkpointEveryMs) {
        this(trace, speed, 0, checkpointEveryMs);
    }

    public RunOptions withTrace(boolean wanted) {
        return new RunOptions(wanted, speed, paceFromUs, checkpointEveryMs);
    }

    public RunOptions unpaced() {
        return new RunOptions(trace, Double.POSITIVE_INFINITY, checkpointEveryMs);
    }

    public boolean isPaced() {
        return Double.isFinite(speed);
    }
}
