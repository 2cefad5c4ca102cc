package org.railfabric.cluster;

import java.time.Duration;

/** The wall time since something last happened. It is for the platform alone: none of it reaches the model. */
public final class Timer {
    private long startNs = System.nanoTime();

    public void restart() {
        startNs = System.nanoTime();
    }

    public long elapsedNs() {
        return System.nanoTime() - startNs;
    }

    public boolean hasRun(Duration time) {
        return elapsedNs() >= time.toNanos();
    }
}
