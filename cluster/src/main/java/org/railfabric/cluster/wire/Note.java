package org.railfabric.cluster.wire;

import java.util.List;
import java.util.Map;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.journal.Observation;
import org.railfabric.railway.journal.Totals;
import org.railfabric.scenario.Amendment;

/** A message between the submitting command and one node. Those about an epoch carry its number. */
public sealed interface Note {
    /** Either way: fills silence, so that a dead connection can be told from a quiet one. */
    record Ping() implements Note {}

    /**
     * To a node, again and again: I want the cluster for this run.
     *
     * @param inTouch the nodes that the command can reach
     */
    record Claim(String run, String title, int epoch, List<String> inTouch) implements Note {}

    /** To a node: give up what you are doing, and run your share of this epoch. */
    record Load(Epoch epoch, List<Snapshot> entities) implements Note {}

    /**
     * To each node of a steered run: take up these amendments, and play the cycles before this time.
     *
     * @param followed the entities whose telegrams are to be observed
     */
    record Advance(int epoch, long untilUs, int firstAmendment, List<Amendment> amendments, List<Integer> followed)
            implements Note {}

    /** To the lead: take a checkpoint, and end the run there. */
    record Halt(int epoch) implements Note {}

    /**
     * From a node, on connecting and in answer to each claim.
     *
     * @param joined whether it belongs to a cluster, up or not yet
     * @param sees the members that are up and that it can reach; empty unless it is up itself
     * @param title of the run that it works on; empty if none
     */
    record Status(
            String node, boolean joined, List<String> sees, String title, int entities, long simulatedUs, Usage usage)
            implements Note {
        public boolean isUp() {
            return !sees.isEmpty();
        }
    }

    /** From the singleton, by way of a node: the run may use these nodes. The first is its own. */
    record Granted(int epoch, List<String> nodes) implements Note {}

    /** From a node, or the singleton: the cluster is busy with another run. */
    record Busy(String title) implements Note {}

    /** From a node: what it has observed, which is now complete before {@code throughUs}, and what that cost. */
    record Progress(int epoch, long throughUs, List<Ranked> observations, Effort effort) implements Note {}

    /** An observation, with its entity's place in the order of a cycle. */
    record Ranked(int rank, Observation observation) {}

    /**
     * From a node: its part of the checkpoint that was begun at {@code timeUs}.
     *
     * @param throughUs when the last of its entities was saved
     * @param retired the totals of those that have retired in this epoch
     */
    record Saved(int epoch, long timeUs, long throughUs, List<Snapshot> entities, Totals retired) implements Note {}

    record Finished(int epoch, long endUs, Totals totals) implements Note {}

    /**
     * From a node: the epoch is over for it.
     *
     * @param fatal whether the same would happen on any node
     * @param suspect the node that another epoch might do better without; empty if none
     */
    record Failed(int epoch, String reason, boolean fatal, String suspect) implements Note {}

    /** To a node, once the cluster is granted: work for this batch, and for nobody else. */
    record Hire(String run, String title) implements Note {}

    /** From a node: it takes this many of the batch's runs at a time. */
    record Hired(int seats) implements Note {}

    /** To a hired node: do this whole run by yourself, and bring back the events of these types. */
    record Errand(long id, Map<String, byte[]> files, List<EventType> eventTypes) implements Note {}

    /** To a hired node: that run is no longer wanted. */
    record Recall(long id) implements Note {}

    record Done(long id, RunReport report) implements Note {}

    /** From a node: it could not do that run, though another node might. */
    record Undone(long id, String reason) implements Note {}
}
