package org.railfabric.railway.system;

import java.util.List;
import org.railfabric.railway.atlas.Edge;
import org.railfabric.railway.truth.Truth;
import org.railfabric.railway.zone.Lineside;

/** A zone's signals and what hangs on them. They outlive a restart of its controller, and go to stop without it. */
public interface Wayside extends Lineside {
    /** Says whether the unit at a place has failed. */
    interface Failures {
        boolean at(Edge edge, double offsetM);
    }

    /** What a train that comes near finds there. */
    Truth.Aspect answer(Truth.SignalApproach approach, Failures failed, long nowUs);

    /** The names of the signals that show proceed. */
    List<String> cleared(long nowUs);
}
