package org.railfabric.railway.etcs.cab;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Lapse;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.etcs.Design;
import org.railfabric.railway.etcs.Level;
import org.railfabric.railway.etcs.Way;
import org.railfabric.railway.onboard.CabSignal;
import org.railfabric.railway.onboard.Driver;
import org.railfabric.railway.onboard.EmergencyCurve;
import org.railfabric.railway.onboard.Guidance;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.ObstacleKind;

/**
 * The driver, or ATO: keeps to the authority and the signals. Where those hold the train although the interlocking would
 * let it on, the signaller gives an order after a while, and the driver overrides them.
 */
final class TrainDriver {
    /** With more clear track than this the order comes soon. With less, or behind a train, only so that the line can move. */
    private static final double WORTH_AN_ORDER_M = 40;

    private static final double CLOSING_UP_M = 8;

    /** A train with less room than this does not move off. */
    private static final double HELD_M = 2.5;

    /** An order is for the signal that the train stands at, and one this near that cannot be seen yet counts as at stop. */
    private static final double AT_SIGNAL_M = 100;

    /** Without a release speed, the train pulls up where the braking curve would leave it no more than this. */
    private static final double CRAWL_MS = 0.3;

    private final Railway railway;
    private final Design design;
    private final Senses senses;
    private double overriddenToM = Double.NEGATIVE_INFINITY;
    private long heldSinceUs = Time.NEVER;
    private long crampedSinceUs = Time.NEVER;

    /** A trip has made the driver take care, for as long as the lapse lasts. */
    private boolean warned;

    TrainDriver(Railway railway, Design design, Senses senses) {
        this.railway = railway;
        this.design = design;
        this.senses = senses;
    }

    void startAfresh() {
        overriddenToM = Double.NEGATIVE_INFINITY;
    }

    void warn() {
        warned = true;
    }

    boolean commits(Lapse lapse) {
        warned = warned && (senses.has(Lapse.OVERRUNS) || senses.has(Lapse.SHUNTS));
        return !warned && senses.has(lapse);
    }

    /** Whether the driver has an order for the signal at this place, and has pressed override. */
    boolean overrides(Way way, Way.Mast mast, CabSignal.Situation now) {
        Message.MovementAuthority authority = now.authority();
        boolean ordered = !mast.signal().lit()
                && authority != null
                && way.endWithin(limitM(authority)).atM() > mast.atM() + 1;
        return now.coupling() || mast.atM() <= overriddenToM || (ordered && !commits(Lapse.OVERRUNS));
    }

    /** An authority that ends no further on would only hold the train again. */
    boolean refuses(Permit permit) {
        return permit.stopM() <= overriddenToM;
    }

    private double limitM(Message.MovementAuthority authority) {
        return authority.endM() + railway.signalling().protectionM();
    }

    /**
     * Returns where ETCS or a signal has the train stop.
     *
     * @param leadM by how much further on ETCS must take the front to be than ATO does
     */
    double drive(
            Way way,
            @Nullable Permit permit,
            double leadM,
            Transitions levels,
            CabSignal.Situation now,
            Guidance guidance) {
        Message.MovementAuthority authority = now.authority();
        if (authority == null) {
            return Double.POSITIVE_INFINITY;
        }
        boolean careless = levels.level().isEtcs() && commits(Lapse.OVERRUNS);
        double frontM = now.odometry().estimateM();
        Way.Mast next = way.mastAfter(frontM);
        Senses.Light light = next == null || !next.signal().lit() ? Senses.Light.UNSEEN : senses.lightOf(next.signal());
        double stopM = way.route().endM();
        if (permit != null) {
            boolean creeps = next != null
                    && levels.heeds(Level.LEVEL_1)
                    && light == Senses.Light.PROCEED
                    && permit.stopM() <= next.atM();
            stopM = careless ? stopM : creeps ? Math.max(permit.stopM(), authority.endM()) : permit.stopM();
            double dangerM = permit.dangerM() - leadM;
            if (permit.releaseMs() == 0) {
                stopM = Math.min(stopM, crawlsAtM(way.route(), now.cab().consist(), dangerM));
            }
            // If the zone has taken track back, the signaller's call to stop is what counts.
            if (careless || limitM(authority) + Way.SLACK_M >= permit.dangerM()) {
                guidance.replace(stopM, dangerM, permit.releaseMs() == 0 ? Guidance.NO_RELEASE : permit.releaseMs());
            }
        } else if (careless && !way.masts(frontM, stopM).isEmpty()) {
            guidance.replace(stopM, stopM, Guidance.NO_RELEASE);
        }
        if (next != null && !careless && isAtStop(next, light, permit, frontM) && !overrides(way, next, now)) {
            stopM = Math.min(stopM, next.atM() - Permit.SHORT_OF_SIGNAL_M);
        }
        guidance.stopAt(stopM);
        return stopM;
    }

    private static boolean isAtStop(Way.Mast mast, Senses.Light light, @Nullable Permit permit, double frontM) {
        if (!mast.signal().lit()) {
            return permit == null;
        }
        return light == Senses.Light.STOP
                || (light == Senses.Light.UNSEEN && permit == null && mast.atM() - frontM < AT_SIGNAL_M);
    }

    private double crawlsAtM(Route route, TrainType train, double dangerM) {
        double crawlMs = railway.signalling().overspeedToleranceMs() + CRAWL_MS;
        double atM = dangerM;
        while (atM > dangerM - AT_SIGNAL_M && EmergencyCurve.speedMs(train, route, atM, dangerM, 0) < crawlMs) {
            atM -= 0.5;
        }
        return atM;
    }

    /**
     * How far an order would take the train. That is not into the overlap of a signal at stop, unless the train must draw
     * up to be looked at, or to get clear of a junction.
     */
    private double orderEndM(Way way, Message.MovementAuthority authority, double frontM) {
        Way.Mast next = way.mastAfter(frontM);
        boolean drawsUp = authority.obstacle() == ObstacleKind.OCCUPIED_SECTION
                || authority.obstacle() == ObstacleKind.CROSSING
                || railway.controlTable().guardAt(way.route(), frontM) != null;
        return next == null || drawsUp || limitM(authority) > next.dangerM() + CLOSING_UP_M
                ? authority.endM()
                : Math.min(authority.endM(), next.atM());
    }

    /** Returns whether the driver overrides now. An order takes longer if the radio has failed. */
    boolean isOrderedOn(Way way, double stopM, boolean outOfContact, CabSignal.Situation now) {
        Message.MovementAuthority authority = now.authority();
        double frontM = now.odometry().safeFrontM();
        boolean held = authority != null
                && now.cab().speedMs() == 0
                && now.targetM() > now.odometry().estimateM() + Driver.ARRIVED_M
                && stopM
                        < Math.min(
                                frontM + HELD_M, now.targetM() + now.odometry().intervalM());
        double roomM =
                authority == null || !held ? Double.NEGATIVE_INFINITY : orderEndM(way, authority, frontM) - frontM;
        boolean worthIt = (held && now.targetM() <= requireNonNull(authority).endM())
                || (roomM > WORTH_AN_ORDER_M && requireNonNull(authority).obstacle() != ObstacleKind.TRAIN);
        heldSinceUs = worthIt ? Math.min(heldSinceUs, now.nowUs()) : Time.NEVER;
        crampedSinceUs = roomM > CLOSING_UP_M ? Math.min(crampedSinceUs, now.nowUs()) : Time.NEVER;
        long waitUs = outOfContact ? railway.signalling().restrictedAfterUs() : design.overrideUs();
        if (now.nowUs() - heldSinceUs < waitUs
                && now.nowUs() - crampedSinceUs < Math.max(waitUs, Signalling.CLOSE_UP_AFTER_US)) {
            return false;
        }
        Way.Mast next = way.mastAfter(now.odometry().estimateM());
        overriddenToM =
                next != null && next.atM() - frontM < AT_SIGNAL_M && !outOfContact ? next.atM() : frontM + HELD_M;
        heldSinceUs = Time.NEVER;
        crampedSinceUs = Time.NEVER;
        return true;
    }
}
