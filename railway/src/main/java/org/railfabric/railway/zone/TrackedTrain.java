package org.railfabric.railway.zone;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Alarm;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Time;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.telegram.Condition;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.ObstacleKind;
import org.railfabric.railway.telegram.StandingOrder;
import org.railfabric.railway.telegram.TrainStatus;
import org.railfabric.railway.telegram.Working;

/**
 * What a zone believes about one train. Either the zone answers for it, or it is a guest: a neighbour answers for it,
 * and this zone keeps track for it on that neighbour's word.
 */
final class TrackedTrain {
    static final int NOBODY = -1;

    final int address;
    final AuthorityLog authorities = new AuthorityLog();
    final StandingOrder handover = new StandingOrder();

    Claim claim;

    /** The index, among the route's spans, of this zone's own. */
    int span;

    /** The neighbour that answers for a guest. */
    int sponsor = NOBODY;

    int term;
    double estimateM;
    double speedMs;
    boolean standing = true;

    /** As it last said; zero until then. */
    double lengthM;

    Condition condition = Condition.ORDINARY;
    Working working = Working.UNKNOWN;

    /** How far the train could use track, and how far it may have it. */
    double wantedM;

    Obstacle limit;

    /** The next zone's last answer. */
    Message.@Nullable SharedTrain grant;

    /** How far ATS has asked for switches to be set, and how far they are locked. */
    double routeWantedM;

    double routedToM;

    /** When it last gave its position, and since when this zone has been waiting to hear from it. */
    long reportedUs;

    long quietSinceUs;

    /** As it last said. */
    TrainStatus status = TrainStatus.SUPERVISED;

    /** It has no radio, and moves on the operator's word. */
    boolean byVoice;

    /** It is silent, and none of it is in this zone any more. */
    boolean hasLeftZone;

    /** No silent vehicle can hide ahead of it, so it may run at full speed. */
    boolean sieved = true;

    /** How far suspect sections are no obstacle to it, and from where it has run through them. */
    double provenToM;

    double sweepsFromM = Double.POSITIVE_INFINITY;

    /** Since when a suspect section has kept it standing, and whether that is long enough for an order. */
    long heldSinceUs = Time.NEVER;

    boolean callsOperator;

    /** Since when it has stood outside a platform that it would not fit into. */
    long outsideSinceUs = Time.NEVER;

    /** When a guest was last said to be coupling. */
    long couplingUs = Time.NEVER;

    TrackedTrain(int address, Claim claim, int span) {
        this.address = address;
        this.claim = claim;
        this.span = span;
        this.wantedM = claim.endM();
        this.limit = new Obstacle(claim.endM(), ObstacleKind.NONE);
    }

    /** The train has taken a new route, and all that was set for its old route lapses. */
    void restart(Claim newClaim, int newSpan) {
        claim = newClaim;
        span = newSpan;
        term++;
        wantedM = newClaim.endM();
        routeWantedM = 0;
        routedToM = 0;
        forgetProof();
    }

    void forgetProof() {
        provenToM = 0;
        sweepsFromM = Double.POSITIVE_INFINITY;
    }

    /** The front is surely no further back than this. */
    double leastFrontM(Railway railway) {
        return claim.rearM() + railway.signalling().rollbackM() + leastLengthM(railway);
    }

    double leastLengthM(Railway railway) {
        return Math.max(lengthM, railway.operation().fleet().typeOf(address).lengthM());
    }

    /** Its place matters only where it has stopped for good, and would otherwise be news each second. */
    Message.Raised raised() {
        double atM = (condition.alarms() & Alarm.LATCHING) == 0 ? 0 : Math.rint(estimateM);
        return new Message.Raised(
                address, Message.Raised.NO_PLATFORM, condition.alarms(), condition.causes(), route().id(), atM);
    }

    Message.Clearance clearance(Railway railway) {
        return new Message.Clearance(address, route().id(), authorities.serial(), leastFrontM(railway), limit.atM());
    }

    boolean isGuest() {
        return sponsor != NOBODY;
    }

    Route route() {
        return claim.route();
    }

    Route.Span territory() {
        return route().spans().get(span);
    }

    /** The zone in whose track the safe rear still lies, if not this one. */
    int zoneBehind() {
        return span > 0 && claim.rearM() < territory().fromM()
                ? route().spans().get(span - 1).zone()
                : NOBODY;
    }

    /** The zone whose border the claim has reached. */
    int zoneAhead() {
        boolean atBorder = span + 1 < route().spans().size()
                && claim.reachM() >= territory().toM();
        return atBorder ? route().spans().get(span + 1).zone() : NOBODY;
    }

    /** The next zone's answer, unless it was given before track was handed back. */
    Message.@Nullable SharedTrain currentGrant() {
        return grant != null && grant.term() == term ? grant : null;
    }
}
