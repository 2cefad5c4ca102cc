package org.railfabric.cluster;

import org.railfabric.railway.journal.Observation;

/** Follows a run. It is called by one thread at a time, and the run waits for it. */
public interface RunObserver {
    /** In order of time. */
    void observe(Observation observation);

    /** Called after each cycle. Returning false ends the run there, with the results so far. */
    default boolean reached(long simulatedUs) {
        return true;
    }
}
