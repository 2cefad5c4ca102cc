package org.railfabric.railway.timetable;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Route;

/** A train's run along one route, from where its front stands before to where it stands after. */
public record Stint(Trip trip, int stage, double fromM, double toM) {
    /** That of a train which enters the line. */
    public static Stint first(Trip trip, Signalling design) {
        return new Stint(trip, 0, trip.pattern().origin().stop().atM(), trip.endM(0, design));
    }

    public Route route() {
        return trip.pattern().stages().get(stage).route();
    }

    /** Null if the train then leaves the line. */
    public @Nullable Stint next(Timetable timetable, TrainType train, Signalling design) {
        boolean sameTrip = stage + 1 < trip.pattern().stages().size();
        if (!sameTrip && trip.next() == Trip.NONE) {
            return null;
        }
        Trip nextTrip = sameTrip ? trip : timetable.trip(trip.next());
        int nextStage = sameTrip ? stage + 1 : 0;
        Route onward = nextTrip.pattern().stages().get(nextStage).route();
        return new Stint(
                nextTrip,
                nextStage,
                onward.frontAfterChange(route(), toM, train.lengthM()),
                nextTrip.endM(nextStage, design));
    }
}
