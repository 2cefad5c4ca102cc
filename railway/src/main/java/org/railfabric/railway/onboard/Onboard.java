package org.railfabric.railway.onboard;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railfabric.railway.Defence;
import org.railfabric.railway.Digest;
import org.railfabric.railway.Railway;
import org.railfabric.railway.Signalling;
import org.railfabric.railway.Time;
import org.railfabric.railway.TrainType;
import org.railfabric.railway.atlas.Route;
import org.railfabric.railway.journal.EventType;
import org.railfabric.railway.telegram.Comms;
import org.railfabric.railway.telegram.Controller;
import org.railfabric.railway.telegram.Message;
import org.railfabric.railway.telegram.Message.MovementAuthority;
import org.railfabric.railway.telegram.TrainStatus;

/** A train's onboard unit. Each cycle it locates the train, works its duty, supervises, drives and reports. */
public final class Onboard implements Controller {
    private final Signalling design;
    private final Cab cab;
    private final Logbook logbook;
    private final Odometry odometry;
    private final Protection protection;
    private final Restrictions restrictions;
    private final Driver driver;
    private final EmergencyBrake emergencyBrake;
    private final ZoneContact zones;
    private final Dispatch dispatch;
    private final Duty duty;
    private final Relocation relocation;
    private boolean restricted;
    private boolean underOrders;

    /** A train that waits to enter {@code route} at {@code frontM}, and takes its trips from {@code timetable}. */
    public Onboard(Railway railway, Route route, double frontM, int timetable, Cab cab, Comms radio, Logbook logbook) {
        VoiceFallback comms = new VoiceFallback(radio, railway.signalling().restrictedAfterUs());
        TrainType train = railway.train();
        this.design = railway.signalling();
        this.cab = cab;
        this.logbook = logbook;
        this.odometry = new Odometry(design, train.lengthM(), route, frontM);
        this.protection = new Protection(train, design, odometry);
        this.restrictions = new Restrictions(odometry, protection);
        this.driver = new Driver(train, design, odometry, protection);
        this.emergencyBrake = new EmergencyBrake(design.brakeReleaseUs(), logbook);
        this.zones = new ZoneContact(train, design, odometry, comms);
        this.dispatch = new Dispatch(railway.timetable().patterns(), comms, timetable);
        this.duty = new Duty(design, cab, comms, logbook, odometry, driver, zones, dispatch);
        this.relocation = new Relocation(design.restrictedAfterUs(), odometry, cab, logbook);
        if (!railway.has(Defence.POSITION_UNCERTAINTY)) {
            odometry.ignoreUncertainty();
        }
    }

    @Override
    public void receive(int peer, Message message, long nowUs) {
        if (message instanceof MovementAuthority authority) {
            zones.receive(peer, authority, nowUs);
        } else if (message instanceof Message.TripAssignment assignment) {
            dispatch.receive(assignment);
        } else if (message instanceof Message.Hold hold) {
            dispatch.receive(hold);
        } else if (message instanceof Message.LoggedOff) {
            duty.loggedOff();
        }
    }

    @Override
    public long step(long nowUs) {
        odometry.update(cab);
        if (odometry.missedBalises() > 0) {
            logbook.note(EventType.BALISE_MISSED, "not_read", "count", odometry.missedBalises());
        }
        relocation.step(nowUs);
        duty.step(nowUs);
        dispatch.step();
        if (duty.hasLeftLine()) {
            return duty.isOver() ? Time.NEVER : nowUs + Time.CYCLE_US;
        }
        if (!duty.isEntering()) {
            supervise(nowUs);
            drive();
        }
        if (zones.isReportDue(nowUs)) {
            zones.keepSessions();
            if (dispatch.hasTrip()) {
                zones.report(cab, status(), duty.working(nowUs), nowUs);
            }
        }
        return nowUs + Time.CYCLE_US;
    }

    private TrainStatus status() {
        if (duty.isEntering()) {
            return TrainStatus.ENTERING;
        }
        return relocation.isFresh() ? TrainStatus.RELOCATED : TrainStatus.SUPERVISED;
    }

    private void supervise(long nowUs) {
        zones.watchSilence(cab.speedMs(), nowUs);
        if (zones.isRestricted() != restricted) {
            restricted = !restricted;
            protection.restrict(restricted);
            logbook.note(EventType.MODE_CHANGE, drivingMode());
        }
        MovementAuthority authority = zones.authority();
        if (authority != null) {
            odometry.checkSwitches(authority.protectedM());
        }
        if (underOrders || (authority != null && !authority.orders().isEmpty())) {
            followOrders(authority);
        }
        BrakeCause cause = protection.supervise(cab.speedMs(), dangerM(), duty.doorsReleased());
        if (cause == null && zones.hasTimedOut(nowUs)) {
            cause = BrakeCause.RADIO_TIMEOUT;
        }
        if (emergencyBrake.update(cause, cab.speedMs(), nowUs)) {
            logbook.emergencyBrake(requireNonNull(cause), zones.predicament(nowUs));
        }
        cab.applyEmergencyBrake(emergencyBrake.isApplied());
    }

    /** Without an authority the train stands, and may have taken another route. A hold outlasts that. */
    private void followOrders(@Nullable MovementAuthority authority) {
        driver.slow(restrictions.follow(
                authority == null ? List.of() : authority.orders().restrictions(), cab.speedMs()));
        if (authority != null) {
            underOrders = !authority.orders().isEmpty();
            duty.hold(authority.orders().hold());
        }
    }

    private void drive() {
        MovementAuthority authority = zones.authority();
        boolean mayMove = duty.mayMove() && !emergencyBrake.isApplied();
        if (mayMove
                && authority != null
                && authority.obstacleTrain() != Message.NO_TRAIN
                && authority.endM() < duty.targetM()) {
            logbook.heldBy(authority.obstacleTrain());
        }
        cab.drive(
                mayMove && authority != null
                        ? driver.effortMs2(cab.speedMs(), duty.targetM(), authority.endM(), dangerM())
                        : driver.holdMs2());
    }

    private double dangerM() {
        MovementAuthority authority = zones.authority();
        return authority == null ? odometry.safeFrontM() : authority.endM() + design.protectionM();
    }

    public @Nullable MovementAuthority authority() {
        return zones.authority();
    }

    /**
     * The end of the track that the train counts as its own. After an authority is shortened, that is the old end
     * until the train stands.
     */
    public double protectedM() {
        MovementAuthority authority = zones.authority();
        if (authority == null) {
            return Double.NaN;
        }
        double neededM = Math.max(dangerM(), odometry.safeFrontM());
        return cab.speedMs() == 0 ? Math.min(neededM, authority.protectedM()) : authority.protectedM();
    }

    public String mode() {
        return emergencyBrake.isApplied() ? Indication.EMERGENCY_BRAKE : drivingMode();
    }

    /** When the last authority came. */
    public long heardUs() {
        return zones.heardUs();
    }

    public Indication indication(long nowUs) {
        MovementAuthority authority = zones.authority();
        Logbook.Predicament known = zones.predicament(nowUs);
        return new Indication(
                mode(),
                authority == null ? -1 : authority.route(),
                authority == null ? Double.NaN : authority.endM(),
                known.obstacle(),
                protection.limitUnderTrainMs(protection.limitsMs(), odometry.safeFrontM()),
                protection.trippingMs(dangerM()),
                known.zone(),
                known.authorityAgeUs());
    }

    private String drivingMode() {
        return restricted ? "restricted_driverless" : "full_automatic";
    }

    @Override
    public void addStateTo(Digest digest) {
        digest.addReal(odometry.estimateM()).addReal(odometry.intervalM()).add(zones.heardUs());
        digest.addFlag(emergencyBrake.isApplied());
        duty.addStateTo(digest);
    }
}
