package org.railfabric.railway.control;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.atlas.Leg;
import org.railfabric.railway.atlas.Switch;

/**
 * Track with no switch in it, from one switch or buffer stop to the next; or a ring that has neither.
 *
 * @param legs all pointing one way, which is called forward
 * @param first the switch at its start, if there is one
 */
public record PlainTrack(
        int id,
        List<Leg> legs,
        double lengthM,
        @Nullable Switch first,
        @Nullable Switch last) {
    /** Where it is clear of the switch at its start. */
    double clearFromM() {
        return first == null ? 0 : first.clearanceM(legs.get(0).edge().id());
    }

    double clearToM() {
        return lengthM
                - (last == null
                        ? 0
                        : last.clearanceM(legs.get(legs.size() - 1).edge().id()));
    }

    /** How many trains can wait on it, clear of its switches. */
    int berths(double berthM) {
        return (int) Math.max(0, (clearToM() - clearFromM()) / berthM);
    }

    boolean isRing() {
        return first == null
                && legs.get(0).startNode() == legs.get(legs.size() - 1).endNode();
    }

    /** As people know it: by its first edge, and its last if that has another name. */
    public String name() {
        String from = legs.get(0).edge().siting().track();
        String to = legs.get(legs.size() - 1).edge().siting().track();
        return from.equals(to) ? from : from + " to " + to;
    }
}
