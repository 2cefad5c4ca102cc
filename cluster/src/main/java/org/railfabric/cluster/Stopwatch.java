package org.railfabric.cluster;

import java.util.Map;
import java.util.TreeMap;
import org.railfabric.scenario.result.PlatformFigures;

/** Times a run by the wall clock. Nothing that it measures reaches the model. */
final class Stopwatch {
    private static final double NANOS_PER_SECOND = 1e9;

    private final long startNs = System.nanoTime();
    private long lapNs = startNs;
    private long longestNs;
    private long cycles;

    /** The first cycle waits for the node to start, which is no stall. */
    void lap() {
        long nowNs = System.nanoTime();
        if (cycles > 0) {
            longestNs = Math.max(longestNs, nowNs - lapNs);
        }
        lapNs = nowNs;
        cycles++;
    }

    PlatformFigures figures(int entities, long ipcBytes) {
        double wallS = (System.nanoTime() - startNs) / NANOS_PER_SECOND;
        return new PlatformFigures(
                wallS,
                new TreeMap<>(Map.of("local", entities)),
                ipcBytes,
                0,
                0,
                longestNs / NANOS_PER_SECOND,
                cycles,
                0);
    }
}
