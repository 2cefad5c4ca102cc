package org.railfabric.cluster.wire;

import java.util.SortedMap;
import java.util.concurrent.TimeUnit;
import org.railfabric.railway.journal.Distribution;
import org.railfabric.scenario.result.PlatformFigures;

/** What some cycles cost the platform. Of the nodes, only the lead counts lateness and checkpoints. */
public final class Effort {
    private static final int MAX_LATENESS_MS = 600_000;

    private final Distribution latenessMs = new Distribution();
    private long ipcBytes;
    private long udpBytes;
    private long longestStallNs;
    private long lateCycles;
    private long checkpointNs;

    public void addBytes(long ipc, long udp) {
        ipcBytes += ipc;
        udpBytes += udp;
    }

    public void addStall(long ns) {
        longestStallNs = Math.max(longestStallNs, ns);
    }

    /** A paced cycle ended this long after it was due to begin. It is late if the next was due by then. */
    public void addLateness(long ns, long periodNs) {
        latenessMs.add((int) Math.min(MAX_LATENESS_MS, TimeUnit.NANOSECONDS.toMillis(Math.max(0, ns))));
        lateCycles += ns > periodNs ? 1 : 0;
    }

    public void addCheckpoint(long ns) {
        checkpointNs += ns;
    }

    public void addAll(Effort other) {
        addCheckpoint(other.checkpointNs);
        addBytes(other.ipcBytes, other.udpBytes);
        addStall(other.longestStallNs);
        latenessMs.addAll(other.latenessMs);
        lateCycles += other.lateCycles;
    }

    public PlatformFigures figures(
            long wallNs, SortedMap<String, Integer> entitiesByNode, int recoveries, long cycles) {
        return new PlatformFigures(
                wallNs / 1e9,
                entitiesByNode,
                ipcBytes,
                udpBytes,
                recoveries,
                longestStallNs / 1e9,
                checkpointNs / 1e9,
                cycles,
                lateCycles,
                latenessMs);
    }
}
