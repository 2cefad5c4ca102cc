package org.railfabric.cluster.desk;

import java.util.List;
import org.railfabric.cluster.wire.Snapshot;
import org.railfabric.railway.journal.Totals;

/**
 * The whole railway between two cycles.
 *
 * @param timeUs of the next cycle; an island may have been saved later, and then joins in later
 * @param retired the totals of the entities that are no longer in it
 */
record Checkpoint(long timeUs, List<Snapshot> entities, Totals retired) {
    static Checkpoint beginning() {
        return new Checkpoint(0, List.of(), new Totals());
    }
}
