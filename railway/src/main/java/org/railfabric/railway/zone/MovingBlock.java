package org.railfabric.railway.zone;

import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.MovementAuthority;
import org.railfabric.railway.telegram.ObstacleKind;

/** Works out the authority of a train that this zone answers for. */
final class MovingBlock {
    private final Railway railway;
    private final Obstacles obstacles;
    private final DoorInterlock doors;

    MovingBlock(Railway railway, Obstacles obstacles, DoorInterlock doors) {
        this.railway = railway;
        this.obstacles = obstacles;
        this.doors = doors;
    }

    /** The authority ends at the nearest obstacle, less the protection distance. */
    MovementAuthority authorityFor(TrackedTrain train, long nowUs) {
        Signalling design = railway.signalling();
        Claim claim = train.claim;
        train.wantedM = Math.max(claim.endM(), usefulM(train));
        train.limit = acrossTheBorder(train, obstacles.nearestAhead(train));
        double limitM = train.limit.atM();
        int serial = train.authorities.issue(limitM, nowUs + design.reportPeriodUs());
        claim.extendTo(limitM);
        freeSurplus(train);
        return new MovementAuthority(
                train.route().id(),
                serial,
                limitM - design.protectionM(),
                claim.endM(),
                train.limit.kind(),
                doors.lastDone(train.address));
    }

    /** Near a junction the claim reaches out for it early, which shows ATS that no train can get in between. */
    private double usefulM(TrackedTrain train) {
        Route route = train.route();
        double reachM = train.claim.frontM() + railway.signalling().reachM(railway.train(), route);
        double junctionM = railway.controlTable().nextEntryM(route, reachM);
        return junctionM <= reachM + railway.signalling().routeLeadM(railway.train(), route) ? junctionM : reachM;
    }

    /** Past the border, the authority goes only as far as the next zone grants. */
    private static Obstacle acrossTheBorder(TrackedTrain train, Obstacle own) {
        Message.SharedTrain grant = train.currentGrant();
        return own.kind() == ObstacleKind.ZONE_BORDER && grant != null
                ? new Obstacle(Math.max(own.atM(), grant.limitM()), grant.obstacle(), grant.obstacleTrain())
                : own;
    }

    /**
     * A shortened authority frees its track only once the train has acknowledged it, and stands. The way to a route
     * that has been set is not freed, as a train that entered there would block it.
     */
    private static void freeSurplus(TrackedTrain train) {
        boolean surplus = train.limit.atM() < train.claim.endM() && train.routeWantedM <= train.limit.atM();
        if (surplus && train.standing && train.authorities.isAcknowledged()) {
            boolean wasShared = train.zoneAhead() != TrackedTrain.NOBODY;
            train.claim.cutBackTo(train.limit.atM());
            if (wasShared && train.zoneAhead() == TrackedTrain.NOBODY) {
                // The neighbour is about to give that track away, so what it granted must never count again.
                train.term++;
            }
        }
    }
}
