package org.railfabric.railway.onboard;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.MovementAuthority;

/** The onboard unit's part in coupling and splitting, as the unit that waits and as the one that comes up to it. */
final class Coupling {
    private enum Stage {
        SINGLE,
        APPROACHING,
        JOINING,
        COUPLED,

        /** Its authority may still cover the other unit, so it stands until that is put right. */
        PARTING
    }

    /** Couplers take hold within the first, and ATO aims at the second. */
    private static final double REACH_M = 0.4;

    private static final double AIM_M = 0.15;

    /** The gap is always this many seconds long, so that even an emergency brake stops the train within it. */
    private static final double GAP_S = 3;

    private static final double CREEP_MS = 0.1;
    private static final long ORDER_LIFE_US = 2 * Time.SECOND_US;

    private final Railway railway;
    private final Cab cab;
    private final Odometry odometry;
    private final ZoneContact zones;
    private final Duty duty;
    private Stage stage = Stage.SINGLE;
    private Message.@Nullable Couple order;
    private long sinceUs;
    private boolean rescue;
    private boolean waits;
    private boolean hasWaited;

    /** It has been coupled to under the order that still stands, and does not wait again for that one. */
    private boolean served;

    Coupling(Bus bus, Duty duty) {
        this.railway = bus.railway();
        this.cab = bus.cab();
        this.odometry = bus.odometry();
        this.zones = bus.zones();
        this.duty = duty;
    }

    void receive(Message.Couple couple, long nowUs) {
        if (stage == Stage.SINGLE) {
            order = couple;
            sinceUs = nowUs;
        } else if (stage == Stage.PARTING
                && couple.partner() == requireNonNull(order).partner()
                && canObey(couple, nowUs)) {
            // The other unit waits again, and will never get clear by itself.
            order = couple;
            duty.stay(false);
            beginApproach(couple);
        }
    }

    /** Whether {@link #step} has anything to do, without a fault or an order. */
    boolean isAlert() {
        return order != null || hasWaited || stage != Stage.SINGLE;
    }

    void step(boolean stranded, boolean toldToWait, long nowUs) {
        switch (stage) {
            case SINGLE -> {
                waitIfWanted(stranded, toldToWait, nowUs);
                obey(nowUs);
            }
            case APPROACHING -> approach(nowUs);
            case PARTING -> part(nowUs);
            case JOINING, COUPLED -> {}
        }
    }

    private void waitIfWanted(boolean stranded, boolean toldToWait, long nowUs) {
        if (duty.hasLeftLine()) {
            return;
        }
        served &= toldToWait;
        if (hasWaited && cab.coupler().isCarried()) {
            served = true;
            duty.beCarried(nowUs);
        }
        boolean stays = toldToWait && !served && duty.isRunning() && duty.hasYetToMoveOff();
        waits = duty.isUnderWay() && cab.speedMs() == 0 && (stranded || stays);
        hasWaited |= waits;
        duty.stay(stays);
        cab.coupler().offer(waits);
    }

    private void obey(long nowUs) {
        Message.Couple given = order;
        if (given == null || waits || nowUs - sinceUs > ORDER_LIFE_US) {
            order = null;
        } else if (canObey(given, nowUs)) {
            beginApproach(given);
        }
    }

    private boolean canObey(Message.Couple given, long nowUs) {
        return duty.isRunning() && cab.speedMs() == 0 && duty.working(nowUs).trip() == given.trip();
    }

    private void beginApproach(Message.Couple given) {
        cab.coupler().watch(given.partner(), odometry.route());
        stage = Stage.APPROACHING;
    }

    private void approach(long nowUs) {
        Coupler coupler = cab.coupler();
        Coupler.Answer answer = coupler.answer();
        MovementAuthority authority = zones.authority();
        double lengthM = railway.operation()
                .fleet()
                .typeOf(requireNonNull(order).partner())
                .lengthM();
        if (answer == Coupler.Answer.REFUSES) {
            beginParting(nowUs);
        } else if (answer != Coupler.Answer.NONE_YET
                && cab.speedMs() == 0
                && coupler.gapM() <= REACH_M
                && authority != null
                && !zones.hasTimedOut(nowUs)
                && Math.min(
                                authority.protectedM(),
                                authority.endM() + railway.signalling().protectionM())
                        > odometry.safeFrontM() + lengthM) {
            rescue = answer == Coupler.Answer.STRANDED;
            coupler.couple();
            stage = Stage.JOINING;
        }
    }

    /** The train has detected that its length has changed. */
    void reformed(long nowUs) {
        if (stage == Stage.JOINING) {
            cab.coupler().watch(Message.NO_TRAIN, odometry.route());
            duty.coupled(requireNonNull(order).lastCall(), rescue);
            stage = Stage.COUPLED;
        } else {
            beginParting(nowUs);
        }
    }

    private void beginParting(long nowUs) {
        stage = Stage.PARTING;
        sinceUs = nowUs;
        duty.stay(true);
    }

    /** By then no authority that was given for coupling can still be on its way. */
    private void part(long nowUs) {
        Signalling design = railway.signalling();
        MovementAuthority authority = zones.authority();
        if (nowUs - sinceUs > design.radioTimeoutUs() + 2 * design.maxAgeUs()
                && authority != null
                && !zones.hasTimedOut(nowUs)
                && authority.protectedM()
                        <= odometry.estimateM()
                                - odometry.intervalM()
                                + cab.coupler().gapM()
                && cab.coupler().gapM() >= design.protectionM()) {
            cab.coupler().watch(Message.NO_TRAIN, odometry.route());
            duty.stay(false);
            order = null;
            stage = Stage.SINGLE;
        }
    }

    /** While this holds, it has charge of the train. */
    boolean isApproaching() {
        return stage == Stage.APPROACHING || stage == Stage.JOINING;
    }

    boolean mayMove() {
        return stage == Stage.APPROACHING;
    }

    double targetM() {
        return odometry.estimateM()
                + Math.min(odometry.route().endM(), cab.coupler().gapM())
                - AIM_M;
    }

    double ceilingMs() {
        return Math.max(CREEP_MS, cab.coupler().gapM() / GAP_S);
    }

    boolean awaitsAnother() {
        return waits;
    }

    int partner() {
        return isApproaching() ? requireNonNull(order).partner() : Message.NO_TRAIN;
    }
}
