package org.railfabric.railway.zone;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.ObstacleKind;

/** A train is let into a platform only if all of it will fit, or if the train ahead is already leaving. */
final class PlatformEntry {
    private final Railway railway;
    private final TrainRegister trains;
    private final TrainsAhead trainsAhead;

    PlatformEntry(Railway railway, TrainRegister trains, TrainsAhead trainsAhead) {
        this.railway = railway;
        this.trains = trains;
        this.trainsAhead = trainsAhead;
    }

    /** The limit as it is, or at the start of the platform that the train would be left half in. */
    Obstacle limit(TrackedTrain train, Obstacle ahead, long nowUs) {
        Obstacle outside = outside(train, ahead);
        boolean waits = outside != null && train.standing;
        train.outsideSinceUs = waits ? Math.min(train.outsideSinceUs, nowUs) : Time.NEVER;
        return outside == null || (waits && nowUs - train.outsideSinceUs > Signalling.CLOSE_UP_AFTER_US)
                ? ahead
                : outside;
    }

    /** Null unless this authority would be the first to reach into a platform that has no room for the train. */
    private @Nullable Obstacle outside(TrackedTrain train, Obstacle ahead) {
        Route route = train.route();
        double protectionM = railway.signalling().protectionM();
        double givenM = train.claim.endM();
        int index = ahead.atM() > givenM
                ? route.firstStopAfter(givenM)
                : route.stops().size();
        if (index == route.stops().size()) {
            return null;
        }
        Route.Stop stop = route.stops().get(index);
        double startM = stop.atM() - stop.platform().lengthM();
        if (givenM > startM + Message.ROUNDING_M || ahead.atM() <= startM) {
            return null;
        }
        Obstacle within = trainsAhead.nearest(
                train, train.claim.frontM(), new Obstacle(stop.atM() + protectionM, ObstacleKind.NONE));
        TrackedTrain leader = within.kind() == ObstacleKind.TRAIN ? trains.find(within.train()) : null;
        // In a guarded junction a train must be able to reach the end of what it has been granted.
        return leader != null
                        && !isLeaving(leader, train, stop)
                        && railway.controlTable().guardAt(route, startM) == null
                ? new Obstacle(startM, ObstacleKind.TRAIN, leader.address)
                : null;
    }

    /** One that is still to stop there may be short, and leave room for part of another beside doors that will open. */
    private boolean isLeaving(TrackedTrain leader, TrackedTrain train, Route.Stop stop) {
        double frontM = leader.claim.firstMetOn(train.route(), train.claim.frontM())
                + railway.signalling().rollbackM()
                + leader.leastLengthM(railway);
        return !leader.standing && frontM > stop.atM() + railway.signalling().stoppingWindowM();
    }
}
