package org.railfabric.scenario.result;

import java.util.SortedMap;
import org.railfabric.railway.journal.Distribution;

/** How the machines fared. Unlike the rest of a result, this differs from one run of a scenario to the next. */
public record PlatformFigures(
        double wallS,
        SortedMap<String, Integer> entitiesByNode,
        long ipcBytes,
        long udpBytes,
        int recoveries,
        double longestStallS,
        double checkpointS,
        long cycles,
        long lateCycles,
        Distribution latenessMs) {}
