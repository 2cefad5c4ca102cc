package org.railfabric.cluster.wire;

/**
 * How a scenario is run. None of it changes what happens on the railway.
 *
 * @param speed simulated time for each unit of wall time; infinite for as fast as possible
 * @param checkpointEveryMs the least wall time between checkpoints
 */
public record RunOptions(boolean trace, double speed, long checkpointEveryMs) {
    public RunOptions withTrace(boolean wanted) {
        return new RunOptions(wanted, speed, checkpointEveryMs);
    }

    public RunOptions unpaced() {
        return new RunOptions(trace, Double.POSITIVE_INFINITY, checkpointEveryMs);
    }

    public boolean isPaced() {
        return Double.isFinite(speed);
    }
}
