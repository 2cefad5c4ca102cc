package org.railfabric.railway.zone;

import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.atlas.AxleSections;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.MovementAuthority;
import org.railfabric.railway.telegram.ObstacleKind;
import org.railfabric.railway.telegram.Orders;

/** Works out the authority of a train that this zone answers for. */
final class MovingBlock {
    private final Railway railway;
    private final Obstacles obstacles;
    private final DoorInterlock doors;
    private final OrderBook book;
    private final Closures closures;
    private final PlatformEntry platformEntry;

    MovingBlock(
            Railway railway,
            Obstacles obstacles,
            DoorInterlock doors,
            OrderBook book,
            Closures closures,
            PlatformEntry platformEntry) {
        this.book = book;
        this.closures = closures;
        this.platformEntry = platformEntry;
        this.railway = railway;
        this.obstacles = obstacles;
        this.doors = doors;
    }

    /** The authority ends at the nearest obstacle, less the protection distance. */
    MovementAuthority authorityFor(TrackedTrain train, long nowUs) {
        Signalling design = railway.signalling();
        Claim claim = train.claim;
        double usefulM = usefulM(train);
        double closedM = closures.nearestM(train, Math.max(claim.endM(), usefulM));
        train.wantedM = Math.max(claim.endM(), Math.min(usefulM, closedM));
        Obstacle own = obstacles.nearestAhead(train);
        Message.SharedTrain grant = own.kind() == ObstacleKind.ZONE_BORDER ? train.currentGrant() : null;
        // Past the border, the authority goes only as far as the next zone grants.
        train.limit = grant == null
                ? own
                : new Obstacle(Math.max(own.atM(), grant.limitM()), grant.obstacle(), grant.obstacleTrain());
        if (train.byVoice && train.limit.train() != Message.NO_TRAIN) {
            train.limit = atAxleCounter(train, train.limit);
        }
        train.limit = platformEntry.limit(train, train.limit, nowUs);
        if (closedM <= train.limit.atM() + Message.ROUNDING_M) {
            train.limit = new Obstacle(Math.min(closedM, train.limit.atM()), ObstacleKind.CLOSURE);
        }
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
                train.limit.train(),
                doors.lastDone(train.address),
                !train.sieved || (grant != null && grant.restricted()),
                ordersFor(train));
    }

    private Orders ordersFor(TrackedTrain train) {
        Orders orders = book.ordersFor(train.address, train.route(), train.claim.rearM(), train.claim.endM());
        Message.DoorStatus beside = train.standing ? doors.unusualFor(train.address) : null;
        return beside == null
                ? orders
                : new Orders(
                        orders.hold(), orders.restrictions(), orders.calling().beside(beside));
    }

    /** Near a junction the claim reaches out for it early, which shows ATS that no train can get in between. */
    private double usefulM(TrackedTrain train) {
        Route route = train.route();
        // A train without radio does not report as it runs, but its front cannot be further on than this.
        double frontM =
                train.byVoice ? train.claim.rearM() + railway.signalling().sectionM() + train.leastLengthM(railway) : 0;
        double reachM = railway.system()
                .wantedM(
                        route,
                        Math.max(frontM, train.claim.frontM()),
                        railway.signalling().reachM(railway.train(), route));
        double junctionM = railway.controlTable().nextEntryM(route, reachM);
        return junctionM <= reachM + railway.signalling().routeLeadM(railway.train(), route) ? junctionM : reachM;
    }

    /** A train without radio enters no section that the train ahead is in, unless it has been given part of it already. */
    private Obstacle atAxleCounter(TrackedTrain train, Obstacle ahead) {
        AxleSections.Row row = railway.sections().on(train.route());
        double boundaryM = row.get(row.indexAt(ahead.atM())).fromM();
        return new Obstacle(
                Math.min(ahead.atM(), Math.max(boundaryM, train.claim.endM())), ahead.kind(), ahead.train());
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
