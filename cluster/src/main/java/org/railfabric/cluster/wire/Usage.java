package org.railfabric.cluster.wire;

import java.time.Duration;

/**
 * What a node's process has used so far.
 *
 * @param cpuNs on all of its cores together
 */
public record Usage(long cpuNs, int cores, long heapBytes) {
    public static Usage ofThisProcess() {
        Runtime runtime = Runtime.getRuntime();
        return new Usage(
                ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElse(Duration.ZERO)
                        .toNanos(),
                runtime.availableProcessors(),
                runtime.totalMemory() - runtime.freeMemory());
    }
}
