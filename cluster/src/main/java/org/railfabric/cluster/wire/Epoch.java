package org.railfabric.cluster.wire;

import java.util.List;
import java.util.Map;
import org.railfabric.cluster.folder.NodeAddress;

/**
 * A stretch of a run on one set of nodes, from its start or from a checkpoint. Starting, recovering, resuming and taking
 * in a new node are all the same thing: a new epoch.
 *
 * @param run tells runs apart, and is never used twice
 * @param number fences off all that was sent in earlier epochs
 * @param nodes the first is the lead, which keeps the pace and calls the checkpoints
 * @param files those of the scenario
 * @param replayToUs the cycles before this have been seen already, so they are neither paced nor checkpointed
 * @param clockUs the simulated time that the wall clock now stands at; negative if it starts with the first cycle
 */
public record Epoch(
        String run,
        int number,
        List<NodeAddress> nodes,
        Map<String, byte[]> files,
        RunOptions options,
        long startUs,
        long replayToUs,
        long clockUs) {}
