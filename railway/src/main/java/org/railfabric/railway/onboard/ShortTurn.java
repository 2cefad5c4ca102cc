package org.railfabric.railway.onboard;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.timetable.StoppingPattern;
import org.railfabric.railway.timetable.Trip;

/**
 * Where a train that turns short takes up its next trip: at the same station, by way of a siding that is not in the atlas.
 *
 * @param trip {@link Trip#NONE} if it has no further one
 */
record ShortTurn(int trip, int stage, int call) {
    /** Null if it cannot be done: both places must be on open line, and the new one clear of switches and borders. */
    static @Nullable ShortTurn at(Railway railway, Itinerary itinerary) {
        if (itinerary.isAtEndOfStage()
                || itinerary.isAtStartOfStage()
                || !isOpenLine(railway, itinerary.route(), itinerary.stop().atM())) {
            return null;
        }
        int next = railway.timetable().trip(itinerary.trip()).next();
        if (next == Trip.NONE) {
            return new ShortTurn(next, 0, 0);
        }
        StoppingPattern pattern = railway.timetable().trip(next).pattern();
        for (int stage = 0; stage < pattern.stages().size(); stage++) {
            StoppingPattern.Stage part = pattern.stages().get(stage);
            for (int call = part.firstCall() + 1; call < part.lastCall(); call++) {
                Route.Stop stop = pattern.stop(stage, call);
                if (stop.platform().station().equals(itinerary.platform().station())
                        && isOpenLine(railway, part.route(), stop.atM())
                        && railway.signalling()
                                .canStandAt(
                                        part.route(),
                                        stop.atM(),
                                        railway.train().lengthM())) {
                    return new ShortTurn(next, stage, call);
                }
            }
        }
        return null;
    }

    private static boolean isOpenLine(Railway railway, Route route, double atM) {
        return railway.controlTable().guardAt(route, atM) == null;
    }
}
