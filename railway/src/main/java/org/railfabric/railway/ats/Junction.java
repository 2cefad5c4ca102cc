package org.railfabric.railway.ats;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.atlas.Route;

/**
 * Switches on a route that lie too close together for a train to wait between them, and so are set as one.
 *
 * @param deadEnd the edge beyond, if that ends at a buffer stop and so holds one train; otherwise {@link #THROUGH}
 */
record Junction(int zone, double fromM, double toM, int deadEnd) {
    static final int THROUGH = -1;

    /** The first on the route that ends beyond a position, or null. */
    static @Nullable Junction firstAfter(Route route, double positionM, double trainLengthM) {
        Junction junction = null;
        for (Route.Passage passage : route.passages()) {
            if (passage.toM() > positionM && (junction == null || passage.fromM() - junction.toM < trainLengthM)) {
                int leg = route.legIndexAt(passage.toM());
                int deadEnd =
                        leg == route.legCount() - 1 ? route.leg(leg).edge().id() : THROUGH;
                junction = new Junction(
                        passage.turnout().zone(),
                        junction == null ? passage.fromM() : junction.fromM,
                        passage.toM(),
                        deadEnd);
            }
        }
        return junction;
    }
}
